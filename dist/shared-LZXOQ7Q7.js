import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{LINE_END,comment,dialectOf,isInSpans,lineAt,parseFile,replaceBlocks,withoutBlocks}from"./shared-BXHWRDZL.js";import"./shared-R6UXHJLX.js";import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";export{LINE_END,comment,dialectOf,isInSpans,lineAt,parseFile,replaceBlocks,withoutBlocks};
