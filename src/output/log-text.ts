/**
 * Makes text from sources safe for a log. A runner obeys `::command::` at the start of a line and
 * `##[command]` anywhere in one, and a terminal obeys control characters.
 */
export function defuse(text: string): string {
  return text
    .replace(
      /(?![\n\t])[\p{Cc}\u2028\u2029]/gu,
      (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
    )
    .replace(/^([^\S\n]*):(?=:)/gm, "$1: ")
    .replaceAll("##[", "## [");
}
