import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{textReport}from"./shared-R6TUUWBU.js";import"./shared-YGTUZPP5.js";import"./shared-MMXNOQXT.js";import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";export{textReport};
