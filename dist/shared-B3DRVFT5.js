import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{__commonJS,__require}from"./shared-Q2XAAGLO.js";var require_promises=__commonJS({"required:node:timers/promises"(exports,module){var real=__require("node:timers/promises");module.exports=typeof real==="function"?real:Object.create(real)}});export{require_promises};
