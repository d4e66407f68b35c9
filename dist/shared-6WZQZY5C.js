import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{escapeForLog}from"./shared-RBOLAYIJ.js";import{formatDiagnostic}from"./shared-R6UXHJLX.js";var CANNOT_RUN=2;var QUIET_MS=500;var REDRAW_MS=100;var CLEAR_LINE="\r\x1B[K";var showsProgress=false;function say(message){process.stderr.write(`${showsProgress?CLEAR_LINE:""}${escapeForLog(message)}\

`);showsProgress=false}function sayWarnings(warnings){for(const warning of warnings)say(`warning: ${formatDiagnostic(warning)}`)}function conclude(failures){for(const failure of failures)say(`failed: ${failure}`);
return failures.length>0?1:0}function progressMeter(){if(!process.stderr.isTTY)return void 0;let due=Date.now()+QUIET_MS;return(stage,done,total)=>{if(Date.now()<due)return;due=Date.now()+REDRAW_MS;showsProgress=
true;process.stderr.write(`${CLEAR_LINE}${stage} ${done}/${total}`)}}function holdInterrupts(){process.once("SIGINT",()=>process.exit(130));process.once("SIGTERM",()=>process.exit(143))}export{CANNOT_RUN,say,sayWarnings,conclude,progressMeter,holdInterrupts};
