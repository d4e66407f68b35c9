/** The attributes of a class. Each is one entry, wherever the code and the docstrings describe it. */

import { toString as plainText } from "mdast-util-to-string";
import { withoutAttributesLabel } from "../docstring/filler.js";
import { type Block, type Inline, paragraph, phrasing } from "../docstring/nodes.js";
import { type DocEntry, entriesOf, mergeSections, PARAMETER_ROLES, type Section } from "../docstring/sections.js";
import type { Parameter } from "../model/module.js";
import { constraintsOf, withoutMetadata } from "../resolve/constraints.js";
import type { Entry } from "../resolve/entries.js";
import type { ApiClass } from "../resolve/objects.js";
import { constraintNotes } from "./constraints.js";
import type { PageContext } from "./page.js";
import { mergedText, type ShownEntry, sharedEntry } from "./sections.js";
import { inlineDefault } from "./values.js";
import { definitionOf, describeVariable, inheritedNote, shownValue, valueBlocks } from "./variables.js";

function entryFromCode(variable: Entry, page: PageContext): ShownEntry {
  const definition = definitionOf(variable);
  const { object } = variable;
  const { type: annotation, constraints, description: text } = constraintsOf(object);
  const doc = variable.doc ?? (text ? { doc: { text, line: definition.line }, owner: object } : undefined);
  const { type, description } = describeVariable({ ...variable, doc }, page);
  const { original } = object;
  const isBoundMethod = definition.instance && original !== object && original.kind === "object";
  const hasValue = isBoundMethod || (!definition.instance && !definition.field);
  const borrowed = isBoundMethod && description.length === 0 ? page.summary(original.doc?.doc.text, original) : [];
  const block = hasValue ? valueBlocks(variable, description) : [];
  const value = hasValue && block.length === 0 ? shownValue(variable, page) : [];
  return {
    names: [variable.name],
    type: type ?? (annotation ? page.type(annotation, object) : undefined),
    default: inlineDefault(definition.field?.default, object),
    notes: constraintNotes(constraints, object),
    value: value.length > 0 ? value : undefined,
    description: borrowed.length > 0 ? [paragraph(borrowed)] : [...description, ...block],
    offset: 0,
  };
}

/** Adds to an entry what another says of the same name. */
function mergeInto(entry: ShownEntry, other: ShownEntry): void {
  entry.description = mergedText(entry.description, other.description);
  if (entry.names.length > 1) return;
  entry.type ??= other.type;
  entry.default ??= other.default;
  entry.value ??= other.value;
  entry.notes ??= other.notes;
}

/** Whether a type still holds a call, as in `Annotated[int, check(1)]`. A generated signature leaves that out. */
function hasMetadata(type: Inline[] = []): boolean {
  return type.some((node) =>
    "children" in node ? hasMetadata(node.children) : "value" in node && node.value.includes("("),
  );
}

/** Whether an attribute has no value and no type but those that the parameter of the same name already shows. */
function repeatsParameter(entry: ShownEntry, variable: Entry, parameter?: Parameter, described?: DocEntry): boolean {
  if (entry.notes?.length || (entry.value && plainText(entry.value) !== parameter?.default)) return false;
  if (parameter && definitionOf(variable).field) return !hasMetadata(entry.type);
  const types = ["", parameter?.annotation, plainText(described?.type)];
  return entry.default === undefined && types.includes(plainText(entry.type));
}

/** A field is the same thing as its parameter. Any other attribute joins its parameter only if it adds nothing. */
function joinsParameter(entry: ShownEntry, variable: Entry, parameter: ShownEntry, isRepeat: boolean): boolean {
  if (definitionOf(variable).field && parameter.names.length === 1) return true;
  return isRepeat && plainText(parameter.description).includes(plainText(entry.description));
}

function withInheritedNote(description: Block[], { inheritedFrom }: Entry, page: PageContext): Block[] {
  if (!inheritedFrom || !page.site.locations.has(inheritedFrom)) return description;
  const note = inheritedNote(inheritedFrom, page);
  const last = description.at(-1);
  return last?.type === "paragraph"
    ? description.with(-1, paragraph(last.children, " ", note.children))
    : [...description, note];
}

function byName(entries: DocEntry[]): Map<string, ShownEntry> {
  return new Map(entries.flatMap((entry) => entry.names.map((name) => [name, entry])));
}

/**
 * Adds the attributes that the code defines to a class's docstring. A field, or an attribute that only stores an
 * argument, joins the entry of its parameter. Those of which there is nothing more to say share one line.
 */
export function withAttributes(
  sections: Section[],
  variables: Entry[],
  parameters: Parameter[],
  page: PageContext,
): Section[] {
  const listed = byName(entriesOf(sections, ["attributes"]));
  const described = byName(entriesOf(sections, PARAMETER_ROLES));
  const taken = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  const added: ShownEntry[] = [];
  const bare: ShownEntry[] = [];
  const moved = new Set<ShownEntry>();

  for (const variable of variables) {
    const own = entryFromCode(variable, page);
    const entry = listed.get(variable.name) ?? own;
    // The class's own docstring replaces a description that the attribute only inherits.
    const isInheritedText = variable.doc !== undefined && variable.doc.owner !== variable.object;
    if (entry !== own) mergeInto(entry, isInheritedText ? { ...own, description: [] } : own);
    const isAlone = entry.names.length === 1;
    const parameter = isAlone ? described.get(variable.name) : undefined;
    const isRepeat = isAlone && repeatsParameter(entry, variable, taken.get(variable.name), parameter);
    const home = parameter && joinsParameter(entry, variable, parameter, isRepeat) ? parameter : entry;
    if (home !== entry) mergeInto(home, { ...entry, value: undefined });
    if (home !== own && hasMetadata(own.type) && home.names.length === 1) home.type = own.type;
    if (home.anchors?.length) home.laterAnchors = phrasing(home.laterAnchors, page.anchorOf(variable));
    else home.anchors = page.anchorOf(variable);
    home.description = withInheritedNote(home.description, variable, page);

    const isBare = home === entry && isRepeat && entry.description.length === 0;
    if (isBare) bare.push(entry);
    if (isBare || home !== entry) moved.add(entry);
    else if (entry === own) added.push(entry);
  }
  return mergeSections([
    ...withoutEntries(withoutAttributesLabel(sections), moved),
    { role: "attributes", entries: [...added, ...sharedEntry(bare)] },
  ]);
}

/** An attribute that the docstring lists but a base defines takes its type from there. */
export function completeInherited(sections: Section[], owner: ApiClass, page: PageContext): void {
  for (const entry of entriesOf(sections, ["attributes"])) {
    const [name = "", another] = entry.names;
    const member = entry.type || another ? undefined : (owner.filledMembers.get(name) ?? owner.member(name));
    if (member?.annotation) entry.type = page.type(withoutMetadata(member.annotation, member), member);
  }
}

export function withoutEntries(sections: Section[], unwanted: Set<DocEntry | undefined>): Section[] {
  return sections.flatMap((section) => {
    if (section.role !== "attributes") return section;
    const entries = section.entries.filter((entry) => !unwanted.has(entry));
    return entries.length > 0 ? { ...section, entries } : [];
  });
}
