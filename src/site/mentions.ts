import type { MentionKind } from "../docstring/reader.js";
import { firstPart, parentName } from "../model/names.js";
import {
  type ApiClass,
  type ApiModule,
  type ApiObject,
  isA,
  moduleOf,
  type Namespace,
  type Target,
} from "../resolve/objects.js";
import type { Project } from "../resolve/project.js";
import type { Location } from "./plan.js";
import type { Site } from "./site.js";

/** Unless a module binds one of these names, it means Python's own, even if another module defines the same name. */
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

const nestedTypes = new WeakMap<ApiClass, boolean>();

/** Whether a class, or one of its bases, has a class or an alias among its members. */
function hasNestedTypes(owner: ApiClass): boolean {
  let holds = nestedTypes.get(owner);
  if (holds === undefined) {
    holds = owner.mro.some(({ definition }) =>
      definition.body.some(({ kind }) => kind === "class" || kind === "type-alias"),
    );
    nestedTypes.set(owner, holds);
  }
  return holds;
}

/**
 * The outermost namespace that resolves types as `from` does, so that its objects can share the links of a type.
 * A type that starts with `self` or `cls` is an exception.
 */
export function typeScope(from: Namespace): Namespace {
  if (from.kind === "module") return from;
  if (isA(from, "class")) return from.parent || hasNestedTypes(from) ? from : from.module;
  if (from.parent) return isA(from.parent, "class") ? typeScope(from.parent) : from;
  return from.members.size > 0 || from.definition.origin || from.name === "extend" ? from : from.module;
}

export function canBeType(target: Target): boolean {
  return isA(target, "class") || isA(target, "type-alias") || (isA(target, "variable") && CAMEL_CASE.test(target.name));
}

const externalImports = new WeakMap<ApiModule, Set<string>>();

/** After `from datetime import date`, under whatever alias, `date` in a sentence need not mean a method of that name. */
function importsExternal(site: Site, module: ApiModule, name: string): boolean {
  let names = externalImports.get(module);
  if (!names) {
    const { project } = site.input.api;
    const outside = [...module.imports.values()].filter((item) => !project.imported(module, item.module));
    names = new Set(outside.flatMap(({ attribute }) => attribute ?? []));
    externalImports.set(module, names);
  }
  return names.has(name);
}

/** What a name leads to, and the object of which its last part is a member. */
interface Resolution {
  found: Target;
  owner: ApiObject | undefined;
}

/** Resolves the rest of a dotted name, given `start`, which its first part stands for. */
function resolveFrom(
  name: string,
  project: Project,
  start: Target | undefined,
  startOwner?: ApiObject,
): Resolution | undefined {
  if (!start || !name.includes(".")) return start && { found: start, owner: startOwner };
  let found: Target | undefined = start;
  let owner: ApiObject | undefined;
  for (const part of name.split(".").slice(1)) {
    owner = found?.kind === "object" ? found : undefined;
    found = found && project.attribute(found, part);
  }
  // A function may hide the module of its name, through which a full path still leads.
  found ??= start.kind === "module" ? project.absolute(name) : undefined;
  return found && { found, owner };
}

/** The nearest namespace that is neither a class nor a member of one. */
function outsideClasses(from: Namespace): Namespace {
  const isInside = from.kind === "object" && (isA(from, "class") || isA(from.parent, "class"));
  return isInside ? outsideClasses(from.parent ?? from.module) : from;
}

const foundInPackages = new WeakMap<Project, Map<string, Resolution | undefined>>();

/** Resolves a name in a package, else in those around it. The modules of a package mention much the same names. */
function resolveInPackage(name: string, packageName: string, project: Project): Resolution | undefined {
  if (!packageName) return undefined;
  const known = foundInPackages.get(project) ?? new Map<string, Resolution | undefined>();
  const key = `${packageName} ${name}`;
  if (known.has(key)) return known.get(key);
  const container = project.module(packageName);
  const start = container && project.attribute(container, firstPart(name));
  // A bare `json` or `types` is more likely the standard library's than a sibling module.
  const isPlausible = start?.kind === "object" || (start?.kind === "module" && name.includes("."));
  const resolved =
    (isPlausible ? resolveFrom(name, project, start) : undefined) ??
    resolveInPackage(name, parentName(packageName), project);
  foundInPackages.set(project, known.set(key, resolved));
  return resolved;
}

/** Resolves a name that a module does not bind: in the packages around it, or else as the project's only object of that name. */
function resolveUnbound(site: Site, name: string, mention: MentionKind, module: ApiModule): Resolution | undefined {
  const { project } = site.input.api;
  const head = firstPart(name);
  const resolved = resolveInPackage(name, module.source.isPackage ? module.name : parentName(module.name), project);
  if (resolved) return resolved;
  const sameName =
    mention === "explicit" || (mention !== "casual" && /^[A-Z]/.test(head)) ? site.byName.get(head) : undefined;
  return sameName?.size === 1 ? resolveFrom(name, project, [...sameName][0]) : undefined;
}

