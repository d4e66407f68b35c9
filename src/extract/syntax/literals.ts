import { lastPart } from "../../model/names.js";
import { characterNamed } from "./character-names.js";
import { stringEnd } from "./string-end.js";
import { depthChange, flatten, inside, splitAt, tokenize } from "./tokens.js";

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
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|N\{([^{}\n]+)\}|[\s\S])/g;

function applyEscapes(text: string): string {
  return text.replace(ESCAPE, (whole, octal?: string, byte?: string, short?: string, long?: string, name?: string) => {
    if (name) return characterNamed(name) ?? whole;
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? short ?? long ?? "", 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (SIMPLE_ESCAPES[whole.charAt(1)] ?? whole);
  });
}

function literalValue(literal: string): string | undefined {
  const [opening, prefix = "", quote = ""] = /^([ur]{0,2})("""|'''|"|')/i.exec(literal) ?? [];
  if (!opening || literal.length < opening.length + quote.length || !literal.endsWith(quote)) return undefined;
  const body = literal.slice(opening.length, -quote.length);
  return /r/i.test(prefix) || !body.includes("\\") ? body : applyEscapes(body);
}

/** The value of a plain string expression: one literal, or adjacent ones, in parentheses or not. */
export function stringValue(expression: string): string | undefined {
  const quote = /^[ur]{0,2}["']/i.exec(expression)?.[0].length;
  if (quote && stringEnd(expression, quote - 1) === expression.length) return literalValue(expression);
  if (!quote) {
    const enclosed = inside(expression, "(");
    return enclosed ? stringValue(flatten(enclosed)) : undefined;
  }
  let value = "";
  for (const token of tokenize(expression)) {
    const part = token.type === "string" ? literalValue(token.text) : undefined;
    if (part === undefined && token.type !== "space") return undefined;
    value += part ?? "";
  }
  return value;
}

const LITERAL_TYPES: [RegExp, string][] = [
  [/^(?:True|False)$/, "bool"],
  [/^[-+]?(?:\d[\d_]*|0[xob][\da-f_]+)L?$/i, "int"],
  [/^[-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?$/i, "float"],
  [/^[-+]?[\d._]+(?:e[-+]?\d+)?j$/i, "complex"],
];

/** The type of a plain literal. */
export function literalType(value: string): string | undefined {
  const simple = LITERAL_TYPES.find(([pattern]) => pattern.test(value));
  if (simple) return simple[1];
  const content = inside(value, "([{");
  if (content === undefined) {
    if (!/^[a-z]{0,2}["']/i.test(value)) return undefined;
    if ([...tokenize(value)].some(({ type }) => type !== "string" && type !== "space")) return undefined;
    return /^r?t/i.test(value) ? undefined : /^r?b/i.test(value) ? "bytes" : "str";
  }
  if (value.startsWith("[")) return "list";
  const [first = ""] = splitAt(content, ",");
  if (value.startsWith("(")) return content === "" || first !== content ? "tuple" : literalType(content);
  return content === "" || first.startsWith("**") || splitAt(first, ":").length > 1 ? "dict" : "set";
}

/** Drops the quotes of forward references. Strings that are values, as in `Literal["a"]`, keep theirs. */
export function unquoteAnnotation(annotation: string): string {
  if (!/["']/.test(annotation)) return annotation;
  const holders: string[] = [];
  let previous = "";
  let result = "";
  for (const token of tokenize(annotation)) {
    const change = depthChange(token);
    if (change > 0) holders.push(token.text === "[" ? lastPart(previous) : "call");
    if (change < 0) holders.pop();
    if (token.text === "," && holders.at(-1) === "Annotated") holders[holders.length - 1] = "call";
    const isValue = holders.includes("Literal") || holders.includes("call");
    const value = token.type === "string" && !isValue ? literalValue(token.text)?.trim() : undefined;
    // Python 3 allowed any text as an annotation; without its quotes prose would read as code.
    const isType = value && !/\w\s+\w/.test(value.replace(/(["']).*?\1/g, ""));
    result += isType ? unquoteAnnotation(flatten(value)) : token.text;
    previous = token.text;
  }
  return result;
}
