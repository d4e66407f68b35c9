import type { Parser, Tree } from "web-tree-sitter";
import { UserError } from "../model/diagnostic.js";
import { formatBytes, LIMITS } from "../model/limits.js";
import { blockEnd, mark, opensBlock, startsWith } from "./blocks.js";
import { hidesBody, Outline, type ShowsBody } from "./outline.js";
import type { LogicalLine, Scan } from "./scan.js";

export interface Parsed {
  tree: Tree;
  outline: Outline;
}

/** What must stand before and after a line for it to parse on its own. */
const SURROUNDINGS: [start: RegExp, before: string, after: string][] = [
  [/@/y, "", "def _():pass\n"],
  [/(?:elif|else)\b/y, "if _:pass\n", ""],
  [/(?:except|finally)\b/y, "try:pass\n", ""],
  [/try\b/y, "", "finally:pass\n"],
];
const MATCH_OR_CASE = /(?:match|case)\b/y;

export function parseText(parser: Parser, text: string): Tree {
  const tree = parser.parse(text);
  if (!tree) throw new Error("tree-sitter returned no tree");
  return tree;
}

/**
 * Parses a file's outline. Error recovery in tree-sitter can swallow sound definitions, so after an
 * error each line is tried alone, and the outline is parsed again without those that fail.
 */
export function parseOutline(parser: Parser, scan: Scan, showsBody: ShowsBody): Parsed {
  let outline = Outline.of(scan, showsBody);
  if (outline.text.length > LIMITS.outlineCharacters) {
    throw new UserError(`its declarations take more than ${formatBytes(LIMITS.outlineCharacters)}`);
  }
  let tree = parseText(parser, outline.text);
  if (!tree.rootNode.hasError) return { tree, outline };

  tree.delete();
  for (let index = 0; index < scan.lines.length; index++) {
    const line = scan.lines[index] as LogicalLine;
    if (!line.error && !parsesAlone(parser, scan, line)) mark(line, "invalid syntax");
    if (hidesBody(scan.text, line, showsBody)) index = blockEnd(scan.lines, index) - 1;
  }
  outline = Outline.of(scan, showsBody);
  tree = parseText(parser, outline.text);
  return { tree, outline };
}

function parsesAlone(parser: Parser, scan: Scan, line: LogicalLine): boolean {
  const opens = opensBlock(scan.text, line);
  if (line.hasColon && startsWith(scan.text, line, MATCH_OR_CASE)) return true;
  const [, before = "", after = ""] = SURROUNDINGS.find(([start]) => startsWith(scan.text, line, start)) ?? [];
  const alone = new Outline(scan);
  alone.addLine(line, 0);
  const tree = parseText(parser, `${before}${alone.text}${opens ? " pass\n" : ""}${after}`);
  const sound = !tree.rootNode.hasError;
  tree.delete();
  return sound;
}
