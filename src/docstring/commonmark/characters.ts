/** Markdown's backslash escapes and character references. */

import { decodeNamedCharacterReference } from "decode-named-character-reference";
import { printable } from "../printable.js";

/** `\*`, `&amp;`, `&#35;` or `&#x23;`. */
export const ESCAPED = /\\[!-/:-@[-`{-~]|&(?:[a-zA-Z][a-zA-Z\d]{1,31}|#\d{1,7}|#[xX][\da-fA-F]{1,6});/y;
const ALL_ESCAPED = new RegExp(ESCAPED.source, "g");
const LAST_CODE_POINT = 0x10ffff;

function decode(written: string): string {
  if (written.startsWith("\\")) return written.slice(1);
  if (!written.startsWith("&#")) return decodeNamedCharacterReference(written.slice(1, -1)) || written;
  const number = Number(written.slice(2, -1).replace(/^x/i, "0x"));
  return number > 0 && number <= LAST_CODE_POINT ? printable(String.fromCodePoint(number)) : "\ufffd";
}

export function unescaped(text: string): string {
  return text.replace(ALL_ESCAPED, decode);
}
