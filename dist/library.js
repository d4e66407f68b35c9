import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{ModuleReader}from"./shared-BPDIW46J.js";import{compareLoaded}from"./shared-PFMG3WYU.js";import"./shared-CL4DUKWS.js";import"./shared-4DGKED2W.js";import"./shared-7KJ3DJ6V.js";
import{UserError,configureFolder,coverageOf,load,refuseEmpty,renderAll,runJob}from"./shared-R6UXHJLX.js";import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";var loadedApis=new WeakMap;function configured({root,...options}){return configureFolder(options,root)}function loadedOf(api){const loaded=loadedApis.get(api);if(!loaded)throw new TypeError("Expected \
an API that loadApi returned.");return loaded}async function loadApi(options={}){const loaded=await load(configured(options),await ModuleReader.create());refuseEmpty(loaded);loaded.site.externalLinks.
refuseBroken();const api={modules:loaded.api.modules.map(({module})=>module.name),coverage:coverageOf(loaded.api),get warnings(){return loaded.warnings()}};loadedApis.set(api,loaded);return api}function renderPages(api){
return Array.from(renderAll(loadedOf(api)).files,([path,content])=>({path,content}))}function compareApis(before,after){return compareLoaded(loadedOf(before),loadedOf(after))}async function run(options={}){
const{rendered,changes,coverage,warnings,failures,report}=await runJob(configured(options),await ModuleReader.create());return{pages:rendered.pageCount,changed:changes.map(({path,status})=>({path,status})),
coverage,warnings,failures,report}}export{UserError,compareApis,loadApi,renderPages,run};
