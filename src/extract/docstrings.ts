import type { Docstring } from "../model/module.js";

const TAB_STOP = 8;
const MEMBER_MARKER = /^(?::class_var|:field|field:)(?![\w-]):?/;

function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/\t/g, (_, offset: number) => {
    const width = TAB_STOP - ((offset + added) % TAB_STOP);
    added += width - 1;
    return " ".repeat(width);
  });
}

/** Removes indentation and surrounding blank lines, as `inspect.cleandoc` does. */
export function cleanDocstring(value: string, line: number): Docstring | undefined {
  const lines = value.includes("\t") ? value.split("\n").map(expandTabs) : value.split("\n");
  let margin = Number.POSITIVE_INFINITY;
  for (let index = 1; index < lines.length; index++) {
    const indent = (lines[index] as string).search(/\S/);
    if (indent >= 0 && indent < margin) margin = indent;
  }
  const cleaned = lines.map((text, index) => (index === 0 ? text.trim() : text.slice(margin).trimEnd()));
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
