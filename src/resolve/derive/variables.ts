/**
 * Derives what can be done with a variable, an attribute or a property: what its type is, whether it can be assigned
 * to or called, and what value it has as a member of an enum.
 */

import { literalTypeOf } from "../../extract/syntax/expression.js";
import { isKnownClass } from "../../idioms/standard-classes.js";
import { headOf } from "../../model/expression.js";
import { isDottedName, lastPart } from "../../model/names.js";
import type { Answer } from "../facts.js";
import { takesAssignment } from "../imported/probes.js";
import { type ApiClass, type ApiObject, isA, qualifiedName, type Target } from "../objects.js";
import { offers } from "../types/type.js";
import { inferredAnnotation } from "./attributes.js";
import { fullNameOf } from "./names.js";

/** `_order_` or `__slots__`, which an enum keeps for itself. */
const RESERVED_IN_ENUM = /^_.*_$|^__/;

export function annotationOf(object: ApiObject): string | undefined {
  const { definition, parent, name } = object;
  if (definition.kind !== "variable") return definition.kind === "property" ? definition.annotation : undefined;
  const { annotation, impliedType, value, instance } = definition;
  const stated = annotation ?? impliedType ?? (value === undefined ? undefined : literalTypeOf(value));
  if (stated !== undefined || !instance || !isA(parent, "class")) return stated;
  const declared = (): string | undefined =>
    parent.mro.flatMap(
      ({ members }) => [members.get(name)].find((one) => isA(one, "variable"))?.definition.annotation ?? [],
    )[0];
  return inferredAnnotation(object) ?? declared();
}

/** For `name = Descriptor(...)` in a class: whether it can be set. A call that makes a plain value can. */
function descriptorTakesValues(object: ApiObject): Answer {
  const { value, parent, module } = object;
  if (value?.kind !== "call" || !parent) return true;
  const type = object.resolve(headOf(value).text);
  if (!isA(type, "class")) return (type.kind === "external" && isKnownClass(type.name)) || undefined;
  if (!type.member("__get__")) return true;
  // With no `__set__` it is a computed value, which an assignment would only hide.
  if (!type.member("__set__")) return false;
  const context = module.project.importer.contextOf(module.name);
  return context && takesAssignment(context, qualifiedName(parent), object.name);
}

export function isWritable(object: ApiObject): Answer {
  const { definition, parent } = object;
  if (definition.kind === "property") return definition.writable && !object.flags.has("cached");
  if (definition.kind !== "variable" || (isA(parent, "class") && parent.isFrozen)) return false;
  if (definition.annotation && lastPart(fullNameOf(object, definition.annotation)) === "Final") return false;
  return definition.instance || definition.field ? true : descriptorTakesValues(object);
}

export function isCallable(object: ApiObject): Answer {
  const { definition, instanceOf } = object;
  if (definition.kind === "type-alias") return undefined;
  if (definition.kind !== "variable" && definition.kind !== "property") return true;
  const type = definition.annotation ?? (definition.kind === "variable" ? definition.impliedType : undefined);
  const answers = type === undefined ? [] : object.typeOf(type).map((one) => offers(one, "__call__"));
  if (answers.length > 0 && !answers.includes(undefined)) return answers.includes(true);
  if (definition.kind === "property") return false;
  const { value, instance } = definition;
  if (value === undefined) return undefined;
  // What starts as `None` on an instance is set later.
  if (literalTypeOf(value) !== undefined || (value === "None" && !instance)) return false;
  if (instanceOf) return instanceOf.has("__call__") ? undefined : false;
  return value.startsWith("lambda") || isA(object.original, "function") || undefined;
}

export function choicesOf(alias: ApiObject): ApiObject[] {
  if (!isA(alias, "variable")) return [];
  const { project } = alias.module;
  // An alias of such an alias has the same choices.
  const steps = new Set<Target | undefined>([alias]);
  for (const step of steps) {
    if (!isA(step, "variable") || step.parent) break;
    const { choices, value = "" } = step.definition;
    if (choices) return choices.map((name) => project.absolute(name)).filter((one) => one?.kind === "object");
    if (isDottedName(value)) steps.add(project.lookUp(value, step.module, step));
  }
  return [];
}

export function isOnlyType(object: ApiObject): boolean {
  const { definition } = object;
  if (definition.kind !== "type-alias" && definition.kind !== "variable") return false;
  if (definition.kind === "type-alias" && !definition.isAssigned && !definition.annotation) return true;
  if (definition.value === undefined || literalTypeOf(definition.value) !== undefined) return false;
  const type = object.typeOf(definition.value);
  return type.length > 1 || type[0]?.kind === "literal";
}

export function enumValues(owner: ApiClass): Map<ApiObject, string> {
  const values = new Map<ApiObject, string>();
  if (owner.classKind !== "enum") return values;
  const bases = owner.externalAncestors.map(({ name }) => lastPart(name));
  const isCustom = owner.member("_generate_next_value_") !== undefined;
  let last = 0;
  for (const member of owner.members.values()) {
    let value = isA(member, "variable") && !member.definition.instance ? member.definition.value : undefined;
    const called = value?.endsWith(")") ? lastPart(fullNameOf(member, value)) : undefined;
    if (value === undefined || RESERVED_IN_ENUM.test(member.name) || called === "nonmember") continue;
    if (called === "auto" && !isCustom) {
      const next = bases.some((base) => base.endsWith("Flag")) ? 2 ** Math.floor(Math.log2(last * 2 || 1)) : last + 1;
      value = bases.includes("StrEnum") ? JSON.stringify(member.name.toLowerCase()) : String(next);
    }
    last = Math.max(last, Number(value) || 0);
    values.set(member, value);
  }
  return values;
}
