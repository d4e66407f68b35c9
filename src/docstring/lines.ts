/** Docstrings are read as lines with no trailing space, so a blank line is an empty one. */

/** `磨`, `の` or `ー`. Korean is written with spaces. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u;
/** `。`, `，` or `（`, which bring their own space. */
const WIDE_PUNCTUATION = /[\u3001-\u303f\uff01-\uff0f\uff1a-\uff1f]/;
/** `- text` or `1. text`. */
const FIRST_ITEM = /^(?:[-*+]|1[.)]) \S/;
/** `.. note::` or `!!! note`. */
const OPENS_BLOCK = /^(?:\.\. |!!! )/;

export function indentOf(line: string): number {
  let indent = 0;
  while (line.charCodeAt(indent) === 32) indent++;
  return indent;
}

export function skipBlank(lines: string[], from: number): number {
  let index = from;
  while (lines[index] === "") index++;
  return index;
}

/** The end of the lines from `from` that are indented beyond `indent`, without blank ones after them. */
export function indentedEnd(lines: string[], from: number, indent = 0): number {
  let end = from;
  for (let index = from; index < lines.length; index++) {
    const line = lines[index] as string;
    if (line === "") continue;
    if (indentOf(line) <= indent) break;
    end = index + 1;
  }
  return end;
}

/** The end of the run of lines from `from` with no blank among them, nor one that `stops` it. */
export function runEnd(lines: string[], from: number, stops?: (line: string, index: number) => boolean): number {
  let end = from;
  while (lines[end] && !stops?.(lines[end] as string, end)) end++;
  return end;
}

export function dedent(lines: string[]): string[] {
  let margin = Number.POSITIVE_INFINITY;
  for (let index = 0; index < lines.length && margin > 0; index++) {
    if (lines[index]) margin = Math.min(margin, indentOf(lines[index] as string));
  }
  return margin === 0 ? lines : lines.map((line) => line.slice(margin));
}

/** The lines of an item whose text starts after a marker and hangs below it. */
export function hanging(first: string, rest: string[]): string[] {
  if (rest.length === 0) return first ? [first] : rest;
  const below = dedent(rest);
  if (!first) return below;
  // Without its indentation, a nested list would run into the text above it.
  if (FIRST_ITEM.test(below[0] ?? "") && !first.endsWith("::")) return [first, "", ...below];
  // With nothing to measure against, what follows `::` or a directive would lose the indentation that marks it.
  const opensBlock = first.endsWith("::") || OPENS_BLOCK.test(first);
  const isFlush = indentOf(below[skipBlank(below, 0)] ?? "") === 0;
  return [first, ...(opensBlock && isFlush ? below.map((line) => line && `    ${line}`) : below)];
}

/** What stands between a wrapped line and the next: Chinese and Japanese put no space between words. */
export function wrapSpace(before: string, after: string): string {
  const [last, first] = [before.slice(-1), after.charAt(0)];
  if (last < "\u2e80" && first < "\u2e80") return " ";
  const isUnspaced = WIDE_PUNCTUATION.test(last + first) || (UNSPACED.test(last) && UNSPACED.test(first));
  return isUnspaced ? "" : " ";
}

export function joinLines(lines: string[]): string {
  let joined = "";
  let previous = "";
  for (const line of lines) {
    const text = line.trim();
    if (!text) continue;
    joined += previous ? wrapSpace(previous, text) + text : text;
    previous = text;
  }
  return joined;
}

/** The text of a code block, without blank lines around it. */
export function codeText(lines: string[]): string {
  return dedent(lines.slice(skipBlank(lines, 0)))
    .join("\n")
    .trimEnd();
}
