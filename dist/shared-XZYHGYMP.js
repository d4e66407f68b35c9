import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{Revisions,releaseFor}from"./shared-YYRQG4L6.js";import"./shared-WMOYGGL7.js";import"./shared-RAHWEHE2.js";import"./shared-PFMG3WYU.js";import"./shared-CL4DUKWS.js";import"./shared-4DGKED2W.js";
import"./shared-7KJ3DJ6V.js";import"./shared-R6UXHJLX.js";import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";export{Revisions,releaseFor};
