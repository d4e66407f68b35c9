import { decodeNamedCharacterReference } from "decode-named-character-reference";
import { code, type Inline, linked, phrasing, strong } from "../nodes.js";
import type { Reader } from "../reader.js";
import type { InlineRule } from "./cursor.js";
import { addressOf, crossReference, isWebAddress, linkTo, splitTarget } from "./references.js";

const ESCAPES = new Map([
  ["lb", "{"],
  ["rb", "}"],
]);
/** Epytext's other symbols have the names of HTML's entities. */
const SYMBOLS = new Map(
  Object.entries({
    "<-": "←",
    "->": "→",
    "^": "↑",
    v: "↓",
    "<=": "≤",
    ">=": "≥",
    infinity: "∞",
    integral: "∫",
    product: "∏",
  }),
);
/** `name@example.org`. */
const MAIL_ADDRESS = /^[\w.+-]+@[\w.-]+$/;
/** `example.org` or `example.org/a`. */
const BARE_HOST = /^[\w-]+(?:\.[\w-]+)+(?:\/|$)/;
/** `S{alpha}`. */
const SYMBOL = /S\{([^{}]*)\}/g;
/** `C{text}` with no braces inside, or `E{lb}`. */
const NESTED = /(?<![\w\\])[CLUIBM]\{([^{}]*)\}|E\{(lb|rb|.)\}/g;

/** Markup inside code cannot be shown, so it leaves its text. */
function plain(content: string): string {
  return content.replace(NESTED, (_, inner?: string, escaped?: string) =>
    inner === undefined ? (ESCAPES.get(escaped ?? "") ?? escaped ?? "") : (splitTarget(inner).title ?? inner),
  );
}

function symbol(name: string): string {
  return SYMBOLS.get(name) ?? (decodeNamedCharacterReference(name) || name);
}

function address(content: string, reader: Reader): Inline[] {
  const { title, target } = splitTarget(content);
  const given = target.replace(/^(?:URI|URL):/, "").replace(/\s+/g, "");
  const scheme = MAIL_ADDRESS.test(given) ? "mailto:" : BARE_HOST.test(given) ? "http://" : "";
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
  M: (content) => [{ type: "inlineMath", value: plain(content).replace(SYMBOL, (_, name: string) => symbol(name)) }],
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
