import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{compareLoaded,loadBase,loadLike,loadRelease}from"./shared-C42KFMAD.js";import"./shared-NCIH4AGH.js";import"./shared-I6H5YNTM.js";import"./shared-XZFFMZ3Y.js";export{compareLoaded,loadBase,loadLike,loadRelease};
