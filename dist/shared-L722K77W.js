import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{NO_RELEASE,Revisions,UNRELEASED,releaseFor}from"./shared-7F2CN4JD.js";import"./shared-QISNQM2S.js";import"./shared-GSPHFSEY.js";import"./shared-HX2HVHY7.js";import"./shared-6DPGVR2K.js";
import"./shared-WTWZRAEZ.js";import"./shared-DPGHKZ5L.js";import"./shared-XZFFMZ3Y.js";export{NO_RELEASE,Revisions,UNRELEASED,releaseFor};
