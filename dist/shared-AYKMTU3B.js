import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{conclude,progressMeter,say,sayWarnings}from"./shared-5J2WM2BV.js";import{inertText,markdownReport}from"./shared-FLL65QMC.js";import{choiceLines,defuse}from"./shared-5JSW5B6M.js";
import{ModuleReader,breakingFailures,coverageFailures,isGated,strictFailures}from"./shared-O533GX4D.js";import{Revisions,releaseFor}from"./shared-7F2CN4JD.js";import"./shared-QISNQM2S.js";
import{DiskTree}from"./shared-GSPHFSEY.js";import{compareLoaded,loadBase}from"./shared-HX2HVHY7.js";import{FLAVORS,code,configure,list,load,paragraph,phrasing,projectRoot,readValue,refuseEmpty,
strong,toMarkdown}from"./shared-6DPGVR2K.js";import"./shared-WTWZRAEZ.js";import{byName,sentenceOf,textReport}from"./shared-WGYCOF3T.js";import"./shared-6N4RHZPP.js";import"./shared-DPGHKZ5L.js";
import"./shared-XZFFMZ3Y.js";var SECTIONS=["Added","Changed","Deprecated","Removed"];function sectionOf({kind,message}){if(kind==="docstring-changed")return void 0;if(kind==="removed")return/^was (?:renamed|moved) /.test(message)?
"Changed":"Removed";return kind==="added"?"Added":kind==="deprecated"?"Deprecated":"Changed"}function changelogReport({changes,nextVersion},today=new Date){const rank=({breaking,risky})=>breaking?0:risky?
1:2;const ordered=changes.map(change=>({...change,accepted:false})).sort((left,right)=>rank(left)-rank(right));const sections=SECTIONS.flatMap(title2=>{const items=byName(ordered.filter(change=>sectionOf(
change)===title2)).map(group=>{const[{name,breaking,risky,message}]=group;const mark=(breaking||risky)&&[strong(breaking?"Breaking:":"Risky:")," "];return[paragraph(mark||void 0,code(name),message==="\
was added"?void 0:inertText(sentenceOf(group)))]});return items.length>0?[{type:"heading",depth:3,children:phrasing(title2)},list(items)]:[]});const title=nextVersion?`[${nextVersion}] - ${today.toISOString().
slice(0,10)}`:"[Unreleased]";return`## ${title}

${toMarkdown(sections.length>0?sections:[paragraph("No API changes.")],FLAVORS.github)}`}var FORMATS={text:report=>defuse(textReport(report)),markdown:(report,settings)=>markdownReport(report,{gate:isGated(settings)?{failsOnRisky:settings.failOnRisky}:void 0}),json:report=>`${JSON.stringify(
report,void 0,2)}
`,changelog:report=>changelogReport(report)};async function diffCommand(baseName,headName,format,given){const write=FORMATS[readValue("format",{type:"choice",choices:Object.keys(FORMATS)},format)];const cwd=projectRoot();
const revisions=new Revisions(cwd);const baseSide=revisions.open(baseName);const{tree,root}=headName===void 0?{tree:new DiskTree(cwd),root:cwd}:revisions.open(headName);const reader=await ModuleReader.
create();const head=await load(configure(tree,root,given),reader,progressMeter());for(const line of choiceLines(head.api.project.selection))say(line);const base=await loadBase(baseSide.tree,head,reader);
if(base.api.modules.length===0)refuseEmpty(head);const release=await releaseFor(revisions,{side:baseSide,loaded:base},head,reader,headName===void 0);const warnings=head.warnings();const report=compareLoaded(
base,head,{release});sayWarnings(warnings);const{settings}=head.configuration;process.stdout.write(write(report,settings));return conclude([...strictFailures(settings,warnings),...coverageFailures(settings,
report.coverage.after),...breakingFailures(settings,report)])}export{diffCommand};
