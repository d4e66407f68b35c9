import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import module from"node:module";import{setFlagsFromString}from"node:v8";function tuneEngine(){if(process.versions.node.startsWith("20."))setFlagsFromString("--no-turbo-inlining");setFlagsFromString("-\
-semi-space-growth-factor=16")}function keepCompiledCode(){module.enableCompileCache?.()}export{tuneEngine,keepCompiledCode};
