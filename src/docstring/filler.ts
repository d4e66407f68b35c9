/** Drops the parts of a docstring that only repeat a heading or a label of the page. */

import { toString as plainText } from "mdast-util-to-string";
import { type Block, paragraph } from "./nodes.js";
import type { Section } from "./sections.js";

/** The boundary in `TileMatrix` and `AIOEngine`, or a run of characters that are neither letters nor digits. */
const WORD_BREAK = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[^\p{L}\p{N}]+/u;
const MODULE_WORDS = new Set("the module package subpackage py pyi pyx init src".split(" "));
/** `Constructor`, `Initialises`, `init` or `Create`. */
const CONSTRUCTING = /^(?:construct(?:s|or)?|ctor|init(?:iali[sz](?:e[sr]?|ation))?|creates?|instantiates?)$/;
const CONSTRUCTOR_WORDS = new Set([
  ..."a an the this new of for default class instance object self method".split(" "),
  ..."with given specified provided parameters arguments values".split(" "),
]);
/** The end of a sentence that another follows. */
const SENTENCE_END = /\.\s+(?=\p{Lu})/u;
/** A longer text says something. */
const MAX_LENGTH = 120;

function wordsOf(text: string): string[] {
  return text
    .split(WORD_BREAK)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

/** Whether a text is only a module's name, in any spelling: `pkg/tides.py`, `Tides`, `The pkg.tides module.` */
export function onlyNamesModule(text: string, module: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  const significant = (words: string[]): string => words.filter((word) => !MODULE_WORDS.has(word)).join("");
  const said = significant(wordsOf(text));
  const parts = module.split(".").map((part) => significant(wordsOf(part)));
  return said !== "" && parts.some((_, start) => parts.slice(start).join("") === said);
}

/** Whether a text says only that it describes a constructor: `Constructor`, `Initialise a new Boat instance.` */
export function onlyNamesConstructor(text: string, className: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  const [words, own] = [wordsOf(text), wordsOf(className)];
  return (
    words.some((word) => CONSTRUCTING.test(word)) &&
    words.every((word) => CONSTRUCTING.test(word) || CONSTRUCTOR_WORDS.has(word) || own.includes(word))
  );
}

/** `Fields:`, with which an author opens some `.. attribute::` directives. */
const ATTRIBUTES_LABEL = /^(?:fields|attributes|properties|members):$/i;

/** Drops such a label right above the list of attributes, which has a label of its own. */
export function withoutAttributesLabel(sections: Section[]): Section[] {
  return sections.map((section, index) => {
    const isAbove = section.role === "text" && sections[index + 1]?.role === "attributes";
    const isLabel = isAbove && ATTRIBUTES_LABEL.test(plainText(section.blocks.at(-1)));
    return isLabel ? { ...section, blocks: section.blocks.slice(0, -1) } : section;
  });
}

/** A link or a picture is content, whatever its words. */
function isPlainLine(block: Block): boolean {
  if (block.type !== "paragraph" && block.type !== "heading") return false;
  return block.children.every((node) => node.type !== "image" && !(node.type === "link" && node.url.includes("://")));
}

/** What is left of a heading or a paragraph without the filler, which is all of it or its first sentence. */
function remainder(block: Block, isFiller: (text: string) => boolean): Block[] | undefined {
  if (isFiller(plainText(block))) return [];
  const [opening, ...more] = block.type === "paragraph" ? block.children : [];
  const end = opening?.type === "text" ? SENTENCE_END.exec(opening.value) : null;
  if (!end || !isFiller(end.input.slice(0, end.index))) return undefined;
  return [paragraph(end.input.slice(end.index + end[0].length), more)];
}

/** Removes the first heading, paragraph or sentence of a docstring if `isFiller` holds for its text. */
export function withoutFiller(sections: Section[], isFiller: (text: string) => boolean): Section[] {
  const [first, ...rest] = sections;
  const [opening, ...more] = first?.role === "text" ? first.blocks : [];
  const left = opening && isPlainLine(opening) ? remainder(opening, isFiller) : undefined;
  if (!left) return sections;
  return left.length + more.length > 0 ? [{ role: "text", blocks: [...left, ...more] }, ...rest] : rest;
}
