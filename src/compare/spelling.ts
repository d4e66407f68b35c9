/** One spelling for expressions that mean the same, so that reformatting is no change. */

import { expressionOf } from "../extract/syntax/expression.js";
import { dottedName, type Expression, partsOf } from "../model/expression.js";
import { compareText, lastPart } from "../model/names.js";

const BUILTIN_GENERICS = /^(?:List|Dict|Set|FrozenSet|Tuple|Type|Deque|DefaultDict)$/;

/** What tells a node from others of its kind, apart from the expressions inside it. */
function ownMarks(node: Expression): unknown {
  switch (node.kind) {
    case "string":
    case "constant":
      return node.value;
    case "number":
      return [node.type, Number.isSafeInteger(node.value) ? node.value : node.text.toLowerCase().replaceAll("_", "")];
    case "name":
    case "attribute":
    case "named":
      return node.name;
    case "call":
      return node.keywords.map(({ name }) => name);
    case "unary":
    case "operation":
      return node.operator;
    case "comparison":
      return node.operators;
    default:
      return "items" in node || node.kind === "pair" ? "" : node.text.replace(/\s+/g, "").replaceAll("'", '"');
  }
}

function canonicalValue(node: Expression): string {
  return `${node.kind}${JSON.stringify(ownMarks(node))}(${partsOf(node).map(canonicalValue).join()})`;
}

function alternatives(type: Expression): string[] {
  if (type.kind === "operation" && type.operator === "|") return type.items.flatMap(alternatives);
  if (type.kind === "list") return [`[${type.items.map(canonicalType).join()}]`];
  const dotted = type.kind === "constant" ? type.text : dottedName(type.kind === "subscript" ? type.owner : type);
  if (dotted === undefined) return [canonicalValue(type)];
  const written = lastPart(dotted);
  const name = written === "Text" ? "str" : BUILTIN_GENERICS.test(written) ? written.toLowerCase() : written;
  if (type.kind !== "subscript") return [name];
  const { items } = type;
  if (name === "Optional" || name === "Union")
    return [...items.flatMap(alternatives), ...(name === "Union" ? [] : ["None"])];
  if (name === "Literal") return items.map((item) => `Literal[${canonicalValue(item)}]`);
  return name === "Annotated"
    ? items.slice(0, 1).flatMap(alternatives)
    : [`${name}[${items.map(canonicalType).join()}]`];
}

/** `Optional[typing.List[int]]` and `None | list[int]` come out the same. */
function canonicalType(type: Expression): string {
  return [...new Set(alternatives(type))].sort(compareText).join("|");
}

function areAlike(
  left: string | undefined,
  right: string | undefined,
  canonical: (node: Expression) => string,
): boolean {
  if (left === right || left === undefined || right === undefined) return left === right;
  return canonical(expressionOf(left)) === canonical(expressionOf(right));
}

export function sameType(left: string | undefined, right: string | undefined): boolean {
  return areAlike(left, right, canonicalType);
}

/** Whether every alternative of one type is also one of another. No annotation takes anything. */
export function isWithinType(narrow: string | undefined, wide: string | undefined): boolean {
  const taken = alternatives(expressionOf(wide ?? "Any"));
  if (taken.includes("Any") || taken.includes("object")) return true;
  return alternatives(expressionOf(narrow ?? "Any")).every((alternative) => taken.includes(alternative));
}

export function sameValue(left: string | undefined, right: string | undefined): boolean {
  return areAlike(left, right, canonicalValue);
}
