import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{textReport}from"./shared-WGYCOF3T.js";import"./shared-6N4RHZPP.js";import"./shared-DPGHKZ5L.js";import"./shared-XZFFMZ3Y.js";export{textReport};
