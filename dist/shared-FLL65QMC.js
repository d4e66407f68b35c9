import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{FLAVORS,code,codeBlock,count,link,linked,list,paragraph,phrasing,strong,toMarkdown}from"./shared-6DPGVR2K.js";import{afterBump,groupsOf,lineDiff,sentenceOf,tally}from"./shared-WGYCOF3T.js";var ACTIVE_WORD=/(\S*(?:@\w|#\d|\bGH-\d|:\/\/|\bwww\.|:[\w+-]+:|\b(?=[a-f]*\d)[\da-f]{7,64}\b)\S*)/i;var CODE_SPAN=/`([^`]*)`/;var MAX_SENTENCE=2e3;function inertText(text){const cut=text.length>MAX_SENTENCE?
`${text.slice(0,MAX_SENTENCE)}\u2026`:text;const codeOrText=(piece,index)=>index%2===1?code(piece):piece;return phrasing(cut.split(CODE_SPAN).map((piece,index)=>index%2===1?code(piece):piece.split(ACTIVE_WORD).
map(codeOrText)))}function advice(changes,label){const names=[...new Set(changes.filter(({accepted})=>!accepted).map(({name})=>name))];if(names.length===0)return[];const named=names.length===1?code(names[0]??
""):"the names";const ways=[label&&["add the label ",code(label)," and run the check again, or "],"list ",named," in ",code("accept-breaking")];return[paragraph("If that is meant, ",ways,".")]}function groupsIn(report,{
addressOf,gate}){const[breaks,risks]=[groupsOf(report,"breaking"),groupsOf(report,"risky")];const isRiskGated=gate?.failsOnRisky===true&&risks.flat().some(({accepted})=>!accepted);const closing=gate?advice(
[...breaks,...isRiskGated?risks:[]].flat(),gate.label):[];const entry=(group,withDiff)=>{const[{name,kind,file,line,before,after}]=group;const address=file&&kind!=="removed"?addressOf?.(file,line):void 0;
const diff=withDiff&&before&&after&&before!==after?[codeBlock(lineDiff(before,after),"diff")]:[];return[paragraph(linked(address,code(name)),inertText(sentenceOf(group))),...diff]};const open={isFolded:false,
isList:true};const docs=groupsOf(report,"docs").map(([{name,before="",after=""}])=>[paragraph(code(name)),codeBlock(lineDiff(before,after),"diff")]);return[{...open,title:"Breaking",entries:breaks.map(
group=>entry(group,true)),closing:isRiskGated?[]:closing},{...open,title:"Risky",entries:risks.map(group=>entry(group,false)),closing:isRiskGated?closing:[]},{...open,title:"Not compared",entries:report.
notCompared.map(({file,reason})=>[paragraph(code(file),": ",inertText(reason))])},{...open,title:"Added",entries:groupsOf(report,"added").map(group=>entry(group,false))},{...open,title:"Changed",entries:groupsOf(
report,"changed").map(group=>entry(group,false))},{title:"Docstrings",isFolded:true,isList:false,entries:docs},{title:"Pages",isFolded:true,isList:true,entries:report.pages.map(({status,path})=>[paragraph(
`${status}: `,code(path))])}]}function groupBlocks({title,isFolded,isList,entries,closing=[]},shown){if(shown===0||entries.length===0)return[];const kept=entries.slice(0,shown);const body=isList?[list(
kept)]:kept.flat();if(!isFolded)return[{type:"heading",depth:4,children:phrasing(title)},...body,...closing];return[{type:"html",value:`<details><summary>${title} (${entries.length})</summary>`},...body,
{type:"html",value:"</details>"}]}function markdownReport(report,layout={}){const groups=groupsIn(report,layout);const total=groups.reduce((sum,{entries})=>sum+entries.length,0);const write=kept=>{let room=kept;
const body=groups.flatMap(group=>{const shown=Math.min(room,group.entries.length);room-=shown;return groupBlocks(group,shown)});const{label="the full report",url}=layout.fullReport??{};const blocks=[{
type:"heading",depth:3,children:phrasing(tally(report))},paragraph(layout.subject&&["In ",code(layout.subject),". "],"Suggested version bump: ",strong(report.bump),afterBump(report)),...body,...kept<total?
[paragraph(`${count(total-kept,"more item")} did not fit here; see `,url?link(url,label):label,".")]:[]];return toMarkdown(blocks,FLAVORS.github)};const{maxLength=Number.POSITIVE_INFINITY}=layout;const whole=write(
total);if(whole.length<=maxLength)return whole;let[fits,tooMany]=[0,total];while(tooMany-fits>1){const middle=fits+tooMany>>1;if(write(middle).length<=maxLength){fits=middle}else{tooMany=middle}}return write(
fits)}export{inertText,markdownReport};
