import { dedent, indentedEnd, indentOf, runEnd } from "../lines.js";
import type { BlockRule } from "../reader.js";
import { codeIn, PROMPT } from "./code.js";
import { FIELD, ITEM } from "./lists.js";
import { startsBlock } from "./paragraphs.js";
import { isPipeTable } from "./tables.js";
import { readsAsProse } from "./wording.js";

/** `:::python`, the first line of indented code in Python-Markdown. */
export const LANGUAGE_LINE = /^:::([\w+#-]+)$/;

/** Indented text is code in Markdown and a quotation in reST, so its content decides. */
export const indented: BlockRule = (lines, index, reader) => {
  const indent = indentOf(lines[index] ?? "");
  if (indent === 0) return undefined;
  const isSession = PROMPT.test(lines[index] ?? "");
  // Output that strays left of its prompt is still part of the session.
  const end = indentedEnd(lines, isSession ? runEnd(lines, index, (line) => !line.startsWith(" ")) : index);
  const body = dedent(lines.slice(index, end));
  const first = body[0]?.trimStart() ?? "";
  const language = body.includes(":::") ? undefined : LANGUAGE_LINE.exec(first)?.[1];
  if (language) return { nodes: codeIn(body.slice(1), language), end };
  const isStructure =
    startsBlock(body, 0) || ITEM.test(first) || FIELD.test(first) || isPipeTable(body, 0) || first.startsWith("$$");
  if (indent >= 2 && !isStructure && !readsAsProse(body)) return { nodes: codeIn(body), end };
  const children = reader.blocks(body);
  const isQuote =
    !isStructure &&
    indent >= 2 &&
    !reader.isEpytext &&
    children.length > 0 &&
    children.every(({ type }) => type === "paragraph");
  return { nodes: isQuote ? [{ type: "blockquote", children }] : children, end };
};
