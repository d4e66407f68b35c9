import { stringValue } from "../extract/syntax/literals.js";
import { inside, parseCall, splitAt } from "../extract/syntax/tokens.js";
import { isDottedName, lastPart, parentName } from "../model/names.js";

/** The names in the sequence that a dotted name refers to. */
export type ListLookUp = (dotted: string) => string[] | undefined;

const COLLECTORS = new Set(["list", "tuple", "set", "frozenset", "sorted"]);
const MAX_DEPTH = 50;

function concatenate(parts: (string[] | undefined)[]): string[] | undefined {
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function singleName(expression: string): string[] | undefined {
  if (isDottedName(expression) && lastPart(expression) === "__name__") return [lastPart(parentName(expression))];
  const value = stringValue(expression.replace(/^str\((.*)\)$/, "$1"));
  return value === undefined ? undefined : [value];
}

/** Works out an expression that builds a list of names, or gives up. Nothing is run. */
export function evaluateNames(expression: string, lookUp: ListLookUp, depth = 0): string[] | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const evaluate = (text: string): string[] | undefined => evaluateNames(text, lookUp, depth + 1);
  if (isDottedName(expression)) return lookUp(expression);

  const items = splitAt(expression, ",");
  if (items[0] !== expression) {
    return concatenate(items.map((item) => (item.startsWith("*") ? evaluate(item.slice(1).trim()) : singleName(item))));
  }
  const terms = splitAt(expression, "+").flatMap((term) => splitAt(term, "|"));
  if (terms.length > 1) return concatenate(terms.map(evaluate));

  const content = inside(expression, "([{");
  if (content !== undefined) {
    if (content === "") return [];
    return evaluate(expression.startsWith("(") || content.endsWith(",") ? content : `${content},`);
  }
  const [, receiver = "", separator] = /^(.*)\.split\((.*)\)$/s.exec(expression) ?? [];
  const text = stringValue(receiver);
  if (text !== undefined) {
    return text
      .split(stringValue(separator ?? "") ?? /\s+/)
      .map((name) => name.trim())
      .filter(Boolean);
  }

  const call = parseCall(expression.replace(/\[:\]$/, ".copy()"));
  if (call && lastPart(call.callee) === "copy") return lookUp(parentName(call.callee));
  if (call && COLLECTORS.has(call.callee)) return evaluate(call.positional[0] ?? "[]");
  // `__all__ = ("name")` lacks its comma, but what was meant is plain.
  return singleName(expression);
}
