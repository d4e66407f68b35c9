import type { Docstring } from "../model/module.js";

const TAB_STOP = 8;
const SPACE = 0x20;
const DELETE = 0x7f;
/** Bounds what moving lines in can add to a docstring. */
const MAX_INDENT = 40;
/** A line after the first with at most one space before its text. */
const HAS_LEFT_EDGE = /\n ?\S/;
/** A line with at most one space before its text. */
const AT_LEFT_EDGE = /^ ?\S/;
/** `"`, `'` or a code span's backticks, but no fence and not the apostrophe of `it's` or `users' `. */
const QUOTE_MARKS = /"|(?<!`)``?(?!`)|(?<![a-z]{2})'|(?<!s)'(?![a-z])/gi;
/** `:field`, `:class_var:` or `field:`. */
const MEMBER_MARKER = /^(?::class_var|:field|field:)(?![\w-]):?/;

export function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/\t/g, (_, offset: number) => {
    const width = TAB_STOP - ((offset + added) % TAB_STOP);
    added += width - 1;
    return " ".repeat(width);
  });
}

/** -1 for a blank line. Counting is quicker than a search, which only odd white space needs. */
function indentOf(line: string): number {
  let indent = 0;
  while (line.charCodeAt(indent) === SPACE) indent++;
  return line.charCodeAt(indent) > SPACE && line.charCodeAt(indent) < DELETE ? indent : line.search(/\S/);
}

/** The quotation mark that is still open at the end of a line, given the one open at its start. */
function openQuote(line: string, atStart: string | undefined): string | undefined {
  let open = atStart;
  for (const [mark] of line.matchAll(QUOTE_MARKS)) {
    if (open === undefined) open = mark;
    else if (open === mark) open = undefined;
  }
  return open;
}

/**
 * A `\n` in a string that is not raw starts a line at the left edge, which would keep the indentation on all others.
 * Inside quotes it is put back as it was typed; elsewhere its line is moved in.
 */
function withoutStrayLines(lines: string[]): string[] {
  const isStray = (line: string): boolean => AT_LEFT_EDGE.test(line);
  const filled = lines.slice(1).filter((line) => line.trim());
  const strays = filled.filter(isStray).length;
  const closing = lines.at(-1) ?? "";
  const closingMargin = closing.trim() ? 0 : Math.min(closing.length, MAX_INDENT);
  const hasMargin = closingMargin > 1 && strays * 3 <= filled.length * 2;
  const mended: string[] = [];
  let above = -1;
  let indentAbove = 0;
  let quote: string | undefined;
  for (const line of lines) {
    if (!line.trim()) {
      mended.push(line);
      continue;
    }
    const isEscape =
      quote !== undefined &&
      isStray(line) &&
      (hasMargin || line.startsWith(quote) || (indentAbove > 1 && openQuote(line, quote) === undefined));
    if (isEscape) {
      const blanks = mended.splice(above + 1).length;
      mended[above] += "\\n".repeat(blanks + 1) + line;
    } else {
      const isMoved = hasMargin && isStray(line) && mended.length > 0;
      above = mended.push(isMoved ? " ".repeat(Math.max(indentAbove, closingMargin)) + line.trimStart() : line) - 1;
      indentAbove = Math.min(indentOf(mended[above] ?? ""), MAX_INDENT);
    }
    quote = openQuote(line, isEscape ? quote : undefined);
  }
  return mended;
}

/** Removes indentation and surrounding blank lines, as `inspect.cleandoc` does. */
export function cleanDocstring(value: string, line: number): Docstring | undefined {
  if (!value.includes("\n") && !value.includes("\t")) return value.trim() ? { text: value.trim(), line } : undefined;
  const typed = value.includes("\t") ? value.split("\n").map(expandTabs) : value.split("\n");
  const lines = HAS_LEFT_EDGE.test(value) ? withoutStrayLines(typed) : typed;
  let margin = Number.POSITIVE_INFINITY;
  for (let index = 1; index < lines.length; index++) {
    const indent = indentOf(lines[index] as string);
    if (indent >= 0 && indent < margin) margin = indent;
  }
  const cleaned = lines.map((text, index) => {
    const kept = index === 0 ? text.trim() : text.slice(margin).trimEnd();
    // Two spaces are Markdown's line break.
    return kept && text.endsWith("  ") && lines[index + 1]?.trim() ? `${kept}  ` : kept;
  });
  const first = cleaned.findIndex(Boolean);
  return first < 0 ? undefined : { text: cleaned.slice(first).join("\n").trimEnd(), line: line + first };
}

/** The text of a string that opens with `:field` or `:class_var`, without that marker. */
export function markedText(doc: Docstring): Docstring | undefined {
  const marker = MEMBER_MARKER.exec(doc.text);
  if (!marker) return undefined;
  return cleanDocstring(doc.text.slice(marker[0].length), doc.line) ?? { text: "", line: doc.line };
}

/** One docstring of two, for definitions that become one entry. */
export function joinDocstrings(first: Docstring | undefined, second: Docstring | undefined): Docstring | undefined {
  if (!first || !second || first.text.includes(second.text)) return first ?? second;
  return second.text.includes(first.text) ? second : { text: `${first.text}\n\n${second.text}`, line: first.line };
}
