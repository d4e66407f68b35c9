import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{compareLoaded,loadBase,loadLike,loadRelease}from"./shared-MUEPZWYF.js";import"./shared-SDI5XSKS.js";import"./shared-I6H5YNTM.js";import"./shared-XZFFMZ3Y.js";export{compareLoaded,loadBase,loadLike,loadRelease};
