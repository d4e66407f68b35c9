import { toString as plainText } from "mdast-util-to-string";
import { endsMidSentence } from "./blocks/layout.js";
import { type Block, code, type Inline, phrasing, withLeadIn } from "./nodes.js";
import { parseDocstring } from "./parse.js";
import type { DocContext } from "./reader.js";
import { entriesOf, type Section } from "./sections.js";
import { titleKind } from "./styles/headers.js";

/** `---` or `===` below a line. */
const UNDERLINE = /\n *[-=~*^]{3}/;
/** `Some words`, but not `call(a)`, after which the summary may stand. */
const STARTS_WITH_WORD = /^[A-Za-z](?![\w.]*\()/;
/** The full stop of `done. Then` or `done.`, but not that of `e.g.`, `J. Smith` or `etc. and`. */
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|cf|al|resp|approx|[A-Z]|Dr|Mr|Mrs|St|No))[.!?](?= +[^a-z ]| *$)/;
/** `Added in version 2.0`, `New in 2.0` or `Deprecated since v2`. */
const VERSION_NOTE =
  /^(?:(?:New|Added|Changed|Removed|Deprecated|Available) (?:in|since)|Since):? (?:version:? |release )?v?\d/i;
/** `Return the size_hint() of a boat.`: a sentence with no markup, whose further lines start with words. */
const PLAIN_SENTENCE =
  /^[A-Z][a-z]* (?:[A-Za-z\d,'"()/-]| (?! )|(?<=[a-z])_(?=[a-z])|\n(?=[a-z]+ [a-z])){1,300}(?<=[a-z)]{2})\.(?= [A-Z]|\n\n|\n[A-Z]|$)/;
/** A first paragraph that has a line such as `---`, in Markdown even `-`. */
const OPENS_WITH_TITLE = /^(?:.+\n)+ *[-=~*^]+ *(?:\n|$)/;
/** `Text` or `>>>`: a paragraph that does not go on with the sentence above it. */
const STARTS_ANEW = /^(?:[A-Z]|>>>|:[a-z])/;
/** Several lines, an environment such as `\begin{align}`, or a session. */
const NOT_INLINE = /\n|\\begin|\\\\|&|^>>>/;
const MAX_FORMULA = 80;
/** A summary comes from the start, so the rest need not be read. */
const READ_AHEAD = 1500;

function isPictures(node: Block | Inline): boolean {
  if (node.type === "paragraph" || node.type === "link") return node.children.every(isPictures);
  return node.type === "image" || (node.type === "text" && !node.value.trim());
}

/** A docstring with no opening text is summed up by its result. */
function resultInWords(sections: Section[]): Block[] {
  for (const [role, verb] of [
    ["returns", "Returns:"],
    ["yields", "Yields:"],
  ] as const) {
    const [first] = entriesOf(sections, [role])[0]?.description ?? [];
    if (first?.type === "paragraph") return withLeadIn(verb, " ", [first]);
  }
  return [];
}

/** What a docstring may open with that does not say what its object is: badges, a version note or a warning. */
function isAside(block: Block): boolean {
  return (
    block.type === "admonition" ||
    isPictures(block) ||
    (block.type === "paragraph" && VERSION_NOTE.test(plainText(block)))
  );
}

/** The nodes up to the end of their first sentence, if one ends in them. */
function upToSentenceEnd(nodes: Inline[]): Inline[] | undefined {
  for (const [index, node] of nodes.entries()) {
    const end = node.type === "text" ? node.value.search(SENTENCE_END) : -1;
    if (node.type === "text" && end >= 0) return phrasing(nodes.slice(0, index), node.value.slice(0, end + 1));
  }
  return undefined;
}

function onOneLine(nodes: Inline[]): Inline[] {
  return phrasing(nodes.map((node) => (node.type === "break" ? " " : node)));
}

/** A displayed formula or line of code as part of a sentence, or an ellipsis if it does not fit one. */
function asInline(block: Block): Inline | string {
  const fits = "value" in block && block.value.length <= MAX_FORMULA && !NOT_INLINE.test(block.value);
  if (!fits) return "…";
  return block.type === "math" ? { type: "inlineMath", value: block.value } : code(block.value);
}

/** Completes a sentence that runs into a formula, code or a list, and may go on below it. */
function throughBlock(start: Inline[], [block, next]: Block[]): Inline[] {
  if (!block || block.type === "paragraph" || block.type === "heading") return start;
  const words = plainText(start);
  const rest = next?.type === "paragraph" && /^[a-z]/.test(plainText(next)) ? onOneLine(next.children) : undefined;
  const isCut =
    block.type === "math" || words.endsWith(":") || endsMidSentence(words) || (rest && block.type === "code");
  if (!isCut) return start;
  const inline = asInline(block);
  const last = start.at(-1);
  if (inline === "…")
    return phrasing(start.slice(0, -1), last?.type === "text" ? last.value.replace(/:$/, "") : last, " …");
  const isWhole = !rest || plainText(inline).endsWith(".");
  return phrasing(start, " ", inline, isWhole ? [] : [" ", upToSentenceEnd(rest) ?? [rest, " …"]]);
}

/** The part of a docstring that its summary can come from. Mostly that is the first paragraph alone. */
function openingOf(docstring: string): string {
  const blank = docstring.indexOf("\n\n");
  const opening = docstring.slice(0, blank < 0 ? READ_AHEAD : blank);
  const isSentence = STARTS_WITH_WORD.test(opening) && !UNDERLINE.test(opening) && !VERSION_NOTE.test(opening);
  const isWhole = opening.endsWith(".") || STARTS_ANEW.test(docstring.slice(blank + 2, blank + 5));
  return isSentence && isWhole ? opening : docstring.slice(0, READ_AHEAD);
}

type SummaryContext = Pick<DocContext, "include" | "shared" | "section" | "describesValue">;

/** The first sentence of a docstring, for lists of objects. Most are plain words, which need no parse. */
export function summarise(docstring: string, style: DocContext["style"], more?: SummaryContext): Inline[] {
  const plain = PLAIN_SENTENCE.exec(docstring)?.[0].replaceAll("\n", " ");
  const isSummary = plain && SENTENCE_END.test(plain) && !VERSION_NOTE.test(plain) && !OPENS_WITH_TITLE.test(docstring);
  return isSummary ? phrasing(plain) : parseSummary(docstring, style, more);
}

export function parseSummary(docstring: string, style: DocContext["style"], more?: SummaryContext): Inline[] {
  const unlinked = { resolve: () => undefined, anchor: () => undefined };
  const sections = parseDocstring(openingOf(docstring), {
    ...more,
    ...unlinked,
    style,
    isPageText: true,
    isSummary: true,
  });
  const [first, second] = sections.map((section) =>
    section.role === "text" ? section.blocks.filter((block) => !isAside(block)) : undefined,
  );
  const blocks = first?.length ? first : ((first && second) ?? resultInWords(sections));
  const lead = blocks.slice(0, 2).find(({ type }) => type === "paragraph") ?? blocks[0];
  if (lead?.type === "code" && !lead.value.includes("\n") && lead.lang === "python") return [code(lead.value)];
  if (lead?.type !== "paragraph" && lead?.type !== "heading") return [];
  const words = onOneLine(lead.children);
  // `**Arguments:**` only opens a list.
  if (titleKind(plainText(words).replace(/:$/, ""))) return [];
  if (lead.type === "heading") return upToSentenceEnd(words) ?? words;
  return upToSentenceEnd(words) ?? throughBlock(words, blocks.slice(blocks.indexOf(lead) + 1));
}
