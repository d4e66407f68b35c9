import { characterNamed } from "../../extract/syntax/character-names.js";
import { code, type Inline, linked, phrasing, strong } from "../nodes.js";
import type { Reader } from "../reader.js";
import type { InlineRule } from "./cursor.js";
import { addressOf, crossReference, isWebAddress, linkTo, splitTarget } from "./references.js";

const ESCAPES = new Map([
  ["lb", "{"],
  ["rb", "}"],
]);
const SYMBOLS = new Map(
  Object.entries({
    "<-": "←",
    "->": "→",
    "^": "↑",
    v: "↓",
    "<=": "≤",
    ">=": "≥",
    larr: "←",
    rarr: "→",
    harr: "↔",
    le: "≤",
    ge: "≥",
    ne: "≠",
    infinity: "∞",
    infin: "∞",
    sum: "∑",
    prod: "∏",
    integral: "∫",
    times: "×",
    copy: "©",
    lambda: "λ",
  }),
);
const NESTED = /(?<![\w\\])[CLUIBM]\{([^{}]*)\}|E\{(lb|rb|.)\}/g;

/** Markup inside code cannot be shown, so it leaves its text. */
function plain(content: string): string {
  return content.replace(NESTED, (_, inner?: string, escaped?: string) =>
    inner === undefined ? (ESCAPES.get(escaped ?? "") ?? escaped ?? "") : (splitTarget(inner).title ?? inner),
  );
}

function symbol(name: string): string {
  return (
    SYMBOLS.get(name) ?? characterNamed(`GREEK ${/^[A-Z]/.test(name) ? "CAPITAL" : "SMALL"} LETTER ${name}`) ?? name
  );
}

function address(content: string, reader: Reader): Inline[] {
  const { title, target } = splitTarget(content);
  const given = target.replace(/^(?:URI|URL):/, "").replace(/\s+/g, "");
  const scheme = /^[\w.+-]+@[\w.-]+$/.test(given)
    ? "mailto:"
    : /^[\w-]+(?:\.[\w-]+)+(?:\/|$)/.test(given)
      ? "http://"
      : "";
  if (!title && !isWebAddress(scheme + given)) return reader.inline(content);
  return linkTo(reader, scheme + given, title ? reader.inline(title) : phrasing(given));
}

const TAGS: Record<string, (content: string, reader: Reader) => Inline[]> = {
  B: (content, reader) => [strong(reader.inline(content))],
  C: (content, reader) => linked(addressOf(reader, plain(content), "casual"), code(plain(content))),
  E: (content) => phrasing(ESCAPES.get(content) ?? content),
  G: (content) => phrasing(content),
  I: (content, reader) => [{ type: "emphasis", children: reader.inline(content) }],
  L: (content, reader) => crossReference(reader, content.includes("<") ? content : plain(content)),
  M: (content) => [
    { type: "inlineMath", value: plain(content).replace(/S\{([^{}]*)\}/g, (_, name: string) => symbol(name)) },
  ],
  S: (content) => phrasing(symbol(content)),
  U: address,
  X: (content, reader) => [{ type: "emphasis", children: reader.inline(content) }],
};

/** Epytext's `C{...}` and its kin. */
export const epytext: InlineRule = (cursor, index) => {
  const { text, reader } = cursor;
  const close = cursor.closing(index + 1);
  const read = TAGS[text.charAt(index)];
  if (close < 0 || !read || !reader.isEpytext) return undefined;
  const content = text.slice(index + 2, close).trim();
  return { nodes: content ? read(content, reader) : [], end: close + 1 };
};
