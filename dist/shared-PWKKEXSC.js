import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{compareLoaded,loadBase,loadLike,loadRelease}from"./shared-HX2HVHY7.js";import"./shared-6DPGVR2K.js";import"./shared-WTWZRAEZ.js";import"./shared-DPGHKZ5L.js";import"./shared-XZFFMZ3Y.js";export{compareLoaded,loadBase,loadLike,loadRelease};
