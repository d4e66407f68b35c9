/** Finds the blocks of a hand-written file: each opening marker, and the end marker that belongs to it. */

import { FLAVORS, type Flavor } from "../markdown/flavors.js";
import { UserError } from "../model/diagnostic.js";
import { isDottedName } from "../model/names.js";
import type { Settings } from "../options/options.js";
import { type MarkdownComment, type Structure, structureOf, type TextRange } from "./structure.js";

/** `start` and `end` enclose what is generated: from the end of the opening marker to the start of the end marker. */
export interface MarkedBlock extends TextRange {
  kind: "object" | "links";
  /** The dotted name; empty for links. */
  name: string;
  /** The options. Their first line is the rest of the marker's own. */
  yaml: string;
  line: number;
  hasEnd: boolean;
  /** What each line must start with to stay in the lists and quotes around the marker. */
  prefix: string;
  isMdxComment: boolean;
  /** The level of the nearest hand-written heading above. */
  depthAbove: number | undefined;
}

export interface ParsedFile {
  file: string;
  text: string;
  dialect: Flavor["dialect"];
  structure: Structure;
  blocks: MarkedBlock[];
}

export const LINE_END = /\r\n?|\n/;
/** The inside of `<!-- pyapidoc: ferry.Boat -->`, with any options after the name. */
const OBJECT_MARKER = /^\s*pyapidoc:[ \t]*(\S*)[ \t]*([\s\S]*)$/;
const LINKS_MARKER = /^\s*pyapidoc\s+links\s*$/;
const END_MARKER = /^\s*\/pyapidoc\s*$/;
/** `pyapidoc ferry.Boat`, `pyapidoc link` or `/pyapidoc: ferry.Boat`, but not a sentence about pyapidoc. */
const MISTYPED_MARKER = /^\s*(?:\/pyapidoc\b|pyapidoc[ \t]+(?::|link\s*$|\w+\.\w[\w.]*[ \t]*(?:[\r\n]|$)))/;

export function comment(words: string, isMdx: boolean): string {
  return isMdx ? `{/* ${words} */}` : `<!-- ${words} -->`;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(LINE_END).length;
}

const isMdxFile = (file: string): boolean => file.toLowerCase().endsWith(".mdx");

/** A `.mdx` file is MDX whatever the flavor. */
export function dialectOf(file: string, flavor: Settings["flavor"]): Flavor["dialect"] {
  return isMdxFile(file) ? "mdx" : FLAVORS[flavor].dialect;
}

/** Takes from each further line of a marker what only keeps it in its list or quote. */
function withoutPrefix(yaml: string, prefix: string): string {
  const start = new RegExp(`^[ \\t${prefix.includes(">") ? ">" : ""}]{0,${prefix.length}}`);
  return yaml
    .split(LINE_END)
    .map((line, index) => (index === 0 ? line : line.replace(start, "")))
    .join("\n");
}

/** What a comment is to us: the start of a block, an end, or nothing. */
function readMarker(
  file: string,
  text: string,
  { start, end, prefix }: MarkdownComment,
): MarkedBlock | "end" | undefined {
  const whole = text.slice(start, end);
  const isMdxComment = whole.startsWith("{");
  const [opening, closing] = isMdxComment ? ["{/*", "*/}"] : ["<!--", "-->"];
  const inside = whole.slice(opening.length, whole.endsWith(closing) ? -closing.length : undefined);
  if (END_MARKER.test(inside) && whole.endsWith(closing)) return "end";
  const [isObject, name = "", yaml = ""] = OBJECT_MARKER.exec(inside) ?? [];
  const isStart = isObject !== undefined || LINKS_MARKER.test(inside);
  if (!isStart && !MISTYPED_MARKER.test(inside)) return undefined;

  const line = lineAt(text, start);
  const refuse = (message: string): never => {
    throw new UserError(message, { file, line });
  };
  const example = comment("pyapidoc: package.Name", isMdxComment);
  if (!whole.endsWith(closing) || inside.includes(opening)) refuse(`this marker is not closed. End it with ${closing}`);
  if (!isStart) {
    const others = `${comment("pyapidoc links", isMdxComment)} or ${comment("/pyapidoc", isMdxComment)}`;
    refuse(`this is not a marker. Write ${example}, ${others}`);
  }
  if (isObject && !isDottedName(name)) refuse(`a marker needs a dotted name, as in ${example}, but this has "${name}"`);
  if (prefix === undefined) return refuse("a marker must start its line. Put an empty line before it");
  const continued = prefix.replace(/[^>\t]/g, " ");
  return {
    kind: isObject ? "object" : "links",
    name,
    yaml: withoutPrefix(yaml, continued),
    line,
    start: end,
    end,
    hasEnd: false,
    prefix: continued,
    isMdxComment,
    depthAbove: undefined,
  };
}

export function isInSpans(offset: number, spans: TextRange[]): boolean {
  return spans.some(({ start, end }) => start <= offset && offset < end);
}

/** Throws if a marker is malformed, or an end has no start. */
export function parseFile(file: string, text: string, flavor: Settings["flavor"]): ParsedFile {
  const dialect = dialectOf(file, flavor);
  const structure = structureOf(text, dialect, isMdxFile(file));
  const blocks: MarkedBlock[] = [];
  for (const found of structure.comments) {
    const marker = readMarker(file, text, found);
    const open = blocks.at(-1);
    if (marker !== "end") {
      if (marker) blocks.push(marker);
    } else if (open && !open.hasEnd) {
      Object.assign(open, { end: found.start, hasEnd: true });
    } else {
      const example = comment("pyapidoc: package.Name", text[found.start] === "{");
      throw new UserError(`this end marker has no start. Delete it, or put ${example} where its block begins`, {
        file,
        line: lineAt(text, found.start),
      });
    }
  }
  const headings = structure.headings.filter(({ start }) => !isInSpans(start, blocks));
  for (const block of blocks) block.depthAbove = headings.findLast(({ start }) => start < block.start)?.depth;
  return { file, text, dialect, structure, blocks };
}

/** The text with each block replaced. A block that `contentOf` gives nothing for stays as it is. */
export function replaceBlocks(
  { text, blocks }: ParsedFile,
  contentOf: (block: MarkedBlock) => string | undefined,
): string {
  let result = "";
  let position = 0;
  for (const block of blocks) {
    const content = contentOf(block);
    if (content === undefined) continue;
    result +=
      text.slice(position, block.start) + content + (block.hasEnd ? "" : comment("/pyapidoc", block.isMdxComment));
    position = block.end;
  }
  return result + text.slice(position);
}

/** What is hand-written in a file: its text with every block empty. Throws as `parseFile` does. */
export function withoutBlocks(text: string, file: string, flavor: Settings["flavor"]): string {
  return replaceBlocks(parseFile(file, text, flavor), () => "");
}
