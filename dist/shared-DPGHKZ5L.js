import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
var unsaid=()=>{};var UserError=class extends Error{file;line;constructor(message,place={}){super(message);this.name="UserError";this.file=place.file;this.line=place.line}};function diagnosticOf(error){
if(error instanceof UserError)return error;return{message:`pyapidoc has a fault; please report it.
${error instanceof Error?error.stack:error}`}}function formatPlace({file="",line}){return file&&line?`${file}:${line}`:file}function formatDiagnostic(diagnostic){return diagnostic.file?`${formatPlace(
diagnostic)}: ${diagnostic.message}`:diagnostic.message}var SYSTEM_CAUSES={EACCES:"permission denied",EDQUOT:"the disk quota is used up",EEXIST:"a file stands where a folder is needed",EISDIR:"it is a\
 folder",ELOOP:"its symbolic links form a loop",ENAMETOOLONG:"the name is too long",ENOENT:"it does not exist, or is a broken link",ENOSPC:"the disk is full",ENOTDIR:"a file stands where a folder is n\
eeded",EPERM:"permission denied",EROFS:"the file system is read-only"};function causeOf(error){if(!(error instanceof Error))return String(error);return SYSTEM_CAUSES[error.code??""]??error.message}export{unsaid,UserError,diagnosticOf,formatPlace,formatDiagnostic,causeOf};
