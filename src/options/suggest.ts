import { closest } from "fastest-levenshtein";

/** A sentence that names the valid word nearest to a mistyped one. */
export function suggest(typed: string, valid: readonly string[]): string {
  return `Did you mean "${closest(typed.toLowerCase(), [...valid])}"?`;
}
