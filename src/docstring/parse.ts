import { LIMITS } from "../model/limits.js";
import { readBlocks } from "./blocks/blocks.js";
import { codeIn, fenceEnd, PROMPT } from "./blocks/code.js";
import { collectDefinitions } from "./definitions.js";
import { usesDoxygen } from "./inline/doxygen.js";
import { readInline } from "./inline/inline.js";
import { hanging, indentedEnd, indentOf, runEnd } from "./lines.js";
import { type Block, paragraph, phrasing } from "./nodes.js";
import type { DocContext, Match, Reader } from "./reader.js";
import { mergeSections, type Section } from "./sections.js";
import { epydoc, usesEpytext } from "./styles/epydoc.js";
import { google } from "./styles/google.js";
import type { StyleRule } from "./styles/headers.js";
import { hasNumpySection, numpy } from "./styles/numpy.js";
import { sphinx } from "./styles/sphinx.js";

/** Each style starts its sections in a way that no other does, so `auto` can try them all, even on one docstring. */
const STYLES: Record<DocContext["style"], StyleRule[]> = {
  auto: [sphinx, epydoc, numpy, google],
  google: [google],
  numpy: [numpy],
  sphinx: [sphinx],
  epytext: [epydoc],
  markdown: [],
  plain: [],
};

/** `Returns the size.`: many docstrings are one line of words, in which no block or section can start. */
const ONE_SENTENCE = /^[A-Z][a-z]* [^:#=\n]*$/;
/** Deeper text is shown as it stands, which keeps reading linear and the stack small. */
const MAX_NESTING = 16;
/** Control characters and lone surrogates cannot stand in a page, and mostly come from an unmeant escape such as `\b`. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const UNPRINTABLE = /[\x00-\x09\x0b-\x1f\x7f\x85\u2028\u2029\p{Surrogate}]/gu;
const ESCAPE_LETTERS: Record<string, string> = { "\x07": "a", "\b": "b", "\f": "f", "\v": "v", "\r": "r", "\0": "0" };

function printable(text: string): string {
  // Click marks paragraphs with a backspace or a form feed on a line of its own.
  return text
    .replaceAll("\r\n", "\n")
    .replace(/^ *[\b\f]$/gm, "")
    .replace(UNPRINTABLE, (character) => {
      const hex = character.charCodeAt(0).toString(16).padStart(2, "0");
      return character === "\t" ? " " : `\\${ESCAPE_LETTERS[character] ?? (hex.length > 2 ? "u" : "x") + hex}`;
    });
}

function createReader(text: string, context: DocContext): Reader {
  let nesting = 0;
  const nested = <Result>(read: () => Result): Result => {
    nesting++;
    const result = read();
    nesting--;
    return result;
  };
  const blocksOf = (lines: string[], inEntry: boolean): Block[] => {
    if (nesting >= MAX_NESTING) return codeIn(lines, "");
    const outer = reader.inEntry;
    reader.inEntry = inEntry;
    const blocks = nested(() => readBlocks(lines, reader));
    reader.inEntry = outer;
    return blocks;
  };
  const reader: Reader = {
    context,
    isEpytext: context.style === "epytext" || (context.style === "auto" && usesEpytext(text)),
    isDoxygen: context.style !== "plain" && usesDoxygen(text),
    targets: new Map(),
    substitutions: new Map(),
    notes: new Map(),
    titleStyles: [],
    inExamples: false,
    inEntry: false,
    blocks: (lines) => blocksOf(lines, false),
    entry: (first, rest) => blocksOf(hanging(first, rest), first !== ""),
    inline: (part) => (nesting < MAX_NESTING + 4 ? nested(() => readInline(part, reader)) : phrasing(part)),
  };
  return reader;
}

/** The index after a line and the code that it opens, in which nothing starts a section. */
function skipProse(lines: string[], index: number): number {
  const line = lines[index] ?? "";
  if (line.endsWith("::") || /^ *(?:\.\. |!!! |:::\w)/.test(line)) {
    return indentedEnd(lines, index + 1, indentOf(line) - Number(line.includes(":::")));
  }
  if (PROMPT.test(line)) {
    return runEnd(lines, index + 1, (next) => /^[:@](?:param|type|returns?|rtype|raises?)\b/.test(next));
  }
  return fenceEnd(lines, index) ?? index + 1;
}

/** Reads a docstring into sections of mdast. */
export function parseDocstring(docstring: string, context: DocContext): Section[] {
  const text = printable(docstring);
  const lines = text.split("\n").map((line) => line.trimEnd());
  if (text.length > LIMITS.docstringCharacters) return [{ role: "text", blocks: codeIn(lines, "") }];
  const reader = createReader(text, context);
  if (ONE_SENTENCE.test(text)) return [{ role: "text", blocks: [paragraph(reader.inline(text.trimEnd()))] }];
  if (context.style !== "plain" && /\.\. |\]: |__ /.test(text)) collectDefinitions(lines, reader);
  const rules = STYLES[context.style].filter((rule) => rule !== numpy || hasNumpySection(lines));

  const sections: Section[] = [];
  let proseStart = 0;
  for (let index = 0; index < lines.length; ) {
    let match: Match<Section> | undefined;
    for (let tried = 0; !match && lines[index] && tried < rules.length; tried++) {
      match = rules[tried]?.(lines, index, reader);
    }
    if (!match) {
      index = skipProse(lines, index);
      continue;
    }

    sections.push({ role: "text", blocks: reader.blocks(lines.slice(proseStart, index)) }, ...match.nodes);
    index = proseStart = match.end;
  }
  sections.push({ role: "text", blocks: reader.blocks(lines.slice(proseStart)) });
  return mergeSections(sections);
}
