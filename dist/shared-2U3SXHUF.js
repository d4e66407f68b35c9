import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{escapeForLog}from"./shared-RBOLAYIJ.js";import{ModuleReader}from"./shared-BPDIW46J.js";import{adviceFor,brokenModuleOf}from"./shared-MH2ZI4AY.js";import{BlockError}from"./shared-VAYRDBMM.js";
import{BECAUSE,UserError,classLines,definedName,fileOf,fillProjectBlocks,formatPlace,isA,lastPart,load,moduleOf,objectDeclaration,parentName,placeOf,require_node_path,shownConstructor}from"./shared-R6UXHJLX.js";
import"./shared-M3OWKQM4.js";import{__toESM}from"./shared-Q2XAAGLO.js";var import_node_path=__toESM(require_node_path(),1);var LABEL_WIDTH=12;function whereIs(namespace,line=namespace.kind==="object"?namespace.definition.line:void 0){return formatPlace(placeOf(moduleOf(namespace),line))||"a folder with no __init__.py"}function kindOf(target){
if(target.kind!=="object")return target.kind==="module"&&target.source.isPackage?"package":target.kind;if(isA(target,"function"))return target.methodKind;if(isA(target,"class"))return target.classKind;
return isA(target,"variable")&&target.parent?"attribute":target.definition.kind.replace("-"," ")}function verdict({isPublic,reason}){return`${isPublic?"yes":"no"}, because ${reason}`}function visibilityAsSpelled(name,target,api){
const{project,visibility}=api;if(target.kind==="module"&&project.has(name))return visibility.moduleVisibility(project.module(name)??target);const owner=project.absolute(parentName(name));if(owner?.kind===
"module")return visibility.nameVisibility(owner,lastPart(name));if(!owner||owner.kind==="external"||target.kind!=="object")return BECAUSE.onlyImported;const own=visibility.visibilityOf(target,owner);return!own.
isPublic||visibilityAsSpelled(parentName(name),owner,api).isPublic?own:BECAUSE.privateOwner}function pageOf(name,target,site){const own=target.kind==="external"?void 0:site.locations.get(target);const location=site.
declarationOf(name)?.location??own;const anchor=location?.anchor?`#${location.anchor}`:"";return location&&import_node_path.posix.join(site.input.settings.target,location.page)+anchor}function absenceOf(target,{
input:{settings}}){if(settings.layout==="none")return'"layout" is none, and no block shows it';if(target.kind==="module")return"it has no docstring and no public name";if(target.visibility===BECAUSE.specialMethod)
return"a special method is shown only if it has a docstring";return"nothing that holds it is shown with its members"}function docstringOf(object){const{doc}=object;if(!doc)return"none";const from=doc.
owner===object?"its own":`that of ${definedName(doc.owner)}`;return doc.doc.isComputed?`${from}, as the import builds it`:`${from}, at ${whereIs(doc.owner,doc.doc.line)}`}function signatureOf(object){
const{name,module,definition}=object;const origins=[definition.origin&&`made by code in ${definition.origin}`,module.syntax.stub&&`${module.source.stub} is merged in`,definition.typeOnly&&"only type c\
heckers see it"];if(!isA(object,"class"))return withOrigins(objectDeclaration(name,object),origins);const{init,library}=object;const lines=classLines(name,object.definition,init&&shownConstructor(init,
object));const initOrigin=init?.method?`the constructor is at ${whereIs(init.method)}`:init&&`${library??init.owner.library??"a library"} makes the constructor from the fields`;return withOrigins(lines.
join("\n"),[initOrigin,...origins])}function withOrigins(code,origins){const known=origins.filter(Boolean);return known.length>0?`${code}
(${known.join("; ")})`:code}function objectRows(name,object){const{original,deprecation,publicPaths}=object;const described=original.kind==="object"?original:object;const others=described.publicPaths.
concat(publicPaths).filter(path=>path!==name);return[["Alias of",original!==object&&`${definedName(original)}, at ${whereIs(original)}`],["Other paths",others.length>0&&[...new Set(others)].join(", ")],
["Deprecated",deprecation&&`yes, by a ${deprecation.from}`],["Docstring",docstringOf(object.doc?object:described)],["Signature",signatureOf(described)]]}function moduleRows({syntax,publicNames}){return[
["Exports",`${publicNames.size}, ${syntax.exported?.isWhole?"listed in __all__":"found without an __all__"}`],["Problem",syntax.problems[0]?.message]]}function notFound(name,api){const broken=brokenModuleOf(
name,api.project);if(!broken)return new UserError(`"${name}" is not in the project. ${adviceFor(name,api)}`.trim());const{line,message}=broken.syntax.problems[0]??{};return new UserError(`"${name}" ma\
y be in this file, which cannot be read whole: ${message}`,{file:fileOf(broken),line})}function rowsOf(name,target,site){const visibility=visibilityAsSpelled(name,target,site.input.api);if(target.kind===
"external"){return[["Defined",`outside the sources, as ${target.name}`],["Public",verdict(visibility)]]}const as=definedName(target)===name?"":`, as ${definedName(target)}`;const page=pageOf(name,target,
site)??(visibility.isPublic?`none, because ${absenceOf(target,site)}`:"none");return[["Defined",whereIs(target)+as],["Public",verdict(visibility)],...target.kind==="module"?moduleRows(target):objectRows(
name,target),["Page",page]]}function explain(name,site){const{api}=site.input;const target=api.project.absolute(name);if(!target)throw notFound(name,api);const rows=rowsOf(name,target,site).flatMap(([
label,text])=>text?`  ${label.padEnd(LABEL_WIDTH)} ${text.replaceAll("\n",`
${" ".repeat(LABEL_WIDTH+3)}`)}
`:[]);return`${name} (${kindOf(target)})
${rows.join("")}`}async function explainCommand(configuration,name){const loaded=await load(configuration,await ModuleReader.create());const{site}=await fillProjectBlocks(loaded).catch(error=>{if(error instanceof BlockError)
return loaded;throw error});process.stdout.write(escapeForLog(explain(name,site)));return 0}export{explainCommand};
