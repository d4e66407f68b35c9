import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{renderAll,runJob}from"./shared-5Q2FU67X.js";import{ModuleReader}from"./shared-O533GX4D.js";import{DiskTree}from"./shared-GSPHFSEY.js";import{compareLoaded}from"./shared-HX2HVHY7.js";
import{configure,coverageOf,load,projectRoot,refuseEmpty}from"./shared-6DPGVR2K.js";import"./shared-WTWZRAEZ.js";import"./shared-6N4RHZPP.js";import{UserError}from"./shared-DPGHKZ5L.js";
import"./shared-XZFFMZ3Y.js";var loadedApis=new WeakMap;function configured({root:given,...options}){const root=projectRoot(given);return configure(new DiskTree(root),root,options)}function loadedOf(api){const loaded=loadedApis.get(
api);if(!loaded)throw new TypeError("Expected an API that loadApi returned.");return loaded}async function loadApi(options={}){const loaded=await load(configured(options),await ModuleReader.create());
refuseEmpty(loaded);const api={modules:loaded.api.modules.map(({module})=>module.name),coverage:coverageOf(loaded.api),get warnings(){return loaded.warnings()}};loadedApis.set(api,loaded);return api}function renderPages(api){
return Array.from(renderAll(loadedOf(api)).files,([path,content])=>({path,content}))}function compareApis(before,after){return compareLoaded(loadedOf(before),loadedOf(after))}async function run(options={}){
const{rendered,changes,coverage,warnings,failures,report}=await runJob(configured(options),await ModuleReader.create());return{pages:rendered.pageCount,changed:changes.map(({path,status})=>({path,status})),
coverage,warnings,failures,report}}export{UserError,compareApis,loadApi,renderPages,run};
