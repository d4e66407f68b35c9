/**
 * Works out what an attribute holds. The import does not run constructors, so this reads the assignment: after
 * `self.part = Part(...)` the attribute is a `Part`, and `self.run = self.part.run` is a second name for `Part.run`.
 * All but the last function run in the middle of look-ups, so they read no derived field: it would be kept half done.
 */

import { isPlainCall, leadingName } from "../../extract/syntax/expression.js";
import { inside, splitAt } from "../../extract/syntax/tokens.js";
import { CLASS_SPELLING } from "../../idioms/guesses.js";
import { isKnownClass, usualName } from "../../idioms/standard-classes.js";
import { firstPart, isDottedName, lastPart } from "../../model/names.js";
import { type ApiClass, type ApiObject, isA, type Target } from "../objects.js";
import { codeOf } from "./bodies.js";

/** A value of `Optional[Part]` has the members of `Part`, and so on. */
const WRAPPERS = new Set(["Optional", "ClassVar", "Final", "Annotated"].map((name) => `typing.${name}`));
/** The `None` of `Part | None`. */
const OR_NONE = /^None \| | \| None$/;
/** These are classes, but a call gives something of another type. */
const NOT_MAKERS = new Set(["type", "super", "object"]);

function classNamedBy(annotation: string, at: ApiObject): ApiClass | undefined {
  const text = annotation.replace(OR_NONE, "");
  const name = leadingName(text);
  const items = name && inside(text.slice(name.length), "[");
  if (name === undefined || (name !== text && items === undefined)) return undefined;
  const target = at.resolve(name);
  if (isA(target, "class")) return target;
  if (target.kind !== "external") return undefined;
  if (usualName(target.name) === "typing.Self") return isA(at.parent, "class") ? at.parent : undefined;
  return items && WRAPPERS.has(usualName(target.name)) ? classNamedBy(splitAt(items, ",", 1)[0] ?? "", at) : undefined;
}

/** What a name means in the statement that assigns an attribute. A parameter of the constructor could be anything. */
function meaningInAssignment(attribute: ApiObject, dotted: string): Target | undefined {
  const { parent, module, definition } = attribute;
  if (!("instance" in definition && definition.instance)) return attribute.resolve(dotted);
  const init = parent?.members.get("__init__");
  const [self = "self", ...others] = isA(init, "function")
    ? init.definition.signature.parameters.map(({ name }) => name)
    : [];
  const [head = "", ...rest] = dotted.split(".");
  if (others.includes(head)) return undefined;
  let found: Target | undefined = head === self ? parent : module.project.lookUp(head, module);
  if (!found) return isKnownClass(dotted) ? { kind: "external", name: dotted } : undefined;
  for (const name of rest) found = found && module.project.attribute(found, name);
  return found && module.project.follow(found);
}

/** The value of an attribute, unless the constructor also gives it one of another making. */
function onlyValue({ definition, parent, name }: ApiObject): string | undefined {
  if (definition.kind !== "variable" || definition.field || definition.value === undefined) return undefined;
  const { value, instance } = definition;
  if (!isDottedName(value) && !isPlainCall(value)) return undefined;
  const init = instance ? parent?.members.get("__init__") : undefined;
  const code = init && codeOf(init);
  if (!code || code.source.split(`.${name} =`).length <= 2) return value;
  const isOther = (text: string): boolean => text !== "None" && leadingName(text) !== leadingName(value);
  const differs = code.statements.some(
    (one) => one.kind === "assign" && one.targets.some((target) => target.endsWith(`.${name}`)) && isOther(one.value),
  );
  return differs ? undefined : value;
}

/** What `self.name = self.other` or `self.name = self.part.other` takes its value from. */
export function assignedMember(attribute: ApiObject): ApiObject | undefined {
  const value = isA(attribute, "variable") ? attribute.definition.value : undefined;
  if (value === undefined || !value.includes(".") || !isDottedName(value) || !onlyValue(attribute)) return undefined;
  const found = meaningInAssignment(attribute, value);
  return found?.kind === "object" && found.parent && found !== attribute ? found : undefined;
}

function maker(attribute: ApiObject): { written: string; target: Target | undefined } | undefined {
  const { definition } = attribute;
  const isCall = definition.kind === "variable" && definition.value?.endsWith(")");
  const written = isCall ? leadingName(onlyValue(attribute) ?? "") : undefined;
  return written === undefined ? undefined : { written, target: meaningInAssignment(attribute, written) };
}

/** The project's class of which an attribute or a property holds an instance. */
export function heldClass(attribute: ApiObject): ApiClass | undefined {
  const { definition, module } = attribute;
  if (definition.kind !== "variable" && definition.kind !== "property") return undefined;
  const annotation = definition.annotation ?? (definition.kind === "variable" ? definition.impliedType : undefined);
  if (annotation !== undefined) return classNamedBy(annotation, attribute);
  const target = maker(attribute)?.target;
  if (isA(target, "class")) {
    // In a class body, a descriptor stands for what it gives.
    const isInstance = definition.kind === "variable" && definition.instance;
    return isInstance || !module.project.hierarchy.member(target, "__get__") ? target : undefined;
  }
  if (isA(target, "function")) {
    const { returns, async: isAsync } = target.definition.signature;
    return returns && !isAsync ? classNamedBy(returns, target) : undefined;
  }
  const member = assignedMember(attribute);
  return member && module.project.classOf(member);
}

/** The type of an attribute that a constructor assigns without an annotation. */
export function inferredAnnotation(attribute: ApiObject): string | undefined {
  const { written = "", target } = maker(attribute) ?? {};
  if (target?.kind === "external") {
    const isClass = isKnownClass(target.name)
      ? !NOT_MAKERS.has(target.name)
      : CLASS_SPELLING.test(lastPart(target.name));
    return isClass ? written : undefined;
  }
  const held = attribute.instanceOf;
  return held && held === target && firstPart(written) !== "self" ? written : held?.name;
}
