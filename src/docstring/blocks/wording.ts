import { joinLines } from "../lines.js";
import { isCommand, looksLikePython } from "./statements.js";

/** A code span, `C{`, `$x$`, `**bold**`, `[1]_` or the end of a Markdown link. */
const INLINE_MARKUP = /`[^`]+`|\b[CLUIB]\{|\$[^$ ]+\$|\*\*\w[^*]*\*\*(?!\w)|\]_|https?:\/\/\S+\)/;
/** reST's literal, or epytext's `C{` or `L{`. */
const LITERAL = /``|\b[CL]\{/;
/** `>>> a`, `.. note::` or `text::`. */
const BLOCK_MARKUP = /^\s*(?:>>>|\.\. )|::$/;
/** `one   two`. */
const WIDE_GAP = /\S {3,}\S/;
/** `$ ls`, `% ls` or `pip list`. */
const COMMAND_START = /^(?:[$%]|sudo|pip3?|conda|python3? -m) /;
/** `word`, `(it's),` or an address. */
const PLAIN_WORD = /^["'(]?\p{L}[\p{L}'’-]*[)"'.,;:!?]*$|^https?:/u;
/** `done.`, `thus:` or an address. */
const LAST_WORD = /[.:]$|^https?:/;

/** Whether text reads as sentences rather than as code, a formula or columns. */
export function readsAsProse(lines: string[]): boolean {
  if (looksLikePython(lines) && !lines.some((line) => LITERAL.test(line))) return false;
  if (lines.some((line) => INLINE_MARKUP.test(line) || BLOCK_MARKUP.test(line))) return true;
  if (lines.some((line) => WIDE_GAP.test(line) || COMMAND_START.test(line) || isCommand(line))) return false;
  const words = joinLines(lines).split(" ");
  const plain = words.filter((word) => PLAIN_WORD.test(word));
  return plain.length >= words.length * 0.75 && (words.length >= 5 || LAST_WORD.test(words.at(-1) ?? ""));
}
