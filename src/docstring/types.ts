import { tokenize } from "../extract/syntax/tokens.js";
import { code, type Inline, link, phrasing } from "./nodes.js";
import type { DocContext, Reader } from "./reader.js";
import type { DocEntry } from "./sections.js";

const OPTIONAL = /(?:^|, *| +)\(optional\)|(?:^|, *)optional\b(?! *\[)| optional$/i;
const DEFAULT = /(?:^|[,;]? *\(|[,;] *)defaults?(?: *[=:] *| +(?:is |to )?)(.+)$/i;
const MARKUP = /`|\b[CLIU]\{|\]\[|\]\(|\$.+\$/;
const MAX_LENGTH = 600;

/** Python text as code, in which the project's own names are links. */
export function linkedCode(text: string, resolve: DocContext["resolve"]): Inline[] {
  const parts: Inline[] = [];
  for (const token of tokenize(text)) {
    const url = token.type === "name" ? resolve(token.text, "type") : undefined;
    parts.push(url ? link(url, code(token.text)) : code(token.text));
  }
  // A space at the edge of a span looks like a gap in it.
  return phrasing(
    phrasing(parts).map((node) => {
      if (node.type !== "inlineCode" || node.value.trim() === node.value) return node;
      const value = node.value.trim();
      return [node.value.startsWith(" ") ? " " : "", code(value), value && node.value.endsWith(" ") ? " " : ""];
    }),
  );
}

/** Whether text could be a type, as opposed to the start of a sentence. */
export function looksLikeType(text: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  let outer = text.replace(/(?::[\w:]+:)?`+[^`]*`+|"[^"]*"|'[^']*'/g, "T");
  for (let pass = 0; pass < 6; pass++) outer = outer.replace(/\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}/g, "T");
  return /^[~\w.*-]+(?:(?: *[|,/] *| (?:or|of|->) |, or )[~\w.-]+)*$/.test(outer);
}

/** Reads a type as docstrings write it, such as `int, optional (default=3)`. */
export function readType(written: string, reader: Reader): Pick<DocEntry, "type" | "optional" | "default"> {
  let text = written.trim();
  if (text.length > MAX_LENGTH) return { type: reader.inline(text) };
  const [clause, value = ""] = DEFAULT.exec(text) ?? [];
  const inParentheses = clause !== undefined && /^[,; ]*\(/.test(clause);
  const given = (inParentheses ? value.replace(/\)\.?$/, "") : value).trim().replace(/^`+([^`]*)`+$/, "$1");
  const isValue =
    clause !== undefined &&
    !MARKUP.test(given) &&
    (!inParentheses || /\)\.?$/.test(value)) &&
    given.split(" ").length <= 4;
  if (isValue) text = text.slice(0, -clause.length);
  const optional = OPTIONAL.test(text);
  text = text.replace(OPTIONAL, "").replace(/^[, ]+|[, ]+$/g, "");
  const literal = /^(`+)([^`]+)\1$/.exec(text)?.[2];
  const isCode = !MARKUP.test(text) && (looksLikeType(text) || text.split(" ").length <= 6);
  const type =
    isCode || (literal && !literal.startsWith("~"))
      ? linkedCode(literal ?? text, reader.context.resolve)
      : reader.inline(text);
  return { type: type.length > 0 ? type : undefined, optional, default: isValue ? given : undefined };
}
