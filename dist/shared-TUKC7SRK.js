import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{compareLoaded,loadBase,loadWithSettings}from"./shared-PFMG3WYU.js";import"./shared-CL4DUKWS.js";import"./shared-4DGKED2W.js";import"./shared-7KJ3DJ6V.js";import"./shared-R6UXHJLX.js";
import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";export{compareLoaded,loadBase,loadWithSettings};
