import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{Revisions,releaseFor}from"./shared-GN7DINTW.js";import"./shared-KPIGM57F.js";import"./shared-RAHWEHE2.js";import"./shared-MI6PYMDN.js";import"./shared-CL4DUKWS.js";import"./shared-UTTF3VPI.js";
import"./shared-YGTUZPP5.js";import"./shared-MMXNOQXT.js";import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";export{Revisions,releaseFor};
