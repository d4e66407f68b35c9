import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{structuredPatch}from"./shared-6N4RHZPP.js";import{formatPlace}from"./shared-DPGHKZ5L.js";var LABELS={breaking:"breaking",risky:"risky",added:"added",changed:"changed",docs:"in docs only"};var STARTS_WITH_VERB=/^(?:was|is|can|now|no longer) /;function categoryOf({breaking,risky,kind}){if(breaking||
risky)return breaking?"breaking":"risky";return kind==="added"?"added":kind==="docstring-changed"?"docs":"changed"}function tally({changes}){const parts=Object.entries(LABELS).flatMap(([category,label])=>{
const amount=changes.filter(change=>categoryOf(change)===category).length;return amount>0?[`${amount} ${label}`]:[]});return parts.length>0?`API changes: ${parts.join(", ")}`:"No API changes"}function afterBump({
bump,release,nextVersion,coverage:{before,after}}){const documented=`Documented: ${before===null||before===after?"":`${before}% \u2192 `}${after}%.`;if(!release)return`. ${documented}`;if(release.bump===
"none")return`. The API is that of ${release.version}, so a release would be ${nextVersion}. ${documented}`;return release.bump===bump?` (${release.version} \u2192 ${nextVersion}). ${documented}`:`. W\
ith all changes since ${release.version}, the next version is ${nextVersion}. ${documented}`}function byName(changes){const groups=new Map;for(const change of changes){const group=groups.get(change.name);
if(group){group.push(change)}else{groups.set(change.name,[change])}}return[...groups.values()]}function groupsOf(report,category){return byName(report.changes.filter(change=>categoryOf(change)===category))}
function sentenceOf(group){const text=group.map(({message,accepted})=>`${message.replace(/\.$/,"")}${accepted?" (accepted)":""}`).join("; ");return`${STARTS_WITH_VERB.test(text)?"":":"} ${text}${/[!?:]$/.
test(text)?"":"."}`}var MAX_LINES=24;var MAX_WIDTH=200;var MAX_EDITS=400;function lineDiff(before,after){const ended=text=>text?`${text}
`:"";const patch=structuredPatch("","",ended(before),ended(after),void 0,void 0,{context:1,maxEditLength:MAX_EDITS});const rewritten=[...before.split("\n").slice(0,MAX_LINES/2).map(line=>`-${line}`),...after.
split("\n").map(line=>`+${line}`)];const lines=patch?.hunks.flatMap((hunk,index)=>index>0?[" \u2026",...hunk.lines]:hunk.lines)??rewritten;const shown=lines.filter(line=>line!==" ").map(line=>`${line.
charAt(0)} ${[...line.slice(1,MAX_WIDTH*2)].slice(0,MAX_WIDTH).join("")}`.trimEnd());return(shown.length>MAX_LINES?[...shown.slice(0,MAX_LINES),`  \u2026 ${shown.length-MAX_LINES} more lines`]:shown).
join("\n")}var TITLES={breaking:"Breaking",risky:"Risky",added:"Added",changed:"Changed",docs:"Docstrings"};function section(title,lines){return lines.length>0?["",title,...lines.map(line=>`  ${line}`)]:[]}function textReport(report){
const categories=Object.entries(TITLES).flatMap(([category,title])=>{const lines=groupsOf(report,category).flatMap(group=>{const[{name,file,line,before="",after=""}]=group;const place=file?`  (${formatPlace(
{file,line})})`:"";if(category!=="docs")return[`${name}${sentenceOf(group)}${place}`];return[name+place,...lineDiff(before,after).split("\n").map(text=>`  ${text}`)]});return section(title,lines)});return[
tally(report),`Suggested version bump: ${report.bump}${afterBump(report)}`,...categories,...section("Not compared",report.notCompared.map(({file,reason})=>`${file}: ${reason}`)),...section("Pages",report.
pages.map(({status,path})=>`${status}: ${path}`)),""].join("\n")}export{tally,afterBump,byName,groupsOf,sentenceOf,lineDiff,textReport};
