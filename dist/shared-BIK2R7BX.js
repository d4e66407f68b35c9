import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{NO_RELEASE,Revisions,UNRELEASED,releaseFor}from"./shared-KCSXZLXD.js";import"./shared-U7RM3R5Q.js";import"./shared-BSY5ZTUO.js";import"./shared-C42KFMAD.js";import"./shared-NCIH4AGH.js";
import"./shared-I6H5YNTM.js";import"./shared-XZFFMZ3Y.js";export{NO_RELEASE,Revisions,UNRELEASED,releaseFor};
