import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{absoluteName,closest,firstPart,isA,lastPart,moduleOf,parentName,pathText}from"./shared-R6UXHJLX.js";function lastReached(name,project){const path=parentName(name);const target=path?project.absolute(path):void 0;return target||!path?{path,target,next:lastPart(name)}:lastReached(path,project)}function brokenModuleOf(name,project,seen=new Set){
if(seen.has(name))return void 0;seen.add(name);const found=project.absolute(name);if(found)return found.kind==="module"&&found.syntax.state==="unreadable"?found:void 0;const{target,next}=lastReached(name,
project);if(!target||target.kind==="external")return void 0;const modules=isA(target,"class")?target.mro.map(moduleOf):[moduleOf(target)];const broken=modules.find(({syntax})=>syntax.state!=="whole");
if(broken||target.kind!=="module")return broken;const item=target.imports.get(next);const origins=item?[[absoluteName(target,item.module),item.attribute].filter(Boolean).join(".")]:target.stars.map(star=>`${absoluteName(
target,star.module)}.${next}`);return origins.map(origin=>brokenModuleOf(origin,project,seen)).find(Boolean)}function attributeNames(target,project){if(target.kind==="external")return[];if(target.kind===
"object"){return[...((isA(target,"class")?target:target.instanceOf)?.allMembers??target.members).keys()]}const submodules=project.selection.modules.filter(({name})=>parentName(name)===target.name);return[
...target.members.keys(),...target.publicNames,...submodules.map(({name})=>lastPart(name))]}function likelyPath(name,{project,importPaths}){const{path,target,next}=lastReached(name,project);const rest=name.
slice(path?path.length+next.length+1:next.length);const namesakes=[...importPaths.values()].flatMap(paths=>paths.find(known=>known.name===next)??[]);const siblings=target?attributeNames(target,project).
map(sibling=>`${path}.${sibling}`):project.selection.modules.map(module=>firstPart(module.name));const candidates=namesakes.length>0?namesakes.map(pathText):siblings;if(candidates.length===0)return void 0;
const nearest=closest(path?`${path}.${next}`:next,candidates);return project.absolute(nearest+rest)?nearest+rest:nearest}function adviceFor(name,api){const likely=likelyPath(name,api);const guess=likely?
`Did you mean "${likely}"?`:"";if(api.project.has(firstPart(name)))return guess;return`${guess} If ${firstPart(name)} is another package, add it to "source" or "inventories".`.trim()}export{brokenModuleOf,adviceFor};
