import { expandTabs } from "../extract/docstrings.js";
import { readBlocks } from "./blocks/blocks.js";
import { codeIn } from "./blocks/code.js";
import { readMarkdownInline } from "./commonmark/inline.js";
import { FOOTNOTE } from "./commonmark/starts.js";
import { collectTargets } from "./commonmark/targets.js";
import { collectDefinitions } from "./definitions.js";
import { usesDoxygen } from "./inline/doxygen.js";
import { readInline } from "./inline/inline.js";
import { hanging } from "./lines.js";
import { type Block, type Inline, phrasing } from "./nodes.js";
import { printable } from "./printable.js";
import type { Definitions, DocContext, Reader } from "./reader.js";
import { usesEpytext } from "./styles/epydoc.js";

/** Deeper text is shown as it stands, which keeps reading linear and the stack small. */
const MAX_NESTING = 16;
const MAX_SHARED = 300;
/** `.. _a:`, `[a]: ` or `__ `. */
const MAY_DEFINE = /\.\. |\]:|__ /;
/** A fence, `$$`, a row of a table, or the start of a MkDocs block. */
const NO_TEXT_LINE = /^[ >]*(?:[`~:/!?=]{3}|\$\$|\|)/;

/** The lines of a text. Only Markdown gives a meaning to spaces at the end of one. */
export function linesOf(text: string, style: DocContext["style"]): string[] {
  return text.split("\n").map((line) => {
    const trimmed = line.trimEnd();
    return style === "markdown" && line.endsWith("  ") && trimmed && !NO_TEXT_LINE.test(line) ? line : trimmed;
  });
}

/** The reader of a docstring, or of a file that the docstring of `outer` includes. */
export function createReader(text: string, lines: string[], context: DocContext, outer?: Reader): Reader {
  const { style } = context;
  const readText = style === "markdown" ? readMarkdownInline : readInline;
  const inlineOf = (part: string): Inline[] => {
    if (reader.nesting >= MAX_NESTING + 4) return phrasing(part);
    reader.nesting++;
    const nodes = readText(part, reader);
    reader.nesting--;
    return nodes;
  };
  const blocksOf = (part: string[], inEntry: boolean): Block[] => {
    if (reader.nesting >= MAX_NESTING) return codeIn(part, "");
    const wasInEntry = reader.inEntry;
    reader.inEntry = inEntry;
    reader.nesting++;
    const blocks = readBlocks(part, reader);
    reader.nesting--;
    reader.inEntry = wasInEntry;
    return blocks;
  };
  const reader: Reader = {
    context,
    isEpytext: style === "epytext" || (style === "auto" && usesEpytext(text)),
    isDoxygen: usesDoxygen(text),
    targets: new Map(),
    substitutions: new Map(),
    notes: new Map(),
    automatic: { numbers: [], marks: 0, notes: 0 },
    inclusion: outer?.inclusion ?? { chain: [], files: 0 },
    titleStyles: [],
    nesting: outer?.nesting ?? 0,
    inExamples: false,
    inEntry: false,
    blocks: (part) => blocksOf(part, false),
    entry: (first, rest) => blocksOf(hanging(first, rest), first !== ""),
    document: (content, isMarkdown) => {
      const inner: DocContext = { ...context, style: isMarkdown ? "markdown" : "auto" };
      const own = linesOf(printable(content.split("\n").map(expandTabs).join("\n")), inner.style);
      return createReader(content, own, inner, reader).blocks(own);
    },
    inline: inlineOf,
  };
  if (style === "plain" || !MAY_DEFINE.test(text)) return reader;
  collectDefinitions(style === "markdown" ? lines.filter((line) => FOOTNOTE.test(line)) : lines, reader);
  if (style === "markdown") collectTargets(lines, reader);
  return reader;
}

/** The substitutions and link targets of a text, for other docstrings to use. Long ones could be repeated without bound. */
export function sharedDefinitions(text: string | undefined): Definitions | undefined {
  if (!text?.includes(".. ")) return undefined;
  const context: DocContext = { style: "auto", resolve: () => undefined, anchor: () => undefined };
  const { targets, substitutions } = createReader(text, linesOf(text, "auto"), context);
  return {
    targets: new Map([...targets].filter(([name, [address = ""]]) => name !== "_" && address.length <= MAX_SHARED)),
    substitutions: new Map([...substitutions].filter(([, value]) => value.length <= MAX_SHARED)),
  };
}
