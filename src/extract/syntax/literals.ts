import { characterNamed } from "./character-names.js";
import { flatten } from "./flatten.js";
import { fieldEnd, stringEnd } from "./string-end.js";
import { depthChange, groupEnd, inside, typeTokens } from "./tokens.js";

const SIMPLE_ESCAPES: Record<string, string> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
/** `\101`, `\x41`, `\u0041`, `\U00000041`, `\N{BULLET}`, or a backslash and any one character. */
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|N\{([^{}\n]+)\}|[\s\S])/g;
/** `"a b"` in `Literal["a b"]`. */
const QUOTED = /(["']).*?\1/g;
/** Two words with only space between them, as in `free text`. */
const ADJACENT_WORDS = /\w\s+\w/;

function applyEscapes(text: string): string {
  return text.replace(ESCAPE, (whole, octal?: string, byte?: string, short?: string, long?: string, name?: string) => {
    if (name) return characterNamed(name) ?? whole;
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? short ?? long ?? "", 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (SIMPLE_ESCAPES[whole.charAt(1)] ?? whole);
  });
}

/** A replacement field of an f-string: its code, where that starts, and what follows it. */
interface FieldText {
  code: string;
  start: number;
  format: string;
}

export interface StringPieces {
  type: "plain" | "formatted" | "bytes" | "template";
  pieces: (string | FieldText)[];
}

/** The prefix and the quote of a literal, such as `rb"` or `'''`, after any space. */
const OPENING = /\s*([rubft]{0,2})("""|'''|"|')/iy;
/** In an f-string, the `{` that opens a field, and the braces that do not: `{{`, `}}`, `\N{BULLET}`. */
const BRACE = /\\N\{[^{}]*\}|\{\{|\}\}|\{/g;
/** What ends a field's code: `!r`, `:>8`, the `=` of `{x=}`. Strings and brackets are passed over. */
const FIELD_LANDMARK = /[=!<>]=|[!:="'([{]/g;

function fieldText(text: string, start: number, end: number): FieldText {
  const content = text.slice(start, end);
  FIELD_LANDMARK.lastIndex = 0;
  let mark = FIELD_LANDMARK.exec(content);
  for (; mark && !["!", ":", "="].includes(mark[0]); mark = FIELD_LANDMARK.exec(content)) {
    if (mark[0].length === 1) FIELD_LANDMARK.lastIndex = groupEnd(content, mark.index);
  }
  const code = content.slice(0, mark?.index);
  return {
    code: code.trim(),
    start: start + code.length - code.trimStart().length,
    format: content.slice(code.length),
  };
}

function formattedPieces(
  text: string,
  start: number,
  end: number,
  decode: (text: string) => string,
): (string | FieldText)[] {
  const pieces: (string | FieldText)[] = [];
  const body = text.slice(start, end);
  let done = 0;
  BRACE.lastIndex = 0;
  for (let brace = BRACE.exec(body); brace; brace = BRACE.exec(body)) {
    if (brace[0].length > 2) continue;
    pieces.push(decode(body.slice(done, brace.index + brace[0].length - 1)));
    const close = brace[0] === "{" ? fieldEnd(body, brace.index) : brace.index + 1;
    if (close < 0) return pieces;
    if (brace[0] === "{") pieces.push(fieldText(text, start + brace.index + 1, start + close));
    BRACE.lastIndex = done = close + 1;
  }
  return [...pieces, decode(body.slice(done))];
}

/** Reads a text that is one string literal, or adjacent ones. */
export function stringPieces(text: string): StringPieces | undefined {
  let string: StringPieces | undefined;
  for (let index = 0; index < text.length; ) {
    OPENING.lastIndex = index;
    const [, written = "", quote] = OPENING.exec(text) ?? [];
    const start = OPENING.lastIndex;
    index = quote ? stringEnd(text, start - quote.length) : -1;
    if (!quote || index < 0) return undefined;
    const prefix = written.toLowerCase();
    const decode = (body: string): string => (prefix.includes("r") || !body.includes("\\") ? body : applyEscapes(body));
    string ??= { type: "plain", pieces: [] };
    if (prefix.includes("f")) {
      string.type = "formatted";
      for (const piece of formattedPieces(text, start, index - quote.length, decode)) string.pieces.push(piece);
    } else {
      if (/[bt]/.test(prefix)) string.type = prefix.includes("b") ? "bytes" : "template";
      string.pieces.push(decode(text.slice(start, index - quote.length)));
    }
  }
  return string;
}

/** The value of a plain string expression: one literal, or adjacent ones, in parentheses or not. */
export function stringValue(expression: string): string | undefined {
  const enclosed = inside(expression, "(");
  if (enclosed) return stringValue(flatten(enclosed));
  const string =
    stringPieces(expression) ?? (expression.includes("\\\n") ? stringPieces(flatten(expression)) : undefined);
  return string?.type === "plain" ? string.pieces.join("") : undefined;
}

/** Drops the quotes of forward references. Strings that are values, as in `Literal["a"]`, keep theirs. `formOf` tells which of typing's forms a name stands for. */
export function unquoteAnnotation(annotation: string, formOf: (name: string) => string | undefined): string {
  if (!/["']/.test(annotation)) return annotation;
  const holders: string[] = [];
  let previous = "";
  let result = "";
  let done = 0;
  let offset = 0;
  for (const token of typeTokens(annotation)) {
    const change = depthChange(token);
    if (change > 0) holders.push(token.text === "[" ? (formOf(previous) ?? "") : "call");
    if (change < 0) holders.pop();
    if (token.text === "," && holders.at(-1) === "Annotated") holders[holders.length - 1] = "call";
    const mayBeType = token.type === "string" && !holders.includes("Literal") && !holders.includes("call");
    const value = mayBeType ? stringValue(token.text)?.trim() : undefined;
    // Python 3 allowed any text as an annotation; without its quotes prose would read as code.
    const isType = value && !ADJACENT_WORDS.test(value.replace(QUOTED, ""));
    if (isType) result += annotation.slice(done, offset) + unquoteAnnotation(flatten(value), formOf);
    offset += token.text.length;
    if (isType) done = offset;
    previous = token.text;
  }
  return result + annotation.slice(done);
}
