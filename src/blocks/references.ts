/** Finds the links in hand-written prose that name an object and still need a definition. */

import { isDottedName } from "../model/names.js";
import { isInSpans, type ParsedFile } from "./markers.js";
import type { TextRange } from "./structure.js";

/** `start` and `end` enclose the label's brackets: `[ferry.Boat]` in `[a boat][ferry.Boat]` and in `[ferry.Boat][]`. */
export interface Reference extends TextRange {
  name: string;
  /** What the definition must repeat: the name, perhaps in backticks. */
  label: string;
}

/** The label of `[text][label]` or of `[label][]`. */
const LABEL = /(?<=[^\\]\])\[([^[\]\s]+)\](?!\()|(?<![\\\]])\[([^[\]\s]+)\](?=\[\])/g;
/** The end of `rows[i]`, which is a subscript and not the text of a link. */
const SUBSCRIPT = /[\w\])]\[[^[\]]*\]$/;
const IN_BACKTICKS = /^`(.+)`$/;

export function proseReferences({ text, structure, blocks }: ParsedFile): Reference[] {
  const own = structure.definitions.filter(({ start }) => !isInSpans(start, blocks));
  const defined = new Set(own.map(({ label }) => label.trim().toLowerCase()));
  return [...text.matchAll(LABEL)].flatMap(({ 0: whole, 1: written, 2: alone, index: start }) => {
    const label = written ?? alone ?? "";
    const name = label.replace(IN_BACKTICKS, "$1");
    if (!isDottedName(name) || defined.has(label.toLowerCase())) return [];
    if (isInSpans(start, blocks) || isInSpans(start, structure.verbatim)) return [];
    if (!name.includes(".") && SUBSCRIPT.test(text.slice(Math.max(start - 80, 0), start))) return [];
    return [{ name, label, start, end: start + whole.length }];
  });
}
