#!/usr/bin/env node
import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{keepCompiledCode,tuneEngine}from"./shared-JNVRJRHQ.js";import"./shared-XZFFMZ3Y.js";for(const stream of[process.stdout,process.stderr]){stream.on("error",error=>{if(error.code!=="EPIPE")throw error})}tuneEngine();keepCompiledCode();var{runCommandLine}=await import("./shared-M5TC2AKQ.js");
process.exitCode=await runCommandLine(process.argv);
