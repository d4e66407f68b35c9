/** The section titles that the Google and NumPy styles share, and what both do with them. */

import { admonition, deprecation, isAdmonition } from "../admonitions.js";
import { type Block, paragraph, strong } from "../nodes.js";
import type { Match, Reader } from "../reader.js";
import { bareName, RESULT_ROLES, type Role, type Section } from "../sections.js";

/** Reads the section that starts at a line, if one does. */
export type StyleRule = (lines: string[], index: number, reader: Reader) => Match<Section> | undefined;

export type TitleKind = Role | "prose" | "remark";

const OF_PARAMETERS = ["args", "arguments", "params", "parameters"];
const TITLES: [TitleKind, string[]][] = [
  ["parameters", [...OF_PARAMETERS, "arg", "argument", "param", "parameter", "input", "inputs"]],
  ["keywords", [...OF_PARAMETERS.map((word) => `keyword ${word}`), "kwargs", "keywords"]],
  ["other-parameters", OF_PARAMETERS.flatMap((word) => [`other ${word}`, `optional ${word}`])],
  ["type-parameters", OF_PARAMETERS.map((word) => `type ${word}`)],
  ["attributes", ["attributes", "class attributes", "instance attributes"]],
  ["methods", ["methods"]],
  ["returns", ["return", "returns"]],
  ["yields", ["yield", "yields"]],
  ["receives", ["receive", "receives"]],
  ["raises", ["raise", "raises", "exceptions", "throws"]],
  ["warns", ["warn", "warns"]],
  ["see-also", ["see also"]],
  ["remark", "note warning warnings attention caution danger error hint important tip todo deprecated".split(" ")],
  ["prose", "example examples notes reference references usage author authors".split(" ")],
];
const KINDS = new Map(TITLES.flatMap(([kind, titles]) => titles.map((title) => [title, kind] as const)));

export function titleKind(title: string): TitleKind | undefined {
  return KINDS.get(title.toLowerCase());
}

export function label(title: string, reader: Reader): Block {
  return paragraph(strong(reader.inline(title)));
}

/** A section that holds prose rather than a list of names. */
export function proseSection(title: string, body: string[], reader: Reader): Section {
  const name = title.toLowerCase().replace(/^warnings$/, "warning");
  reader.inExamples = name.startsWith("example") || name === "usage";
  const blocks = reader.blocks(body);
  reader.inExamples = false;
  if (name === "deprecated") return { role: "text", blocks: [deprecation(undefined, blocks)] };
  const isRemark = titleKind(title) === "remark" && isAdmonition(name);
  return { role: "text", blocks: isRemark ? [admonition(name, blocks)] : [label(title, reader), ...blocks] };
}

/** The blocks that hold letters, as in `größe` and `名前`. With `\p{L}` the patterns below are slow to compile. */
const LETTERS = String.raw`a-zA-Z\xb5\xc0-\u1fff\u2100-\u214f\u3005\u3040-\ud7ff`;
/** `a`, `a.b`, `dry-run`, `\*\*kwargs` or `class\_`. */
const NAME = String.raw`(?:\\?\*){0,2}[${LETTERS}_](?:[${LETTERS}\d_.]|\\_)*(?:-[${LETTERS}]+){0,3}`;
/** A name as it is, in bold or in backticks; or `...`. */
const MARKED_NAME = String.raw`(?:\*\*${NAME}\*\*|\x60{1,2}${NAME}\x60{1,2}|${NAME}|\.\.\.)`;

/** `**name**`. */
const IN_BOLD = /^\*\*(.+)\*\*$/;
/** `None`, `none.` or `N/A`, in backticks or not. */
const NOTHING = /^ *`{0,2}(?:none|n\/a)`{0,2}\.?$/i;

/** The source of a pattern for `a`, `*args` or `a, b`, in backticks or not. */
export const NAMES = `${MARKED_NAME}(?:(?: *, *| and )${MARKED_NAME}){0,40}`;

export function splitNames(names: string): string[] {
  if (/^\w+$/.test(names)) return [names];
  return names.split(/ *, *| and /).map((name) => name.replace(IN_BOLD, "$1").replace(/[`\\]/g, ""));
}

export function isParameter(name: string, reader: Reader): boolean {
  return reader.context.parameters?.includes(bareName(name)) ?? false;
}

/** `None` in place of a list says that there is nothing to list. As a result it is a type. */
export function listsNothing(role: Role, body: string[]): boolean {
  return !RESULT_ROLES.includes(role) && body.length < 6 && NOTHING.test(body.join(""));
}
