import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{compareLoaded,loadBase,loadWithSettings}from"./shared-MI6PYMDN.js";import"./shared-CL4DUKWS.js";import"./shared-UTTF3VPI.js";import"./shared-YGTUZPP5.js";import"./shared-MMXNOQXT.js";
import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";export{compareLoaded,loadBase,loadWithSettings};
