import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{NO_RELEASE,Revisions,UNRELEASED,releaseFor}from"./shared-QGAIPNZJ.js";import"./shared-XORWOUY5.js";import"./shared-USMJFWZW.js";import"./shared-MUEPZWYF.js";import"./shared-SDI5XSKS.js";
import"./shared-I6H5YNTM.js";import"./shared-XZFFMZ3Y.js";export{NO_RELEASE,Revisions,UNRELEASED,releaseFor};
