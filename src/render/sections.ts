import { toString as plainText } from "mdast-util-to-string";
import {
  type Block,
  code,
  type Inline,
  joinInlines,
  list,
  paragraph,
  phrasing,
  strong,
  table,
  withLeadIn,
} from "../docstring/nodes.js";
import {
  type DocEntry,
  type EntrySection,
  PARAMETER_ROLES,
  RESULT_ROLES,
  type Role,
  type Section,
} from "../docstring/sections.js";
import type { Settings } from "../options/options.js";
import { fitsLine } from "./values.js";

const LABELS: Record<Exclude<Role, "facts">, string> = {
  parameters: "Parameters",
  keywords: "Keyword parameters",
  "other-parameters": "Other parameters",
  "type-parameters": "Type parameters",
  attributes: "Attributes",
  methods: "Methods",
  functions: "Functions",
  classes: "Classes",
  modules: "Modules",
  returns: "Returns",
  yields: "Yields",
  receives: "Receives",
  type: "Type",
  raises: "Raises",
  warns: "Warns",
  "see-also": "See also",
};

export const DASH = " — ";

/** An entry of a docstring, completed from the code. */
export interface ShownEntry extends DocEntry {
  anchors?: Inline[];
  /** The anchors of all names but the first, where several share a line. */
  laterAnchors?: Inline[];
  /** What follows the type and the default in parentheses, such as a limit. */
  notes?: Inline[][];
}

/** Joins entries that have nothing but a name into one. */
export function sharedEntry(entries: ShownEntry[]): ShownEntry[] {
  const [first, ...others] = entries;
  if (!first || others.length === 0) return entries;
  const names = entries.flatMap((entry) => entry.names);
  const laterAnchors = others.flatMap(({ anchors }) => anchors ?? []);
  return [{ names, anchors: first.anchors, laterAnchors, description: [], offset: 0 }];
}

/** Two descriptions of one thing as one. A text that the other already contains is not repeated. */
export function mergedText(first: Block[], second: Block[]): Block[] {
  if (first.length === 0 || second.length === 0) return [...first, ...second];
  const [one, other] = [plainText(first), plainText(second)];
  return one.includes(other) ? first : other.includes(one) ? second : [...first, ...second];
}

function namesOf({ names }: DocEntry): Inline[] {
  return joinInlines(names.map(code), ", ");
}

/** A stub's `...` says only that there is a default. */
function shownDefault({ default: value }: DocEntry): string | undefined {
  return value === undefined || value === "..." || !fitsLine(value) ? undefined : value;
}

function defaultOf(entry: DocEntry): Inline[] {
  const value = shownDefault(entry);
  if (value !== undefined) return phrasing("default ", code(value));
  return phrasing(entry.optional || entry.default !== undefined ? "optional" : "");
}

function inParentheses(...parts: (Inline[] | undefined)[]): Inline[] {
  const present = parts.filter((part) => part !== undefined && part.length > 0);
  return present.length > 0 ? phrasing(" (", joinInlines(present, ", "), ")") : [];
}

/** `name` (`type`, default `value`) — description. With no name, the type leads. */
export function itemOf(entry: ShownEntry): Block[] {
  const value = entry.value === undefined ? [] : [" = ", entry.value];
  const lead =
    entry.names.length > 0
      ? [
          entry.anchors,
          namesOf(entry),
          entry.laterAnchors,
          inParentheses(entry.type, defaultOf(entry), ...(entry.notes ?? [])),
          value,
        ]
      : [entry.type, inParentheses(defaultOf(entry))];
  return withLeadIn(lead, DASH, entry.description);
}

/** A table whose last column is a description. What a cell cannot hold follows the table, under its row's name. */
export function describedTable(
  header: string[],
  rows: { anchors?: Inline[]; cells: Inline[][]; description: Block[] }[],
): Block[] {
  const overflow: Block[][] = [];
  const body = rows.map(({ anchors, cells, description }) => {
    const [first, ...rest] = description;
    const fits = first?.type === "paragraph";
    const more = fits ? rest : description;
    if (more.length > 0) overflow.push(withLeadIn(cells[0], DASH, more));
    return [phrasing(anchors, cells[0]), ...cells.slice(1), fits ? first.children : []];
  });
  const isUsed = header.map((_, column) => body.some((row) => row[column]?.length));
  const used = [header, ...body].map((row) => row.filter((_, column) => isUsed[column]));
  return [table(used), ...(overflow.length > 0 ? [list(overflow)] : [])];
}

function parameterTable(entries: ShownEntry[]): Block[] {
  const rows = entries.map((entry) => {
    const given = shownDefault(entry);
    const value = given === undefined ? defaultOf(entry) : [code(given)];
    const type = phrasing(entry.type, inParentheses(...(entry.notes ?? [])));
    const anchors = phrasing(entry.anchors, entry.laterAnchors);
    return { anchors, cells: [namesOf(entry), type, value], description: entry.description };
  });
  return describedTable(["Name", "Type", "Default", "Description"], rows);
}

function entryBlocks({ role, entries }: EntrySection, settings: Settings): Block[] {
  if (role === "facts") {
    const facts = entries.map(({ names, description }) => withLeadIn(strong(`${names[0]}:`), " ", description));
    return facts.length === 1 ? facts.flat() : [list(facts)];
  }
  const label = strong(LABELS[role]);
  if (role === "see-also" && entries.every(({ type, description }) => type && description.length === 0)) {
    return [
      paragraph(
        label,
        DASH,
        joinInlines(
          entries.map(({ type }) => type),
          ", ",
        ),
      ),
    ];
  }
  const [only] = entries;
  if (only && entries.length === 1 && only.names.length === 0 && (RESULT_ROLES.includes(role) || !only.type)) {
    return withLeadIn([label, inParentheses(only.type, defaultOf(only))], DASH, only.description);
  }
  if (
    settings.parameters === "table" &&
    PARAMETER_ROLES.includes(role) &&
    entries.every(({ names }) => names.length > 0)
  ) {
    return [paragraph(label), ...parameterTable(entries)];
  }
  return [paragraph(label), list(entries.map(itemOf).filter((item) => item.length > 0))];
}

export function sectionBlocks(sections: Section[], settings: Settings): Block[] {
  const blocks: Block[] = [];
  for (const section of sections) {
    for (const block of section.role === "text" ? section.blocks : entryBlocks(section, settings)) blocks.push(block);
  }
  return blocks;
}
