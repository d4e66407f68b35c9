import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{__commonJS,__require}from"./shared-Q2XAAGLO.js";var require_node_module=__commonJS({"required:node:module"(exports,module){var real=__require("node:module");module.exports=typeof real==="function"?real:Object.create(real)}});var require_node_v8=__commonJS({"required:node:v8"(exports,module){var real=__require("node:v8");module.exports=typeof real==="function"?real:Object.create(real)}});export{require_node_module,require_node_v8};
