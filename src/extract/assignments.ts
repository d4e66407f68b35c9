import type { TypeAliasDefinition, VariableDefinition } from "../model/module.js";
import { isDottedName, lastPart } from "../model/names.js";
import type { StatementOf } from "../model/statement.js";
import { docComment, innerDocComments, readerText, typeComment } from "./comments.js";
import { readHeader } from "./signatures.js";
import { identifier } from "./syntax/identifier.js";
import type { LogicalLine } from "./syntax/scan.js";
import { inside, splitAt } from "./syntax/tokens.js";

export function emptyVariable(name: string, line: number, endLine: number): VariableDefinition {
  return { kind: "variable", name, line, endLine };
}

/** Pairs each target with its value, where the statement shows which that is. */
function pair(target: string, value: string | undefined): [target: string, value: string | undefined][] {
  if (isDottedName(target)) return [[identifier(target), value]];
  const targets = splitAt(inside(target, "([") ?? target, ",");
  if (targets[0] === target) return target.startsWith("*") ? pair(target.slice(1), undefined) : [];
  const values = value === undefined ? [] : splitAt(inside(value, "([") ?? value, ",");
  const matched = values.length === targets.length && !values.some((item) => item.startsWith("*"));
  return targets.flatMap((inner, index) => pair(inner, matched ? values[index] : undefined));
}

/** The variables of an assignment. Their names are the targets as written, such as `self.x`. */
export function readAssignment(
  statement: StatementOf<"assign" | "declare">,
  line: LogicalLine,
  source: string,
): VariableDefinition[] {
  const { targets, annotation } = statement;
  const value = statement.kind === "assign" ? statement.value : undefined;
  const impliedType = typeComment(line.trailing);
  const innerDocs =
    line.endRow > line.row && targets[0]?.includes(",")
      ? innerDocComments(source.slice(line.start, line.end), line.row)
      : undefined;
  const pairs = targets.length === 1 ? pair(targets[0] as string, value) : targets.flatMap((one) => pair(one, value));
  return pairs.map(([name, own]) => ({
    kind: "variable",
    name,
    line: line.row,
    endLine: line.endRow,
    doc: innerDocs?.get(name) ?? docComment(line),
    hidden: false,
    annotation,
    impliedType,
    value: own,
    instance: false,
    marked: false,
    comment: readerText(line.trailing),
  }));
}

/** `X: TypeAlias = ...` is an alias, not a variable. */
export function asTypeAlias(variable: VariableDefinition): TypeAliasDefinition | undefined {
  const { name, line, endLine, doc, hidden, annotation, value } = variable;
  if (value === undefined || lastPart(annotation ?? "") !== "TypeAlias") return undefined;
  return { kind: "type-alias", name, line, endLine, doc, hidden, annotation, value };
}

export function readTypeStatement(statement: string, line: LogicalLine): TypeAliasDefinition | undefined {
  const { name, typeParameters, rest } = readHeader(statement);
  if (!isDottedName(name) || !rest.startsWith("=")) return undefined;
  const value = rest.slice(1).trim();
  return {
    kind: "type-alias",
    name,
    line: line.row,
    endLine: line.endRow,
    doc: docComment(line),
    typeParameters,
    value,
  };
}
