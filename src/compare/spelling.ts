/** One spelling for expressions that mean the same, so that reformatting is no change. */

import { stringValue } from "../extract/syntax/literals.js";
import { inside, parseCall, splitAt, tokenize } from "../extract/syntax/tokens.js";
import { compareText, isDottedName, lastPart } from "../model/names.js";

const BUILTIN_GENERICS = /^(?:List|Dict|Set|FrozenSet|Tuple|Type|Deque|DefaultDict)$/;
const MAX_DEPTH = 20;

function canonicalValue(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const whole = stringValue(text);
  if (whole !== undefined) return JSON.stringify(whole);
  const enclosed = inside(text, "(");
  const bare = enclosed && splitAt(enclosed, ",")[0] === enclosed ? enclosed : text;
  const tokens = [...tokenize(bare)].filter(({ type }) => type !== "space");
  const pieces = tokens.map(({ type, text: piece }, index) => {
    if (type === "string") return JSON.stringify(stringValue(piece) ?? piece.replaceAll("'", '"'));
    if (type === "number") return piece.toLowerCase().replaceAll("_", "");
    return piece === "," && /^[)\]}]$/.test(tokens[index + 1]?.text ?? "") ? "" : piece;
  });
  return pieces.filter(Boolean).join(" ");
}

function alternatives(text: string, depth: number): string[] {
  if (depth > MAX_DEPTH) return [text];
  const enclosed = inside(text, "(");
  const parts = splitAt(enclosed || text, "|");
  if (parts.length > 1) return parts.flatMap((part) => alternatives(part, depth + 1));
  const generic = parseCall(enclosed || text, "[");
  const written = lastPart(generic?.callee ?? text);
  const name = written === "Text" ? "str" : BUILTIN_GENERICS.test(written) ? written.toLowerCase() : written;
  const items = generic?.positional ?? splitAt(inside(text, "[") ?? "", ",");
  if (!generic && items.length === 0) return [isDottedName(text) ? name : (canonicalValue(text) ?? "")];
  if (name === "Optional" || name === "Union") {
    return [...items, ...(name === "Optional" ? ["None"] : [])].flatMap((item) => alternatives(item, depth + 1));
  }
  if (name === "Literal") return items.map((item) => `Literal[${canonicalValue(item)}]`);
  if (name === "Annotated") return alternatives(items[0] ?? "", depth + 1);
  return [`${generic ? name : ""}[${items.map((item) => canonicalType(item, depth + 1)).join(",")}]`];
}

/** `Optional[typing.List[int]]` and `None | list[int]` come out the same. */
function canonicalType(text: string, depth = 0): string {
  return [...new Set(alternatives(text, depth))].sort(compareText).join("|");
}

export function sameType(left: string | undefined, right: string | undefined): boolean {
  return left === right || (left !== undefined && right !== undefined && canonicalType(left) === canonicalType(right));
}

/** Whether every alternative of one type is also one of another. No annotation takes anything. */
export function isWithinType(narrow: string | undefined, wide: string | undefined): boolean {
  const taken = alternatives(wide ?? "Any", 0);
  if (taken.includes("Any") || taken.includes("object")) return true;
  return alternatives(narrow ?? "Any", 0).every((alternative) => taken.includes(alternative));
}

export function sameValue(left: string | undefined, right: string | undefined): boolean {
  return left === right || canonicalValue(left) === canonicalValue(right);
}
