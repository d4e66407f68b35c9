/** What kind of thing a definition is, beyond its syntax. */

import { decoratorName, hasDecorator } from "../extract/decorators.js";
import { expressionOf, literalTypeOf } from "../extract/syntax/expression.js";
import { argumentOf, stringOf } from "../model/expression.js";
import type { Definition, Parameter, Signature, VariableDefinition } from "../model/module.js";
import { lastPart } from "../model/names.js";
import { isPositional } from "../model/parameters.js";
import type { ApiClass } from "./hierarchy.js";
import { type ApiObject, isA } from "./objects.js";
import type { Project } from "./project.js";

export type MethodKind = "method" | "class method" | "static method";

/** `IntEnum`, `Flag` or Django's `TextChoices`. */
const ENUM_BASE = /^(?:\w*Enum|(?:Int)?Flag|(?:Text|Integer)Choices)$/;
/** `ValueError`, `UserWarning` or `SystemExit`. */
const EXCEPTION_BASE = /(?:Error|Exception|ExceptionGroup|Warning|Exit|Interrupt|Iteration)$/;
/** `deprecated` or `_deprecate_func`, but not `deprecate_kwarg`. */
const DEPRECATING = /^_?deprecat(?:ed?|ion)(?:_?(?:func(?:tion)?|method|class|property))?$/i;
/** `_order_` or `__slots__`, which an enum keeps for itself. */
const RESERVED_IN_ENUM = /^_.*_$|^__/;
/** `nonmember(1)` or `enum.nonmember(1)`. */
const NONMEMBER = /^(?:enum\.)?nonmember\(/;
/** A line that starts `.. deprecated::`, `@deprecated`, `Deprecated since 2.0` or `!!! warning "Deprecated"`. */
const DEPRECATION_NOTE =
  /^\s*(?:\.\. deprecated::|[@:]deprecated\b|deprecated\s*(?:$|[:.!]|since\b|in\b)|!!! (?:warning +")?deprecated)/im;

export function classKind(project: Project, object: ApiClass): "class" | "enum" | "exception" {
  const outside = project.hierarchy.externalNames(object).map(lastPart);
  if (outside.some((name) => ENUM_BASE.test(name))) return "enum";
  return outside.some((name) => EXCEPTION_BASE.test(name)) ? "exception" : "class";
}

/** In an enum, whether a name is one of its members. */
export function isEnumMember(object: ApiObject): object is ApiObject<VariableDefinition> {
  if (!isA(object, "variable")) return false;
  const { value, instance } = object.definition;
  return value !== undefined && !instance && !RESERVED_IN_ENUM.test(object.name) && !NONMEMBER.test(value);
}

export function decoratorsOf(definition: Definition): string[] {
  if (definition.kind === "function") return definition.signature.decorators;
  return definition.kind === "class" || definition.kind === "property" ? definition.decorators : [];
}

export function methodKind({ decorators }: Signature): MethodKind {
  if (hasDecorator(decorators, /staticmethod$/)) return "static method";
  return hasDecorator(decorators, /classmethod$/) ? "class method" : "method";
}

/** The parameters that a caller passes: all but the `self` or `cls` of a method. */
export function passedParameters(object: ApiObject, signature: Signature): Parameter[] {
  const isBound =
    isA(object.parent, "class") && (methodKind(signature) !== "static method" || object.name === "__new__");
  // zope.interface leaves `self` out.
  const [first] = signature.parameters;
  const takesSelf = first !== undefined && isPositional(first);
  const isInterface =
    isA(object.parent, "class") && /^I[A-Z]/.test(object.parent.name) && !/^(?:self|cls)$/.test(first?.name ?? "");
  return isBound && takesSelf && !isInterface ? signature.parameters.slice(1) : signature.parameters;
}

export function isAbstract(definition: Definition): boolean {
  return hasDecorator(decoratorsOf(definition), /^abstract/);
}

/** The message of a deprecating decorator; empty if it gives none. */
export function deprecationMessage(definition: Definition): string | undefined {
  const decorator = decoratorsOf(definition).find((text) => DEPRECATING.test(decoratorName(text)));
  if (decorator === undefined) return undefined;
  const call = expressionOf(decorator);
  const candidates = [argumentOf(call, "", 0), ...["reason", "details", "message"].map((key) => argumentOf(call, key))];
  return candidates.map(stringOf).find(Boolean) ?? "";
}

export function hasDeprecationNote(text: string | undefined): boolean {
  // An indented note is about one parameter.
  return (
    text !== undefined &&
    /deprecated/i.test(text) &&
    text.split("\n").some((line) => /^\S/.test(line) && DEPRECATION_NOTE.test(line))
  );
}

export function isDeprecated(definition: Definition): boolean {
  return deprecationMessage(definition) !== undefined || hasDeprecationNote(definition.doc?.text);
}

export function typeOfVariable({ annotation, impliedType, value }: VariableDefinition): string | undefined {
  return annotation ?? impliedType ?? (value === undefined ? undefined : literalTypeOf(value));
}
