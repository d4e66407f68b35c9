import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{namedFew,shortDiff}from"./shared-O533GX4D.js";import{count,firstPart}from"./shared-6DPGVR2K.js";var CONTROL=/(?![\n\t])[\p{Cc}\u2028\u2029]/gu;var COMMAND_START=/^([^\S\n]*):(?=:)/gm;function defuse(text){return text.replace(CONTROL,control=>`\\x${control.charCodeAt(0).toString(16).padStart(2,"0")}`).
replace(COMMAND_START,"$1: ").replaceAll("##[","## [")}var DIFFS_SHOWN=10;var FILES_LISTED=20;var PACKAGES_NAMED=8;var STALE_WORDS={added:"missing",changed:"stale",removed:"no longer generated"};function choiceLines({modules,reason}){const shown=modules.filter(
module=>!module.excluded&&!module.private);const names=[...new Set((shown.length>0?shown:modules).map(({name})=>firstPart(name)))];return reason?[`Documenting ${namedFew(names,PACKAGES_NAMED)}: ${reason}\
. Set "source" to choose otherwise.`]:[]}function listed(changes,linesOf){const rest=changes.length-FILES_LISTED;return[...changes.slice(0,FILES_LISTED).flatMap(linesOf),...rest>0?[`and ${count(rest,"\
more file")}`]:[]]}function writtenLines(changes,subjects){return listed(changes,({path,status})=>[status==="removed"?`removed '${path}'`:`${subjects.get(path)} -> '${path}'`])}function staleLines(changes){
const shown=new Set(changes.filter(({status})=>status==="changed").slice(0,DIFFS_SHOWN));return listed(changes,change=>[`${STALE_WORDS[change.status]}: ${change.path}`,...shown.has(change)?[shortDiff(
change)]:[]])}function outcomeLine(pages,target,changes,isCheck,coverage){const removed=changes.filter(({status})=>status==="removed").length;const done=isCheck?`${changes.length} out of date`:`${changes.
length-removed} written, ${removed} removed`;return`${count(pages,"page")} in ${target}: ${changes.length===0?"up to date":done}. ${coverage}% of public objects have a docstring.`}export{defuse,choiceLines,writtenLines,staleLines,outcomeLine};
