import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{NO_RELEASE,Revisions,UNRELEASED,releaseFor}from"./shared-LJR3IVXY.js";import"./shared-3F3PXZVV.js";import"./shared-DME6GLXP.js";import"./shared-K43UCFH7.js";import"./shared-6MKOLHH4.js";
import"./shared-WTWZRAEZ.js";import"./shared-I6H5YNTM.js";import"./shared-XZFFMZ3Y.js";export{NO_RELEASE,Revisions,UNRELEASED,releaseFor};