/** Looks for a name nearest first: in the class, the module, the packages, the project. */
function resolveMention(site: Site, name: string, mention: MentionKind, from: Namespace): Resolution | undefined {
  const { project } = site.input.api;
  const head = firstPart(name);
  const owner = enclosingClass(from);
  const member = owner && (head === "self" || head === "cls" ? owner : project.attribute(owner, head));
  if (member && mention === "casual" && name === head && importsExternal(site, moduleOf(from), name)) return undefined;
  // In an annotation, `list` is the built-in even beside a method of that name.
  const mayBeMember =
    name !== "self" &&
    name !== "cls" &&
    (mention === "explicit" || mention === "casual" || isA(member, "class") || isA(member, "type-alias"));
  return (
    (mayBeMember ? resolveFrom(name, project, member, owner) : undefined) ??
    resolveFrom(name, project, project.lookUp(head, outsideClasses(from))) ??
    resolveFrom(name, project, project.module(head)) ??
    (BUILTINS.has(head) ? undefined : resolveUnbound(site, name, mention, moduleOf(from)))
  );
}

/** A place of ours, or the address of another project's page. */
type Destination = Location | string | undefined;

/** `typing.Any` or `typing_extensions.Self`. */
const TYPING = /^typing(?:_extensions)?(?=\.)/;

/** `isImported` tells a name that the module imports from one that is only written so. */
function externalAddress(site: Site, written: string, mention: MentionKind, isImported: boolean): string | undefined {
  const { externalLinks } = site;
  const name = written.replace(/^builtins\./, "").replace(TYPING, "typing");
  const isDotted = name.includes(".");
  // Built-ins and `typing` are nearly all of the names in types, where links to them are only noise.
  if (mention === "type" && (!isDotted || TYPING.test(name))) return undefined;
  if (mention === "casual") return isDotted ? externalLinks.find(name)?.url : undefined;
  // Under Raises, `input` or `format` is a word of the text.
  if (mention === "exception" && !isDotted && !CAMEL_CASE.test(name)) return undefined;
  const isInModule = isImported || externalLinks.find(firstPart(name))?.isModule;
  return (isInModule ? externalLinks.nearest(name) : externalLinks.find(name))?.url;
}

function originalOf(target: Target): Target {
  return target.kind === "object" ? target.original : target;
}

/** An alias that an `if` points at one of several objects has an entry that names them all. */
function hasChoices(target: Target): boolean {
  return target.kind === "object" && target.choices.length > 0;
}

function locationOf(site: Site, { found, owner }: Resolution): Location | undefined {
  const target = originalOf(found);
  const entry = hasChoices(found) ? site.entries.get(found) : undefined;
  if (entry) return site.places.get(entry);
  if (target.kind === "external") return undefined;
  if (target.kind === "module") return site.locations.get(target);
  const isConstructor = owner && (target.name === "__init__" || target.name === "__new__");
  return (
    (owner ? site.memberLocation(owner, target) : site.locations.get(target)) ??
    (isConstructor ? site.locations.get(owner) : undefined)
  );
}

/** Where a name in a docstring or an annotation should link to. An ambiguous name gets no link. */
export function locateName(site: Site, name: string, mention: MentionKind, from: Namespace): Destination {
  const { project } = site.input.api;
  const resolved = resolveMention(site, name, mention, from);
  if (!resolved) return project.has(firstPart(name)) ? undefined : externalAddress(site, name, mention, false);
  const target = originalOf(resolved.found);
  if (target.kind === "external") {
    // After `from datetime import datetime`, a docstring still means the module by `datetime.date`.
    const isFullPath = target.name === `${firstPart(name)}.${name}` && site.externalLinks.find(name);
    return externalAddress(site, isFullPath ? name : target.name, mention, true);
  }
  const isType = mention !== "explicit" && mention !== "casual";
  if (isType && !canBeType(target)) return undefined;
  if (mention === "casual" && !name.includes(".") && (isA(target, "variable") || target.kind === "module")) {
    return undefined;
  }
  if (target === from && !isType && !hasChoices(resolved.found)) return undefined;
  return locationOf(site, resolved);
}

/** The same for a full dotted name in hand-written prose. The block that spells it so comes first. */
export function locatePath(site: Site, name: string): Destination {
  const { project } = site.input.api;
  const declared = site.blockDeclarations?.byName.get(name);
  if (declared) return declared.location;
  const top = project.module(firstPart(name));
  if (!top) return externalAddress(site, name, "explicit", false);
  const resolved = resolveFrom(name, project, top);
  if (resolved?.found.kind === "external") return externalAddress(site, resolved.found.name, "explicit", true);
  return (resolved && locationOf(site, resolved)) ?? site.declarationOf(name)?.location;
}
