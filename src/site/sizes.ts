/** Estimates the size of pages, since each object needs its page before any text is written. */

import type { Docstring, Signature } from "../model/module.js";
import { type Content, type Entry, entriesIn } from "../resolve/entries.js";

/** A module that is larger gets a page for each object. */
export const MODULE_BYTES = 300_000;
/** Any other page is split above this size, which leaves room below GitHub's limit for a low estimate. */
export const PAGE_BYTES = 400_000;
/** What a link, and a heading with its fence and its row in a table, take beside their names. */
export const LINK_BYTES = 60;
const SECTION_BYTES = 120;

function sum<Item>(items: Item[], size: (item: Item) => number): number {
  return items.reduce((total, item) => total + size(item), 0);
}

function docBytes(doc: Docstring | undefined): number {
  return doc ? Buffer.byteLength(doc.text) : 0;
}

function signatureBytes({ parameters }: Signature): number {
  return sum(
    parameters,
    ({ name, annotation = "", default: value = "", doc }) =>
      2 * (name.length + annotation.length + value.length) + 10 + docBytes(doc),
  );
}

export function entryBytes({ object, name, doc, contents, inherited }: Entry): number {
  const { definition } = object;
  const called = object.members.get("__init__")?.definition ?? definition;
  const textBytes = docBytes(doc?.doc) + (called === definition ? 0 : docBytes(called.doc));
  return (
    (definition.kind === "variable" ? LINK_BYTES : SECTION_BYTES) +
    3 * name.length +
    textBytes * 1.05 +
    (definition.kind === "variable"
      ? (definition.annotation?.length ?? 0) + Math.min(definition.value?.length ?? 0, 100)
      : 0) +
    (definition.kind === "type-alias" ? definition.value.length : 0) +
    (called.kind === "function" ? sum([called.signature, ...called.overloads], signatureBytes) : 0) +
    sum(inherited, ({ members }) => sum(members, (member) => LINK_BYTES + 2 * member.name.length)) +
    sum(entriesIn(contents), entryBytes)
  );
}

export function contentBytes(contents: Content[]): number {
  return sum(contents, (content) => {
    if (content.kind === "entry") return entryBytes(content);
    return content.kind === "prose" ? content.doc.text.length : 0;
  });
}

/** Groups by first letter, and a group that is still too large by as many more as it takes. */
export function byInitial<Item extends { name: string }>(
  items: Item[],
  size: (item: Item) => number,
  length = 1,
): [initial: string, items: Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const initial = [...item.name.toLowerCase()].slice(0, length).join("");
    const group = groups.get(initial) ?? [];
    group.push(item);
    groups.set(initial, group);
  }
  return [...groups].flatMap(([initial, group]) =>
    sum(group, size) > PAGE_BYTES && group.length > 1 && group.some(({ name }) => name.length > length)
      ? byInitial(group, size, length + 1)
      : [[initial, group]],
  );
}
