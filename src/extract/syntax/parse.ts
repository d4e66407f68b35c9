import type { Parser, Tree } from "web-tree-sitter";
import { UserError } from "../../model/diagnostic.js";
import { formatBytes, LIMITS } from "../../model/limits.js";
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

/** Several times what a sound outline takes. Running out of it costs time, and changes no result. */
const PATIENCE = { ms: 100, msPerCharacter: 0.005 };

/**
 * Gives up at the first error, as recovering from many takes more than linear time. tree-sitter tells of none while
 * each recovery succeeds, so a caller that has another way to the answer also sets a time.
 */
export function parseIfSound(parser: Parser, text: string, allowedMs = Number.POSITIVE_INFINITY): Tree | undefined {
  const deadline = performance.now() + allowedMs;
  const tree = parser.parse(text, null, {
    progressCallback: (state) => state.hasError || performance.now() > deadline,
  });
  if (tree && !tree.rootNode.hasError) return tree;
  tree?.delete();
  parser.reset();
  return undefined;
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
  const sound = parseIfSound(parser, outline.text, PATIENCE.ms + PATIENCE.msPerCharacter * outline.text.length);
  if (sound) return { tree: sound, outline };

  for (let index = 0; index < scan.lines.length; index++) {
    const line = scan.lines[index] as LogicalLine;
    if (!line.error && !parsesAlone(parser, scan, line)) {
      line.disguisesTypes = true;
      if (!parsesAlone(parser, scan, line)) mark(line, "invalid syntax");
    }
    if (hidesBody(scan.text, line, showsBody)) index = blockEnd(scan.lines, index) - 1;
  }
  outline = Outline.of(scan, showsBody);
  const tree = parser.parse(outline.text);
  if (!tree) throw new Error("tree-sitter returned no tree");
  return { tree, outline };
}

function parsesAlone(parser: Parser, scan: Scan, line: LogicalLine): boolean {
  const opens = opensBlock(scan.text, line);
  if (line.hasColon && startsWith(scan.text, line, MATCH_OR_CASE)) return true;
  const [, before = "", after = ""] = SURROUNDINGS.find(([start]) => startsWith(scan.text, line, start)) ?? [];
  const alone = new Outline(scan);
  alone.addLine(line, 0);
  const tree = parseIfSound(parser, `${before}${alone.text}${opens ? " pass\n" : ""}${after}`);
  tree?.delete();
  return tree !== undefined;
}
