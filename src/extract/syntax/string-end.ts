/** Finds where string literals end, with the nesting that f-strings and t-strings allow since 3.12. */

const MAX_NESTING = 150;
const BACKSLASH = 92;
const NEWLINE = 10;
/** The letters that may stand before a quote: `r`, `f`, `rb`, Python 2's `ur`. */
const PREFIX = /^(?:[rubft]|[bft]r|r[bft]|ur)$/i;

function isWordCode(code: number): boolean {
  return (
    (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95 || code > 127
  );
}

/** Where the literal whose opening quote is at `quote` starts, counting its prefix. */
export function stringStart(text: string, quote: number): number {
  let start = quote;
  while (quote - start < 3 && isWordCode(text.charCodeAt(start - 1))) start--;
  return start < quote && PREFIX.test(text.slice(start, quote)) ? start : quote;
}

/** The offset after the literal whose opening quote is at `quote`, or -1 if it is never closed. */
export function stringEnd(text: string, quote: number, nesting = 0): number {
  const mark = text.charCodeAt(quote);
  const triple = text.charCodeAt(quote + 1) === mark && text.charCodeAt(quote + 2) === mark;
  const start = stringStart(text, quote);
  const prefix = start < quote ? text.slice(start, quote) : "";
  const interpolated = prefix !== "" && /[ft]/i.test(prefix);
  if (triple && !interpolated) return tripleEnd(text, quote);

  for (let index = quote + (triple ? 3 : 1); index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === BACKSLASH) {
      if (!interpolated || text[index + 1] !== "{") index++;
      if (interpolated && text.startsWith("N{", index) && !/r/i.test(prefix)) index++;
    } else if (code === mark) {
      if (!triple) return index + 1;
      if (text.charCodeAt(index + 1) === mark && text.charCodeAt(index + 2) === mark) return index + 3;
    } else if (code === NEWLINE && !triple) {
      return -1;
    } else if (interpolated && text[index] === "{") {
      index = text[index + 1] === "{" ? index + 1 : fieldEnd(text, index, nesting + 1);
      if (index < 0) return -1;
    }
  }
  return -1;
}

function tripleEnd(text: string, quote: number): number {
  const delimiter = text.slice(quote, quote + 3);
  for (let close = text.indexOf(delimiter, quote + 3); close >= 0; close = text.indexOf(delimiter, close + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(close - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return close + 3;
  }
  return -1;
}

/** The offset of the brace that closes the replacement field opened at `open`. */
export function fieldEnd(text: string, open: number, nesting = 1): number {
  if (nesting > MAX_NESTING) return -1;
  let depth = 0;
  let inFormat = false;
  for (let index = open + 1; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === "}" && depth === 0) return index;
    if (inFormat) {
      if (character === "{") index = fieldEnd(text, index, nesting + 1);
    } else if (character === '"' || character === "'") {
      index = stringEnd(text, index, nesting) - 1;
    } else if (character === "#") {
      index = text.indexOf("\n", index);
    } else if ("([{".includes(character)) {
      depth++;
    } else if (")]}".includes(character)) {
      depth--;
    } else if (character === ":" && depth === 0) {
      inFormat = true;
    }
    if (index < 0 || depth < 0) return -1;
  }
  return -1;
}
