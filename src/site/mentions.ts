import type { Certainty } from "../docstring/reader.js";
import { firstPart, parentName } from "../model/names.js";
import { choicesOf } from "../resolve/choices.js";
import { type ApiModule, type ApiObject, isA, moduleOf, type Namespace, type Target } from "../resolve/objects.js";
import type { Location } from "./plan.js";
import type { Site } from "./site.js";

/** Unless a module binds one of these itself, it means Python's and not a namesake elsewhere in the project. */
const BUILTINS = new Set(
  `None True False Any Callable Optional Union List Dict Set Tuple Type Iterable Iterator Sequence Mapping Generator
  Exception Warning TypeError ValueError KeyError IndexError OSError IOError RuntimeError TimeoutError ConnectionError
  abs all any bool bytes callable complex dict dir enumerate filter float format frozenset hash id input int iter len list
  map max min next object open pow print property range repr reversed round set slice sorted str sum super tuple type zip
  self cls`.split(/\s+/),
);

function enclosingClass(from: Namespace): ApiObject | undefined {
  let scope = from.kind === "object" ? from : undefined;
  while (scope && !isA(scope, "class")) scope = scope.parent;
  return scope;
}

/** `UserId`, but not `MAX_LOAD`. */
const CAMEL_CASE = /^[A-Z]\w*[a-z]/;

/** The namespace in which the types of an object mean the same as in the object itself. */
export function typeScope(from: Namespace): Namespace {
  if (from.kind === "module" || isA(from, "class")) return from;
  if (from.parent) return isA(from.parent, "class") ? from.parent : from;
  return from.members.size > 0 || from.definition.origin || from.name === "extend" ? from : from.module;
}

export function canBeType(target: Target): boolean {
  return isA(target, "class") || isA(target, "type-alias") || (isA(target, "variable") && CAMEL_CASE.test(target.name));
}

const outsideNames = new WeakMap<ApiModule, Set<string>>();

/** After `from datetime import date`, under whatever alias, `date` in a sentence need not mean a method of that name. */
function importsFromOutside(site: Site, module: ApiModule, name: string): boolean {
  let names = outsideNames.get(module);
  if (!names) {
    const { project } = site.input.api;
    const outside = [...module.imports.values()].filter((item) => !project.imported(module, item.module));
    names = new Set(outside.flatMap(({ attribute }) => attribute ?? []));
    outsideNames.set(module, names);
  }
  return names.has(name);
}

/** What the first part of a name may be, nearest first: in the class, the module, the packages, the project. */
function* candidates(
  site: Site,
  name: string,
  certainty: Certainty,
  from: Namespace,
): Generator<[Target | undefined, owner?: ApiObject]> {
  const { project } = site.input.api;
  const head = firstPart(name);
  const owner = enclosingClass(from);
  const member = owner && (head === "self" || head === "cls" ? owner : project.attribute(owner, head));
  if (member && certainty === "casual" && name === head && importsFromOutside(site, moduleOf(from), name)) return;
  // In an annotation, `list` is the built-in even beside a method of that name.
  if (
    member &&
    name !== "self" &&
    name !== "cls" &&
    (certainty !== "type" || isA(member, "class") || isA(member, "type-alias"))
  ) {
    yield [member, owner];
  }
  let outer: Namespace = from;
  while (outer.kind === "object" && (isA(outer, "class") || isA(outer.parent, "class"))) {
    outer = outer.parent ?? outer.module;
  }
  yield [project.lookUp(head, outer)];
  yield [project.module(head)];
  if (BUILTINS.has(head)) return;
  const module = moduleOf(from);
  for (
    let packageName = module.source.isPackage ? module.name : parentName(module.name);
    packageName;
    packageName = parentName(packageName)
  ) {
    const container = project.module(packageName);
    const found = container && project.attribute(container, head);
    // A bare `json` or `types` is more likely the standard library's than a sibling module.
    if (found?.kind === "object" || (found?.kind === "module" && name !== head)) yield [found];
  }
  const namesakes =
    certainty === "explicit" || (certainty === "type" && /^[A-Z]/.test(head)) ? site.byName.get(head) : undefined;
  if (namesakes?.size === 1) yield [[...namesakes][0]];
}

/** Where the object is written that a name in a docstring or annotation means, if that is beyond doubt. */
export function locateMention(site: Site, name: string, certainty: Certainty, from: Namespace): Location | undefined {
  const { project } = site.input.api;
  const rest = name.split(".").slice(1);
  const attempt = (start: Target | undefined, startOwner?: ApiObject): [Target | undefined, ApiObject | undefined] => {
    let [target, owner] = [start, startOwner];
    for (const part of rest) {
      owner = target?.kind === "object" ? target : undefined;
      target = target && project.attribute(target, part);
    }
    return [target, owner];
  };
  for (const [start, startOwner] of candidates(site, name, certainty, from)) {
    // A function may hide the module of its name, through which a full path still leads.
    const [found = start?.kind === "module" ? project.absolute(name) : undefined, owner] = attempt(start, startOwner);
    if (!found) continue;
    const target = project.follow(found);
    if (target.kind === "external" || (certainty === "type" && !canBeType(target))) return undefined;
    if (certainty === "casual" && (isA(target, "variable") || (target.kind === "module" && rest.length === 0))) {
      return undefined;
    }
    const entry = choicesOf(found, project).length > 0 ? site.entries.get(found) : undefined;
    if (entry) return site.places.get(entry);
    if (target === from && certainty !== "type") return undefined;
    if (target.kind === "module") return site.locations.get(target);
    const isConstructor = owner && (target.name === "__init__" || target.name === "__new__");
    return (
      (owner ? site.memberLocation(owner, target) : site.locations.get(target)) ??
      (isConstructor ? site.locations.get(owner) : undefined)
    );
  }
  return undefined;
}
