import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{compareLoaded,loadBase,loadLike,loadRelease}from"./shared-K43UCFH7.js";import"./shared-6MKOLHH4.js";import"./shared-WTWZRAEZ.js";import"./shared-I6H5YNTM.js";import"./shared-XZFFMZ3Y.js";export{compareLoaded,loadBase,loadLike,loadRelease};
