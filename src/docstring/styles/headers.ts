/** The section titles that the Google and NumPy styles share, and what both do with them. */

import { admonition, deprecation, isAdmonition } from "../admonitions.js";
import { type Block, paragraph, strong } from "../nodes.js";
import type { Match, Reader } from "../reader.js";
import type { Role, Section } from "../sections.js";

/** Reads the section that starts at a line, if one does. */
export type StyleRule = (lines: string[], index: number, reader: Reader) => Match<Section> | undefined;

const TITLES: [Role | "prose" | "remark", RegExp][] = [
  ["parameters", /^(?:args?|arguments?|param(?:eter)?s?|inputs?)$/],
  ["keywords", /^(?:keyword (?:args|arguments|parameters)|kwargs|keywords)$/],
  ["other-parameters", /^(?:other|optional) (?:args|arguments|param(?:eter)?s)$/],
  ["type-parameters", /^type (?:args|arguments|param(?:eter)?s)$/],
  ["attributes", /^(?:class |instance )?attributes$/],
  ["methods", /^methods$/],
  ["returns", /^returns?$/],
  ["yields", /^yields?$/],
  ["receives", /^receives?$/],
  ["raises", /^(?:raises?|exceptions|throws)$/],
  ["warns", /^warns?$/],
  ["see-also", /^see also$/],
  ["remark", /^(?:note|warnings?|attention|caution|danger|error|hint|important|tip|todo|deprecated)$/],
  ["prose", /^(?:examples?|notes|references?|usage|authors?)$/],
];

export type TitleKind = (typeof TITLES)[number][0];

export function titleKind(title: string): TitleKind | undefined {
  const name = title.toLowerCase();
  return TITLES.find(([, pattern]) => pattern.test(name))?.[0];
}

export function label(title: string, reader: Reader): Block {
  return paragraph(strong(reader.inline(title)));
}

/** A section that holds prose rather than a list of names. */
export function proseSection(title: string, body: string[], reader: Reader): Section {
  const name = title.toLowerCase().replace(/^warnings$/, "warning");
  reader.inExamples = /^(?:example|usage)/.test(name);
  const blocks = reader.blocks(body);
  reader.inExamples = false;
  if (name === "deprecated") return { role: "text", blocks: [deprecation(undefined, blocks)] };
  const isRemark = titleKind(title) === "remark" && isAdmonition(name);
  return { role: "text", blocks: isRemark ? [admonition(name, blocks)] : [label(title, reader), ...blocks] };
}

const NAME = String.raw`(?:\\?\*){0,2}[\p{L}_][\p{L}\p{N}_.]*(?:-\p{L}+){0,3}`;
const MARKED_NAME = String.raw`(?:\*\*${NAME}\*\*|\x60{1,2}${NAME}\x60{1,2}|${NAME}|\.\.\.)`;

/** The source of a pattern for `a`, `*args` or `a, b`, in backticks or not. */
export const NAMES = `${MARKED_NAME}(?:(?: *, *| and )${MARKED_NAME}){0,40}`;

export function splitNames(names: string): string[] {
  return names.split(/ *, *| and /).map((name) => name.replace(/^\*\*(.+)\*\*$/, "$1").replace(/[`\\]/g, ""));
}
