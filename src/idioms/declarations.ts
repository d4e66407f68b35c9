/** The classes that a call makes, written as the class statements that they amount to. */

import { is, type Value } from "../evaluate/values.js";
import { emptyVariable } from "../extract/assignments.js";
import { type Expression, stringOf } from "../model/expression.js";
import type { ClassDefinition, VariableDefinition } from "../model/module.js";

export type Member = Pick<VariableDefinition, "name" | "annotation" | "value">;

export function classOf(variable: VariableDefinition, bases: string[], members: Member[]): ClassDefinition {
  const { name, line, endLine, doc, hidden } = variable;
  const body = members.map((member) => ({ ...emptyVariable(member.name, line, endLine), ...member }));
  return {
    kind: "class",
    name,
    line,
    endLine,
    doc,
    hidden,
    decorators: [],
    typeParameters: undefined,
    bases,
    body,
    assigned: [],
  };
}

/** Names given as `"a b"`, `"a, b"` or `["a", "b"]`. */
export function namesIn(value: Value | undefined): string[] | undefined {
  if (typeof value === "string") return value.split(/[\s,]+/).filter(Boolean);
  const items = is(value, "sequence") && !value.partial ? value.items : undefined;
  return items?.every((item) => typeof item === "string") ? items : undefined;
}

/** Names with their expressions, given as `{"a": x}` or `[("a", x)]`. */
export function pairsIn(expression: Expression | undefined): [name: string, text: string][] | undefined {
  if (!expression || !("items" in expression) || !["dict", "list", "tuple"].includes(expression.kind)) return undefined;
  const pairs = expression.items.map((item): [string, string] | undefined => {
    const [key, value] =
      item.kind === "pair" ? [item.key, item.value] : item.kind === "tuple" || item.kind === "list" ? item.items : [];
    const name = stringOf(key);
    return name === undefined || !value ? undefined : [name, value.text];
  });
  return pairs.every((pair) => pair !== undefined) ? pairs : undefined;
}
