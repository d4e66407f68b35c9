/** The directives `include` and `literalinclude`. */

import { indentedEnd, indentOf } from "../lines.js";
import type { Block } from "../nodes.js";
import type { Reader } from "../reader.js";
import { codeIn } from "./code.js";
import type { Directive } from "./directive.js";

type Options = Directive["options"];

/** `3`, `3-7`, `3-` or `-7`. */
const LINE_RANGE = /^(\d*)(-?)(\d*)$/;
/** `def name` or `class Name`. */
const DEFINITION = /^ *(?:async +)?(?:def|class) +(\w+)/;
const MARKDOWN_FILE = /\.(?:md|markdown)$/i;
const MAX_RANGES = 50;
/** For one docstring, so that files which include each other many times cannot multiply. */
const MAX_FILES = 32;

function indexOfMark(text: string, options: Options, option: string): number | undefined {
  const mark = options.get(option);
  if (mark === undefined) return undefined;
  const index = text.indexOf(mark);
  if (index < 0) throw new Error(`it does not hold "${mark}", which :${option}: asks for`);
  return index;
}

/** `include` cuts at the very text that an option gives, and `literalinclude` at the line that holds it. */
function betweenMarks(text: string, options: Options, byLine: boolean): string {
  const lineStart = (of: string, index: number): number => of.lastIndexOf("\n", index) + 1;
  const lineEnd = (of: string, index: number): number => `${of}\n`.indexOf("\n", index) + 1;
  const [after, from] = [indexOfMark(text, options, "start-after"), indexOfMark(text, options, "start-at")];
  let rest = from === undefined ? text : text.slice(lineStart(text, from));
  if (after !== undefined) {
    rest = text.slice(byLine ? lineEnd(text, after) : after + (options.get("start-after")?.length ?? 0));
  }
  const [before, to] = [indexOfMark(rest, options, "end-before"), indexOfMark(rest, options, "end-at")];
  if (before !== undefined) return rest.slice(0, byLine ? lineStart(rest, before) : before);
  return to === undefined ? rest : rest.slice(0, lineEnd(rest, to));
}

function pickLines(lines: string[], ranges: string): string[] {
  return ranges.split(",", MAX_RANGES).flatMap((range) => {
    const [whole, first, dash, last] = LINE_RANGE.exec(range.trim()) ?? [];
    const picked = whole ? lines.slice(Math.max(Number(first), 1) - 1, Number(dash ? last : first) || undefined) : [];
    if (picked.length === 0) throw new Error(`"${range.trim()}" is not a range within its ${lines.length} lines`);
    return picked;
  });
}

/** The lines of `Class.method`, with its decorators. */
function pickObject(lines: string[], path: string): string[] {
  return path.split(".").reduce((scope, name) => {
    const at = scope.findIndex((line) => DEFINITION.exec(line)?.[1] === name);
    if (at < 0) throw new Error(`it does not define ${path}`);
    const indent = indentOf(scope[at] ?? "");
    let start = at;
    while (scope[start - 1]?.startsWith("@", indent)) start--;
    const end = indentedEnd(scope, at + 1, indent);
    // A long signature closes at the margin.
    return scope.slice(start, scope[end]?.startsWith(")", indent) ? indentedEnd(scope, end + 1, indent) : end);
  }, lines);
}

function cut(text: string, { name, options }: Directive): string {
  const number = (option: string): number | undefined => Number.parseInt(options.get(option) ?? "", 10) || undefined;
  const [object, ranges] = [options.get("pyobject"), options.get("lines")];
  let lines = text.trimEnd().split(/\r?\n/).slice(number("start-line"), number("end-line"));
  if (object) lines = pickObject(lines, object);
  lines = betweenMarks(lines.join("\n"), options, name === "literalinclude").split("\n");
  return (ranges ? pickLines(lines, ranges) : lines).join("\n");
}

/** The blocks of the file that a directive names, unless it cannot be shown. */
export function includedBlocks(directive: Directive, reader: Reader): Block[] | undefined {
  const { name, argument, options } = directive;
  const { chain, files } = reader.inclusion;
  // `<isonum.txt>` and its kin come with docutils, and only define substitutions.
  if (argument.startsWith("<")) return [];
  const found = reader.context.include?.(argument, chain.at(-1), (text) => {
    if (files >= MAX_FILES) throw new Error(`a docstring may include at most ${MAX_FILES} files`);
    return cut(text, directive);
  });
  if (!found) return undefined;
  reader.inclusion.files++;
  if (name === "literalinclude" || options.has("literal") || options.has("code")) {
    const language = options.get("language") || options.get("code") || (/\.pyi?$/.test(found.file) ? "python" : "");
    return codeIn(found.text.split("\n"), language);
  }
  if (chain.includes(found.file)) return undefined;
  chain.push(found.file);
  const blocks = reader.document(found.text, MARKDOWN_FILE.test(found.file));
  chain.pop();
  return blocks;
}
