#!/usr/bin/env node
import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{tuneEngine,withCompileCache}from"./shared-GPUP6JNP.js";import"./shared-M3OWKQM4.js";import"./shared-Q2XAAGLO.js";for(const stream of[process.stdout,process.stderr]){stream.on("error",error=>{if(error.code!=="EPIPE")throw error})}var{runCommandLine}=await withCompileCache(()=>import("./shared-SDREJ2PU.js"));
tuneEngine();process.exitCode=await runCommandLine(process.argv);
