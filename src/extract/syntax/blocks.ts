import { UserError } from "../../model/diagnostic.js";
import { LIMITS } from "../../model/limits.js";
import type { LogicalLine, Scan } from "./scan.js";

/** A keyword that needs a colon later in its line: `if` in `if x`, but not in `iffy` or `ifé`. */
const HEADER = /(?:if|elif|else|for|while|try|except|finally|with|def|class)(?![\w\x80-\uffff])/y;
const NEVER_FIRST = "=<>|&^%/,:;!?$";
const NEVER_LAST = "=<>|&^%/+-@~!?$\\";

export function opensBlock(text: string, line: LogicalLine): boolean {
  return text[line.end - 1] === ":";
}

export function startsWith(text: string, line: LogicalLine, sticky: RegExp): boolean {
  sticky.lastIndex = line.start;
  return sticky.test(text);
}

/** The index of the first line after a line and the block that it opens. */
export function blockEnd(lines: LogicalLine[], index: number): number {
  const depth = lines[index]?.depth ?? 0;
  let end = index + 1;
  while ((lines[end]?.depth ?? -1) > depth) end++;
  return end;
}

/**
 * Gives each line its depth, and marks the errors that need no parser. This is all the checking
 * that function bodies get, as the parser never sees them.
 */
export function checkBlocks({ text, lines }: Scan): void {
  const indents = [0];
  let previous: LogicalLine | undefined;
  for (const line of lines) {
    const expectsBlock = previous !== undefined && opensBlock(text, previous);
    if (line.indent > (indents.at(-1) ?? 0)) {
      if (expectsBlock || previous?.error) {
        indents.push(line.indent);
      } else {
        mark(line, "unexpected indent");
      }
    } else {
      if (expectsBlock) mark(previous, "an indented block must follow");
      while (indents.length > 1 && line.indent <= (indents.at(-2) ?? 0)) indents.pop();
      if (line.indent !== indents.at(-1)) mark(line, "the indentation matches no outer block");
    }
    line.depth = indents.length - 1;
    if (line.depth > LIMITS.blockDepth) {
      throw new UserError(`blocks are nested more than ${LIMITS.blockDepth} deep`, { line: line.row });
    }
    const fault = plainFault(text, line);
    if (fault) mark(line, fault);
    previous = line;
  }
  if (previous && opensBlock(text, previous)) mark(previous, "an indented block must follow");
}

function plainFault(text: string, line: LogicalLine): string | undefined {
  if (NEVER_FIRST.includes(text.charAt(line.start))) {
    return text.startsWith("<<<<<<<", line.start) ? "a merge conflict is not resolved" : "invalid syntax";
  }
  if (!line.hasColon && startsWith(text, line, HEADER)) return '":" is missing';
  return NEVER_LAST.includes(text.charAt(line.end - 1)) ? "the statement is incomplete" : undefined;
}

export function mark(line: LogicalLine | undefined, cause: string): void {
  if (line) line.error ??= { row: line.row, cause };
}
