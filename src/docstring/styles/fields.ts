/** The fields that Sphinx and Epydoc share; the two differ only in how a field starts. */

import { admonition, capitalise, deprecation } from "../admonitions.js";
import { hanging, indentedEnd, indentOf, joinLines, runEnd } from "../lines.js";
import type { Block } from "../nodes.js";
import type { Match, Reader } from "../reader.js";
import type { DocEntry, Role, Section } from "../sections.js";
import { looksLikeType, readType } from "../types.js";
import { splitNames } from "./headers.js";

export interface FieldStart {
  name: string;
  argument: string;
  text: string;
}

interface Field extends FieldStart {
  body: string[];
  /** The blocks of its body. */
  read(): Block[];
  offset: number;
}

type FieldRule = (field: Field, reader: Reader) => Section | undefined;

function single(role: Role, { offset }: Field, entry: Omit<DocEntry, "offset">): Section {
  return { role, entries: [{ ...entry, offset }], unordered: true };
}

/** `:param name:` and `:param type name:`. */
function named(role: Role): FieldRule {
  return (field, reader) => {
    const [, before = "", names = "", after] =
      /^(?:(.*?[^,\s]) +)??([^\s,]+(?:, *[^\s,]+)*)(?: +\((.*)\))?$/.exec(field.argument) ?? [];
    const type = before || after;
    const entry = {
      names: names ? splitNames(names.replace(/^[CL]\{(.*)\}$/, "$1")) : [],
      ...(type ? readType(type, reader) : {}),
    };
    return single(role, field, { ...entry, description: field.read() });
  };
}

function typeOf(role: Role): FieldRule {
  return (field, reader) => {
    const firstParagraph = runEnd(field.body, field.body[0] ? 0 : 1);
    const isNamed = role === "parameters" && field.argument !== "";
    const written = joinLines([isNamed ? "" : field.argument, ...field.body.slice(0, firstParagraph)]);
    const entry = {
      ...readType(written.replace(/(?<=[\w}`])\.$/, ""), reader),
      description: reader.blocks(field.body.slice(firstParagraph)),
      typeOnly: true,
    };
    return single(role === "parameters" && !isNamed ? "type" : role, field, {
      names: isNamed ? splitNames(field.argument) : [],
      ...entry,
    });
  };
}

/** `:returns:` and `:raises Error:`. */
function typed(role: Role): FieldRule {
  return (field, reader) => {
    const whole = joinLines(field.body);
    const isBareType = role === "raises" && !field.argument && /[A-Z]/.test(whole) && looksLikeType(whole);
    const type = isBareType ? whole : field.argument;
    return single(role, field, {
      names: [],
      ...(type ? readType(type, reader) : {}),
      description: isBareType ? [] : field.read(),
    });
  };
}

const remark: FieldRule = ({ name, argument, read }) => {
  const kind = name.replace(/^warn$/, "warning");
  return {
    role: "text",
    blocks: [admonition(kind, read(), argument ? `${capitalise(kind)} ${argument}` : undefined)],
  };
};

/** Authorship and any other field: its name is the label of its text. */
const fact: FieldRule = (field) => {
  const title = `${capitalise(field.name.replace(/^org$/, "organization"))} ${field.argument}`.trim();
  return single("facts", field, { names: [title], description: field.read() });
};

const RULES: [RegExp, FieldRule][] = [
  [/^(?:params?|parameter|arg|argument)$/, named("parameters")],
  [/^(?:key|keyword|kwarg|kwparam)$/, named("keywords")],
  [/^(?:[ic]?var|[ic]?variable|attr|attribute)$/, named("attributes")],
  [/^(?:type|vartype|kwtype|paramtype)$/, typeOf("parameters")],
  [/^returns?$/, typed("returns")],
  [/^(?:rtype|returntype)$/, typeOf("returns")],
  [/^yields?$/, typed("yields")],
  [/^(?:ytype|yieldtype)$/, typeOf("yields")],
  [/^(?:raises?|except|exception|throws)$/, typed("raises")],
  [/^warns$/, typed("warns")],
  [
    /^(?:see|seealso)$/,
    (field, reader) =>
      single("see-also", field, { names: [], description: reader.blocks(hanging(field.argument, field.body)) }),
  ],
  [/^(?:note|warning|warn|attention|bug|todo)$/, remark],
  [
    /^deprecated$/,
    ({ argument, read }) => ({
      role: "text",
      blocks: [deprecation(argument || undefined, read())],
    }),
  ],
  [/^meta$/, () => undefined],
  [
    /^(?:authors?|org|organization|contact|copyright|licen[cs]e|since|version|status|change[d]?|requires?|precondition|postcondition|invariant|permission|summary)$/,
    fact,
  ],
];

export function isKnownField(name: string): boolean {
  return RULES.some(([pattern]) => pattern.test(name.toLowerCase()));
}

/** Reads the field that `startOf` finds at a line, with the lines that continue it. */
export function readField(
  lines: string[],
  index: number,
  reader: Reader,
  startOf: (line: string) => FieldStart | undefined,
): Match<Section> | undefined {
  const line = lines[index] ?? "";
  const indent = indentOf(line);
  const start = startOf(line.slice(indent));
  if (!start || (indent > 0 && !isKnownField(start.name))) return undefined;
  const isNew = (next: string): boolean => startOf(next.trimStart()) !== undefined;
  // Text may wrap without being indented, and a field that is indented by mistake is still a field.
  let end = indentedEnd(
    lines,
    runEnd(lines, index + 1, (next) => isNew(next) || /^(?:>>>|\.\. )/.test(next)),
    indent,
  );
  const stray = lines
    .slice(index + 1, end)
    .findIndex((next) => indentOf(next) <= indent + 4 && isKnownField(startOf(next.trimStart())?.name ?? ""));
  if (stray >= 0) end = index + 1 + stray;
  const name = start.name.toLowerCase();
  const below = lines.slice(index + 1, end);
  const read = (): Block[] => reader.entry(start.text, below);
  const field = { ...start, name, body: hanging(start.text, below), read, offset: index };
  const section = (RULES.find(([pattern]) => pattern.test(name))?.[1] ?? fact)(field, reader);
  return { nodes: section ? [section] : [], end };
}

/** A field that lacks its closing colon, such as `:return text` or `@param name text`. */
export function fieldWithoutColon(line: string): FieldStart | undefined {
  const [, result, parameter, argument = "", text = ""] =
    /^[:@](?:(returns?|rtype|note|see)|(param|type|raises?|ivar) +([\w.*]+))(?: +(.*))?$/.exec(line) ?? [];
  const name = result ?? parameter;
  return name ? { name, argument, text } : undefined;
}
