import {
  type Clause,
  type Collection,
  type Expression,
  type Keyword,
  literalType,
  type ReplacementField,
  type Shape,
} from "../../model/expression.js";
import { memoize } from "../../model/memoize.js";
import { isDottedName } from "../../model/names.js";
import { parseExpression, type SyntaxNode } from "./expression-tree.js";
import { flatten } from "./flatten.js";
import { identifier } from "./identifier.js";
import { stringPieces } from "./literals.js";
import { inside, splitAt } from "./tokens.js";

const MAX_DEPTH = 100;
const MAX_CACHED = 100_000;
const CONSTANTS = new Map([
  ["True", true],
  ["False", false],
  ["None", null],
]);
/** `12`, `-1.5`, `1_000`. */
const PLAIN_NUMBER = /^-?\d[\d_]*(?:\.\d+)?$/;
/** `1`, `-.5`, `rb"` or `True`. */
const LITERAL_START = /^(?:[-+.\d]|[a-zA-Z]{0,2}["']|True$|False$)/;
const BRACKETS_AND_SPACE = /[()\s]+/g;
const COLLECTIONS: Record<string, Collection> = {
  list: "list",
  list_pattern: "list",
  set: "set",
  tuple: "tuple",
  tuple_pattern: "tuple",
  pattern_list: "tuple",
};
const COMPREHENSIONS: Record<string, "list" | "set" | "dict" | "generator"> = {
  list_comprehension: "list",
  set_comprehension: "set",
  dictionary_comprehension: "dict",
  generator_expression: "generator",
};

/** The tree of an expression. Equal texts share one tree, which therefore must not be changed. */
export const expressionOf = memoize(MAX_CACHED, (text): Expression => read(flatten(text), 0, 0));

/** The type of a plain literal. */
export function literalTypeOf(text: string): string | undefined {
  const content = inside(text, "([{");
  if (content === undefined) return LITERAL_START.test(text) ? literalType(expressionOf(text)) : undefined;
  // A display can be a long table, and its first item tells its type without a parse.
  const [first = ""] = splitAt(content, ",", 1);
  if (text.startsWith("(")) return content === "" || first !== content ? "tuple" : literalTypeOf(content);
  if (text.startsWith("[")) return "list";
  return content === "" || first.startsWith("**") || splitAt(first, ":").length > 1 ? "dict" : "set";
}

/** The dotted name that an expression starts with, if it is that name or calls or subscripts it. It takes no parse. */
export function leadingName(text: string): string | undefined {
  const bracket = text.search(/[([]/);
  const head = bracket < 0 ? text : text.slice(0, bracket).trimEnd();
  return isDottedName(head) ? head : undefined;
}

/** Whether a text is `name(...)` and nothing more. It takes no parse. */
export function isPlainCall(text: string): boolean {
  const name = leadingName(text);
  return name !== undefined && inside(text.slice(name.length), "(") !== undefined;
}

function read(text: string, start: number, depth: number): Expression {
  const plain = depth > MAX_DEPTH || !text ? { kind: "opaque" as const } : plainShape(text, start, depth);
  if (plain) return { text, start, ...plain };
  const node = parseExpression(text);
  const expression = node && new TreeReader(text, start).expression(node, depth);
  // The grammar takes a lone `*items` in parentheses for a tuple.
  const [only, another] = expression?.kind === "tuple" ? expression.items : [];
  return (only?.text === text && !another ? only : expression) ?? { kind: "opaque", text, start };
}

/** Names and plain literals, which are most expressions, need no parser. */
function plainShape(text: string, start: number, depth: number): Shape | undefined {
  if (PLAIN_NUMBER.test(text)) return numberShape(text);
  if (!isDottedName(text)) return stringShape(text, start, depth);
  const dot = text.lastIndexOf(".");
  const name = identifier(text.slice(dot + 1));
  if (dot >= 0) return { kind: "attribute", owner: read(text.slice(0, dot), start, depth + 1), name };
  const value = CONSTANTS.get(name);
  return value === undefined ? { kind: "name", name } : { kind: "constant", value };
}

function numberShape(text: string): Shape {
  const digits = text.replaceAll("_", "").toLowerCase();
  const isFloat = !digits.includes("x") && /[.e]/.test(digits);
  const type = digits.endsWith("j") ? "complex" : isFloat ? "float" : "int";
  return { kind: "number", type, value: Number(digits.replace(/[jl]$/, "")) };
}

function stringShape(text: string, start: number, depth: number): Shape | undefined {
  const string = stringPieces(text);
  if (!string) return undefined;
  if (string.type === "bytes" || string.type === "template")
    return { kind: string.type === "bytes" ? "bytes" : "opaque" };
  if (string.type === "plain") return { kind: "string", value: string.pieces.join("") };
  const parts = string.pieces.map((piece): string | ReplacementField =>
    typeof piece === "string"
      ? piece
      : { value: read(piece.code, start + piece.start, depth + 1), format: piece.format },
  );
  return { kind: "f-string", parts };
}

class TreeReader {
  constructor(
    private readonly source: string,
    private readonly base: number,
  ) {}

  expression(node: SyntaxNode, depth: number): Expression {
    const [inner] = node.children;
    if (node.type === "parenthesized_expression" && inner) return this.expression(inner, depth);
    const text = this.source.slice(node.start, node.end);
    const start = this.base + node.start;
    return { text, start, ...(depth > MAX_DEPTH ? { kind: "opaque" } : this.shape(node, text, depth + 1)) };
  }

  private shape(node: SyntaxNode, text: string, depth: number): Shape {
    const { type, children } = node;
    const part = (index: number): Expression => this.expression(children.at(index) as SyntaxNode, depth);
    const items = (nodes = children): Expression[] => nodes.map((child) => this.item(child, depth));
    const collection = COLLECTIONS[type];
    if (collection) return { kind: collection, items: items() };
    const comprehension = COMPREHENSIONS[type];
    if (comprehension) {
      return { kind: "comprehension", of: comprehension, item: part(0), clauses: this.clauses(children, depth) };
    }
    switch (type) {
      case "identifier":
      case "true":
      case "false":
      case "none":
      case "string":
        return plainShape(text, this.base + node.start, depth) ?? { kind: "opaque" };
      case "integer":
      case "float":
        return numberShape(text);
      case "ellipsis":
        return { kind: "ellipsis" };
      case "attribute":
        return { kind: "attribute", owner: part(0), name: identifier(part(1).text) };
      case "subscript":
        return { kind: "subscript", owner: part(0), items: items(children.slice(1)) };
      case "slice":
        return this.slice(node, depth);
      case "call":
        return this.call(part(0), children[1] as SyntaxNode, depth);
      case "dictionary":
        return { kind: "dict", items: items() };
      case "pair":
        return { kind: "pair", key: part(0), value: part(1) };
      case "list_splat":
      case "list_splat_pattern":
        return { kind: "starred", value: part(0) };
      case "dictionary_splat":
        return { kind: "double-starred", value: part(0) };
      case "not_operator":
        return { kind: "unary", operator: "not", value: part(0) };
      case "unary_operator":
        return signed(text.charAt(0), part(0));
      case "binary_operator":
      case "boolean_operator":
        return this.operation(node, depth);
      case "comparison_operator":
        return {
          kind: "comparison",
          operators: children.slice(1).map((_, i) => this.operator(node, i)),
          items: items(),
        };
      case "conditional_expression":
        return { kind: "conditional", whenTrue: part(0), test: part(1), whenFalse: part(2) };
      case "lambda":
        return { kind: "lambda", parameters: children.length > 1 ? part(0).text : "", value: part(-1) };
      case "named_expression":
        return { kind: "named", name: part(0).text, value: part(1) };
      default:
        return { kind: "opaque" };
    }
  }

  /** In some places the grammar binds `*` tighter than Python does, and reads `*a.b` as `(*a).b`. */
  private item(node: SyntaxNode, depth: number): Expression {
    if (this.source[node.start] !== "*" || node.type.includes("splat")) return this.expression(node, depth);
    const text = this.source.slice(node.start, node.end);
    const start = this.base + node.start;
    return { kind: "starred", text, start, value: read(text.slice(1), start + 1, depth + MAX_DEPTH / 4) };
  }

  private operator({ children }: SyntaxNode, index: number): string {
    const between = this.source.slice(children[index]?.end, children[index + 1]?.start);
    return between.replace(BRACKETS_AND_SPACE, " ").trim();
  }

  private operation(node: SyntaxNode, depth: number): Shape {
    const operator = this.operator(node, 0);
    const operands: SyntaxNode[] = [];
    let left = node;
    for (; left.type === node.type && this.operator(left, 0) === operator; left = left.children[0] as SyntaxNode) {
      operands.push(left.children[1] as SyntaxNode);
    }
    const items = [left, ...operands.reverse()].map((operand) => this.expression(operand, depth));
    return { kind: "operation", operator, items };
  }

  private slice({ start, children }: SyntaxNode, depth: number): Shape {
    const bounds: (Expression | undefined)[] = [];
    let colons = 0;
    for (const [index, child] of children.entries()) {
      colons += this.source.slice(children[index - 1]?.end ?? start, child.start).split(":").length - 1;
      bounds[colons] = this.expression(child, depth);
    }
    return { kind: "slice", lower: bounds[0], upper: bounds[1], step: bounds[2] };
  }

  private call(callee: Expression, list: SyntaxNode, depth: number): Shape {
    const items: Expression[] = [];
    const keywords: Keyword[] = [];
    for (const argument of list.type === "argument_list" ? list.children : [list]) {
      const [name, value] = argument.type === "keyword_argument" ? argument.children : [];
      if (name && value) {
        keywords.push({ name: this.expression(name, depth).text, value: this.expression(value, depth) });
      } else {
        items.push(this.item(argument, depth));
      }
    }
    return { kind: "call", callee, items, keywords };
  }

  private clauses(nodes: SyntaxNode[], depth: number): Clause[] {
    const clauses: Clause[] = [];
    for (const { children } of nodes.slice(1)) {
      const [first, source] = children.map((child) => this.expression(child, depth));
      if (first && source) {
        clauses.push({ target: first, source, tests: [] });
      } else if (first) {
        clauses.at(-1)?.tests.push(first);
      }
    }
    return clauses;
  }
}

function signed(operator: string, value: Expression): Shape {
  if (value.kind !== "number" || operator === "~") return { kind: "unary", operator, value };
  return { kind: "number", type: value.type, value: operator === "-" ? -value.value : value.value };
}
