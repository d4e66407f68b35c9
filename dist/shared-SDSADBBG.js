import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{conclude,progressMeter,say,sayWarnings}from"./shared-6WZQZY5C.js";import{inertText,markdownReport}from"./shared-SEPH7S2I.js";import{byName,sentenceOf,textReport}from"./shared-R4H5IHD4.js";
import{escapeForLog}from"./shared-RBOLAYIJ.js";import{ModuleReader}from"./shared-BPDIW46J.js";import{Revisions,releaseFor}from"./shared-YYRQG4L6.js";import"./shared-WMOYGGL7.js";import"./shared-RAHWEHE2.js";
import{compareLoaded,loadBase}from"./shared-PFMG3WYU.js";import"./shared-CL4DUKWS.js";import"./shared-4DGKED2W.js";import"./shared-7KJ3DJ6V.js";import{DiskTree,FLAVORS,breakingFailures,
choiceLines,code,configure,coverageFailures,isGated,list,load,paragraph,phrasing,projectRoot,readValue,refuseEmpty,strictFailures,strong,toMarkdown}from"./shared-R6UXHJLX.js";import"./shared-M3OWKQM4.js";
import"./shared-Q2XAAGLO.js";var SECTIONS=["Added","Changed","Deprecated","Removed"];function sectionOf({kind,movedTo}){if(kind==="docstring-changed")return void 0;if(kind==="removed")return movedTo?"Changed":"Removed";return kind===
"added"?"Added":kind==="deprecated"?"Deprecated":"Changed"}function changelogReport({changes,nextVersion},today=new Date){const rank=({breaking,risky})=>breaking?0:risky?1:2;const ordered=changes.map(
change=>({...change,accepted:false,deprecation:change.deprecation==="released"?change.deprecation:void 0})).sort((left,right)=>rank(left)-rank(right));const sections=SECTIONS.flatMap(title2=>{const items=byName(
ordered.filter(change=>sectionOf(change)===title2)).map(group=>{const[{name,breaking,risky,message}]=group;const mark=(breaking||risky)&&[strong(breaking?"Breaking:":"Risky:")," "];return[paragraph(mark||
void 0,code(name),message==="was added"?void 0:inertText(sentenceOf(group)))]});return items.length>0?[{type:"heading",depth:3,children:phrasing(title2)},list(items)]:[]});const title=nextVersion?`[${nextVersion}\
] - ${today.toISOString().slice(0,10)}`:"[Unreleased]";return`## ${title}

${toMarkdown(sections.length>0?sections:[paragraph("No API changes.")],FLAVORS.github)}`}var FORMATS={text:report=>escapeForLog(textReport(report)),markdown:(report,settings)=>markdownReport(report,{gate:isGated(settings)?{failsOnRisky:settings.failOnRisky}:void 0}),json:report=>`${JSON.stringify(
report,void 0,2)}
`,changelog:report=>changelogReport(report)};async function diffCommand(baseName,headName,format,given){const write=FORMATS[readValue("format",{type:"choice",choices:Object.keys(FORMATS)},format)];const cwd=projectRoot();
const revisions=new Revisions(cwd);const baseSide=revisions.open(baseName);const{tree,root}=headName===void 0?{tree:new DiskTree(cwd),root:cwd}:revisions.open(headName);const reader=await ModuleReader.
create();const head=await load(configure(tree,root,given),reader,progressMeter());for(const line of choiceLines(head.api.project.selection))say(line);const base=await loadBase(baseSide.tree,head,reader);
if(base.api.modules.length===0)refuseEmpty(head);const release=await releaseFor(revisions,{side:baseSide,loaded:base},head,reader,headName===void 0);const warnings=head.warnings();const report=compareLoaded(
base,head,{release});sayWarnings(warnings);const{settings}=head.configuration;process.stdout.write(write(report,settings));return conclude([...strictFailures(settings,warnings),...coverageFailures(settings,
report.coverage.after),...breakingFailures(settings,report)])}export{diffCommand};
