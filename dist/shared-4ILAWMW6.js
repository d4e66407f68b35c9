import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{compareLoaded,loadBase,loadLike,loadRelease}from"./shared-KJVTY2TO.js";import"./shared-EGTVXIO6.js";import"./shared-WTWZRAEZ.js";import"./shared-DPGHKZ5L.js";import"./shared-XZFFMZ3Y.js";export{compareLoaded,loadBase,loadLike,loadRelease};
