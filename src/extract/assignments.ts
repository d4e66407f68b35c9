import type { Node } from "web-tree-sitter";
import type { ExportStep, TypeAliasDefinition, VariableDefinition } from "../model/module.js";
import { isDottedName, lastPart } from "../model/names.js";
import { docComment, readerText, typeComment } from "./comments.js";
import { unquoteAnnotation } from "./literals.js";
import { typeParametersAt } from "./signatures.js";
import { childrenOf, type Source } from "./source.js";
import { inside, parseCall, splitAt } from "./tokens.js";

const UNPACKING_TYPES = ["pattern_list", "tuple_pattern", "list_pattern"];
const LIST_METHODS: Record<string, [ExportStep["operation"], takesOneName: boolean]> = {
  "__all__.append": ["add", true],
  "__all__.insert": ["add", true],
  "__all__.add": ["add", true],
  "__all__.extend": ["add", false],
  "__all__.update": ["add", false],
  "__all__.remove": ["remove", true],
};

/** Pairs each target with its value, where the statement shows which that is. */
function pair(source: Source, target: Node, value: string | undefined): [target: string, value: string | undefined][] {
  if (!UNPACKING_TYPES.includes(target.type)) return [[source.name(target).replace(/^\*/, ""), value]];
  const targets = childrenOf(target);
  const values = value === undefined ? [] : splitAt(inside(value, "([") ?? value, ",");
  const matched = values.length === targets.length && !values.some((item) => item.startsWith("*"));
  return targets.flatMap((child, index) => pair(source, child, matched ? values[index] : undefined));
}

/** The variables of an assignment. Their names are the targets as written, such as `self.x`. */
export function readAssignment(source: Source, node: Node): VariableDefinition[] {
  const targets: Node[] = [];
  let right: Node | null = node;
  while (right?.type === "assignment") {
    const left = right.firstChild;
    if (left) targets.push(left);
    right = right.childForFieldName("right");
  }
  const value = right ? source.code(right) : undefined;
  const line = source.lineOf(node);
  const impliedType = typeComment(line);
  const shared = {
    kind: "variable",
    line: line.row,
    endLine: line.endRow,
    annotation: source.annotation(node, "type"),
    impliedType: impliedType && unquoteAnnotation(impliedType),
    doc: docComment(line),
    comment: readerText(line.trailing),
  } as const;
  return targets
    .flatMap((target) => pair(source, target, value))
    .filter(([name]) => isDottedName(name))
    .map(([name, own]) => ({ ...shared, name, value: own }));
}

/** `X: TypeAlias = ...` is an alias, not a variable. */
export function asTypeAlias(variable: VariableDefinition): TypeAliasDefinition | undefined {
  const { name, line, endLine, doc, hidden, annotation, value } = variable;
  if (value === undefined || lastPart(annotation ?? "") !== "TypeAlias") return undefined;
  return { kind: "type-alias", name, line, endLine, doc, hidden, annotation, value: unquoteAnnotation(value) };
}

export function readTypeStatement(source: Source, node: Node): TypeAliasDefinition | undefined {
  const start = source.start(node);
  // The grammar also takes `type(x).a = 1` for an alias.
  const [head, name] = /^type\s+([^\s[(=.]+)/.exec(source.raw(node)) ?? [];
  const value = childrenOf(node).at(-1);
  if (!head || !name || !value) return undefined;
  const line = source.lineOf(node);
  return {
    ...{ kind: "type-alias", name, line: line.row, endLine: line.endRow, doc: docComment(line) },
    typeParameters: typeParametersAt(source, start + head.length, line.end),
    value: unquoteAnnotation(source.code(value)),
  };
}

/** Reads `__all__ += ...` and calls such as `__all__.append(...)`. */
export function readExportChange(statement: string, line: number): ExportStep | undefined {
  const [, operator, operand = ""] = /^__all__\s*([-+|])=\s*(.*)$/s.exec(statement) ?? [];
  if (operator) return { operation: operator === "-" ? "remove" : "add", expression: operand, line };
  const call = parseCall(statement);
  const method = LIST_METHODS[call?.callee ?? ""];
  const argument = call?.positional.at(-1);
  if (!method || argument === undefined) return undefined;
  return { operation: method[0], expression: method[1] ? `[${argument}]` : argument, line };
}
