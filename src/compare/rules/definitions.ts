/** What changed in one object itself, leaving aside a class's bases, constructor and members. */

import { CACHING, hasDecorator } from "../../extract/decorators.js";
import { literalTypeOf } from "../../extract/syntax/expression.js";
import type { Definition, FunctionDefinition, VariableDefinition } from "../../model/module.js";
import { fieldDefault } from "../../resolve/fields.js";
import { type ApiObject, isA } from "../../resolve/objects.js";
import { isDeprecated, methodKind } from "../../resolve/traits.js";
import { breaking, type Finding, harmless, transition } from "../finding.js";
import { sameType, sameValue } from "../spelling.js";
import { compareOverloads, compareSignatures } from "./signatures.js";

export function kindName({ definition, parent }: ApiObject): string {
  if (definition.kind === "function") return isA(parent, "class") ? methodKind(definition.signature) : "function";
  if (definition.kind === "variable") return parent ? "attribute" : "variable";
  return definition.kind.replace("-", " ");
}

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

export function kindChange(before: string, after: string, isBreaking = true): Finding {
  return (isBreaking ? breaking : harmless)(
    "kind-changed",
    `was ${withArticle(before)} and is now ${withArticle(after)}`,
  );
}

/** A variable such as `f = partial(g, 1)` may well be what it replaced; a literal cannot. */
function mayBeAnything(definition: Definition): boolean {
  if (definition.kind !== "variable") return definition.kind === "type-alias";
  const { value, instance } = definition;
  return value !== undefined && !instance && value !== "None" && literalTypeOf(value) === undefined;
}

function compareKinds(old: ApiObject, now: ApiObject): Finding {
  const [before, after] = [old.definition, now.definition];
  if (before.kind === "variable" && after.kind === "property") {
    return after.writable
      ? kindChange(kindName(old), kindName(now), false)
      : breaking("setter-removed", "is now a read-only property");
  }
  const staysData = after.kind === "variable" && before.kind === "property";
  const aliasToData = [before.kind, after.kind].every((kind) => kind === "variable" || kind === "type-alias");
  return kindChange(
    kindName(old),
    kindName(now),
    !staysData && !aliasToData && !mayBeAnything(before) && !mayBeAnything(after),
  );
}

function compareFunctions(old: ApiObject<FunctionDefinition>, now: ApiObject<FunctionDefinition>): Finding[] {
  const [before, after] = [old.definition.signature, now.definition.signature];
  const found: Finding[] = [];
  if (old.parent && now.parent && methodKind(before) !== methodKind(after)) {
    // A class method and a static one are called alike.
    found.push(
      kindChange(kindName(old), kindName(now), methodKind(before) === "method" || methodKind(after) === "method"),
    );
  }
  if (before.async !== after.async) {
    found.push(breaking("async-changed", after.async ? "is now `async`" : "is no longer `async`"));
  }
  const onlyOverloads = [before, after].some(({ decorators }) => hasDecorator(decorators, "overload"));
  const hadOverloads = old.definition.overloads.length > 0 && now.definition.overloads.length > 0;
  return [
    ...found,
    ...(onlyOverloads && hadOverloads ? [] : compareSignatures(old, before, now, after)),
    ...compareOverloads(old, now),
  ];
}

function compareVariables(before: VariableDefinition, after: VariableDefinition): Finding[] {
  const found: Finding[] = [];
  if (!sameType(before.annotation, after.annotation)) {
    found.push(harmless("type-changed", transition("its type", before.annotation, after.annotation)));
  }
  const [was, is] = [fieldDefault(before), fieldDefault(after)];
  // What a constructor stores is its body, and a version is meant to change.
  const tells = !before.instance && !after.instance && !/^_*version(?:_info|_tuple)?_*$/i.test(after.name);
  if (tells && !sameValue(was, is)) found.push(harmless("value-changed", transition("its value", was, is)));
  return found;
}

function compareAlike(old: ApiObject, now: ApiObject): Finding[] {
  if (isA(old, "function") && isA(now, "function")) return compareFunctions(old, now);
  const [before, after] = [old.definition, now.definition];
  if (before.kind === "variable" && after.kind === "variable") return compareVariables(before, after);
  if (before.kind === "type-alias" && after.kind === "type-alias") {
    return sameType(before.value, after.value)
      ? []
      : [harmless("type-changed", transition("its value", before.value, after.value))];
  }
  if (before.kind !== "property" || after.kind !== "property") return [];
  const found: Finding[] = [];
  const hadSetter = before.writable && !hasDecorator(before.decorators, CACHING);
  if (hadSetter && !after.writable) found.push(breaking("setter-removed", "can no longer be set"));
  if (!before.writable && after.writable) found.push(harmless("setter-added", "can now be set"));
  if (before.deletable && !after.deletable) found.push(breaking("setter-removed", "can no longer be deleted"));
  if (!sameType(before.annotation, after.annotation)) {
    found.push(harmless("type-changed", transition("its type", before.annotation, after.annotation)));
  }
  return found;
}

export function compareDefinitions(old: ApiObject, now: ApiObject): Finding[] {
  if (old.definition === now.definition) return [];
  const found = old.definition.kind === now.definition.kind ? compareAlike(old, now) : [compareKinds(old, now)];
  return isDeprecated(now.definition) && !isDeprecated(old.definition)
    ? [...found, harmless("deprecated", "is now deprecated")]
    : found;
}
