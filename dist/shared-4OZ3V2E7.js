import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{textReport}from"./shared-NHMFQPXB.js";import"./shared-6N4RHZPP.js";import"./shared-I6H5YNTM.js";import"./shared-XZFFMZ3Y.js";export{textReport};
