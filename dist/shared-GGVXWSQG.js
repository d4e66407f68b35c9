import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{NO_RELEASE,Revisions,UNRELEASED,releaseFor}from"./shared-VZYWPN2D.js";import"./shared-GBSWP3FO.js";import"./shared-J3QBVW4X.js";import"./shared-KJVTY2TO.js";import"./shared-EGTVXIO6.js";
import"./shared-WTWZRAEZ.js";import"./shared-DPGHKZ5L.js";import"./shared-XZFFMZ3Y.js";export{NO_RELEASE,Revisions,UNRELEASED,releaseFor};
