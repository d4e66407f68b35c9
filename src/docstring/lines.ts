/** Docstrings are read as lines with no trailing space, so a blank line is an empty one. */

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
  const margin = lines.reduce(
    (least, line) => (line ? Math.min(least, indentOf(line)) : least),
    Number.POSITIVE_INFINITY,
  );
  return margin === 0 ? lines : lines.map((line) => line.slice(margin));
}

/** The lines of an item whose text starts after a marker and hangs below it. */
export function hanging(first: string, rest: string[]): string[] {
  const below = dedent(rest);
  if (!first) return below;
  // Without its indentation, a nested list would run into the text above it.
  if (/^(?:[-*+]|1[.)]) \S/.test(below[0] ?? "") && !first.endsWith("::")) return [first, "", ...below];
  // With nothing to measure against, what follows `::` or a directive would lose the indentation that marks it.
  const opensBlock = first.endsWith("::") || /^(?:\.\. |!!! )/.test(first);
  const isFlush = indentOf(below[skipBlank(below, 0)] ?? "") === 0;
  return [first, ...(opensBlock && isFlush ? below.map((line) => line && `    ${line}`) : below)];
}

export function joinLines(lines: string[]): string {
  return lines.length === 1
    ? (lines[0] as string).trim()
    : lines
        .map((line) => line.trim())
        .filter(Boolean)
        .join(" ");
}

/** The text of a code block, without blank lines around it. */
export function codeText(lines: string[]): string {
  return dedent(lines.slice(skipBlank(lines, 0)))
    .join("\n")
    .trimEnd();
}
