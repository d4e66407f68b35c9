import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{textReport}from"./shared-R4H5IHD4.js";import"./shared-7KJ3DJ6V.js";import"./shared-R6UXHJLX.js";import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";export{textReport};
