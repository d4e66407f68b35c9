import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
import{UserError,formatDiagnostic}from"./shared-R6UXHJLX.js";var BlockError=class extends UserError{constructor(problems){const[first,...others]=problems;super([first?.message,...others.map(formatDiagnostic)].join("\n"),first);this.problems=problems}problems};function collecting(problems,step){
try{return step()}catch(error){if(!(error instanceof UserError))throw error;const{file,line,message}=error;problems.push(...error instanceof BlockError?error.problems:[{file,line,message}]);return void 0}}export{BlockError,collecting};
