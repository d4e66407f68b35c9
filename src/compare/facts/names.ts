/** What the names in an expression stand for. */

import { leadingName } from "../../extract/syntax/expression.js";
import { firstPart, lastPart } from "../../model/names.js";
import { type ApiObject, definedName, isA, type Target } from "../../resolve/objects.js";
import type { Project } from "../../resolve/project.js";
import { decoratorsOf } from "../../resolve/traits.js";
import { usualName } from "./outside-classes.js";

/** An object with the project that it is part of. */
export interface Located<Thing extends ApiObject = ApiObject> {
  project: Project;
  object: Thing;
}

/** What a dotted name means in the header of an object. A name that is bound nowhere is taken for a built-in. */
export function meaningOf({ project, object }: Located, dotted: string): Target {
  const shadow = object.parent?.members.get(firstPart(dotted));
  // Beside a method `list` or a field `date`, a type of that name is still the module's.
  const isShadowed = shadow && !isA(shadow, "class") && !isA(shadow, "type-alias") && !isCapitalised(shadow.name);
  const origin = project.module(object.definition.origin ?? "");
  const scope = (isShadowed ? undefined : object.parent) ?? object.module;
  const found = (origin && project.lookUp(dotted, origin)) ?? project.lookUp(dotted, scope, object);
  return found ? project.follow(found) : { kind: "external", name: dotted };
}

function isCapitalised(name: string): boolean {
  return name !== name.toLowerCase();
}

/** An object's name within its module: `Outer.method`. */
export function qualifiedName({ parent, name }: ApiObject): string {
  return parent ? `${qualifiedName(parent)}.${name}` : name;
}

/** The full name of what an expression starts with: `functools.wraps` for `wraps(f)`. */
export function fullNameOf(at: Located, text: string): string {
  const target = meaningOf(at, leadingName(text) ?? "");
  return target.kind === "external" ? usualName(target.name) : definedName(target);
}

/** The last part of each decorator's real name, however it was imported. */
export function decoratorNames(at: Located): string[] {
  return decoratorsOf(at.object.definition).map((text) => lastPart(fullNameOf(at, text)));
}
