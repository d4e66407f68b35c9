import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{require_node_module,require_node_v8}from"./shared-M3OWKQM4.js";import{__toESM}from"./shared-Q2XAAGLO.js";var import_node_module=__toESM(require_node_module(),1);var import_node_v8=__toESM(require_node_v8(),1);var MORE_ROOM="--semi-space-growth-factor=16";var FLAGS={20:[MORE_ROOM,"--no-turbo-inlining"],24:[
MORE_ROOM,"--invocation-count-for-turbofan=60000","--minimum-invocations-after-ic-update=50","--max-valid-polymorphic-map-count=10","--heap-growing-percent=1000"]};var NODE_MODULES_USED=["node:child_p\
rocess","node:fs","node:os","node:util","node:vm","node:zlib"];function tuneEngine(){const flags=FLAGS[Number.parseInt(process.versions.node,10)];if(flags)(0,import_node_v8.setFlagsFromString)(flags.join(
" "))}function tuneForManyRuns(){(0,import_node_v8.setFlagsFromString)("--heap-growing-percent=100")}async function withCompileCache(load){const cache=import_node_module.default.enableCompileCache?.();
if(!cache?.directory)return load();for(const name of NODE_MODULES_USED)(0,import_node_module.createRequire)(import.meta.url)(name);(0,import_node_v8.setFlagsFromString)("--no-lazy");try{return await load()}finally{
(0,import_node_v8.setFlagsFromString)("--lazy")}}export{tuneEngine,tuneForManyRuns,withCompileCache};
