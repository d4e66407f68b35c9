#!/usr/bin/env node
import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{tuneEngine,withCompileCache}from"./shared-5LSYO75H.js";import"./shared-WTWZRAEZ.js";import"./shared-XZFFMZ3Y.js";for(const stream of[process.stdout,process.stderr]){stream.on("error",error=>{if(error.code!=="EPIPE")throw error})}var{runCommandLine}=await withCompileCache(()=>import("./shared-ME2ETZNG.js"));
tuneEngine();process.exitCode=await runCommandLine(process.argv);
