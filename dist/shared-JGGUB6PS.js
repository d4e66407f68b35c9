import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{isInSpans}from"./shared-BXHWRDZL.js";import{isDottedName}from"./shared-R6UXHJLX.js";var LABEL=/(?<=[^\\]\])\[([^[\]\s]+)\](?!\()|(?<![\\\]])\[([^[\]\s]+)\](?=\[\])/g;var SUBSCRIPT=/[\w\])]\[[^[\]]*\]$/;var IN_BACKTICKS=/^`(.+)`$/;function proseReferences({text,structure,blocks}){const own=structure.
definitions.filter(({start})=>!isInSpans(start,blocks));const defined=new Set(own.map(({label})=>label.trim().toLowerCase()));return[...text.matchAll(LABEL)].flatMap(({0:whole,1:written,2:alone,index:start})=>{
const label=written??alone??"";const name=label.replace(IN_BACKTICKS,"$1");if(!isDottedName(name)||defined.has(label.toLowerCase()))return[];if(isInSpans(start,blocks)||isInSpans(start,structure.verbatim))
return[];if(!name.includes(".")&&SUBSCRIPT.test(text.slice(Math.max(start-80,0),start)))return[];return[{name,label,start,end:start+whole.length}]})}export{proseReferences};
