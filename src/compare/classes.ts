/** What changed in a class as a whole: its bases and its constructor. */

import { lastPart } from "../model/names.js";
import { classLines, signaturesOf } from "../render/signatures.js";
import { type Constructor, constructorOf } from "../resolve/constructors.js";
import { type Ancestor, type ApiClass, isEmptyBase } from "../resolve/hierarchy.js";
import type { ApiObject } from "../resolve/objects.js";
import { classKind } from "../resolve/traits.js";
import { knownLineage } from "./builtins.js";
import { compareOverloads, kindChange } from "./definitions.js";
import { breaking, type Finding, harmless, quoted } from "./finding.js";
import { compareParameters } from "./parameters.js";
import type { Sides } from "./recorder.js";
import type { Surface } from "./surface.js";

export interface ClassPair {
  base: Surface;
  head: Surface;
  old: ApiClass;
  now: ApiClass;
  /** The object in the head that a public object of the base became. */
  successor(object: ApiObject): ApiObject | undefined;
}

/** The last names of all outside ancestors, with those that Python's own classes are known to have. */
export function outsideLineage({ project }: Surface, object: ApiClass): Set<string> {
  return new Set(project.hierarchy.externalNames(object).map(lastPart).flatMap(knownLineage));
}

/** The ancestors that a class lost and gained, leaving out those that only came or went with another. */
export function compareBases({
  base,
  head,
  old,
  now,
  successor,
}: ClassPair): { finding: Finding; ancestor: Ancestor }[] {
  const before = base.project.hierarchy.ancestors(old).filter((ancestor) => !isEmptyBase(ancestor));
  const after = head.project.hierarchy.ancestors(now).filter((ancestor) => !isEmptyBase(ancestor));
  const namesOf = (ancestors: Ancestor[]): Set<string> =>
    new Set(ancestors.flatMap(({ kind, name }) => (kind === "external" ? knownLineage(lastPart(name)) : [name])));
  const [oldNames, newNames] = [namesOf(before), namesOf(after)];
  const usualName = ({ name }: Ancestor): string => knownLineage(lastPart(name))[0] ?? name;

  const lost = before.filter((ancestor) => {
    if (ancestor.kind === "external")
      return (
        !newNames.has(usualName(ancestor)) &&
        /^[A-Za-z]\w*$/.test(lastPart(ancestor.name)) &&
        !/_with_|^with_metaclass$/.test(lastPart(ancestor.name))
      );
    const became = successor(ancestor);
    // A private base is no promise, and one that left the API is reported as removed.
    return (
      became !== undefined && became !== now && !after.includes(became as Ancestor) && !newNames.has(ancestor.name)
    );
  });
  const gained = after
    .filter(
      (ancestor) =>
        !oldNames.has(usualName(ancestor)) &&
        !before.some((other) => other.kind === "object" && successor(other) === ancestor),
    )
    .filter((ancestor) =>
      ancestor.kind === "external" ? !lastPart(ancestor.name).startsWith("_") : head.nameOf(ancestor),
    );
  const nearest = (ancestors: Ancestor[], { project }: Surface): Ancestor[] =>
    ancestors.filter(
      (ancestor) =>
        !ancestors.some((other) => other.kind === "object" && project.hierarchy.ancestors(other).includes(ancestor)),
    );
  return [
    ...nearest(lost, base).map((ancestor) => ({
      ancestor,
      finding: breaking("base-removed", `no longer derives from ${quoted(lastPart(ancestor.name))}`),
    })),
    ...nearest(gained, head).map((ancestor) => ({
      ancestor,
      finding: harmless("base-added", `now derives from ${quoted(lastPart(ancestor.name))}`),
    })),
  ];
}

export function compareClassKinds({ base, head, old, now }: ClassPair): Finding[] {
  const [before, after] = [classKind(base.project, old), classKind(head.project, now)];
  return before !== after && after === "enum" ? [kindChange(before, after)] : [];
}

/** The class's parameters: none if it has no constructor, and unknown if one may come from outside. */
function parametersOf(
  side: Surface,
  object: ApiClass,
  made: Constructor | undefined,
): Constructor["parameters"] | undefined {
  if (made) return made.method?.definition.hidden ? undefined : made.parameters;
  const isPlain = side.project.hierarchy
    .ancestors(object)
    .every((ancestor) => ancestor.kind === "object" || isEmptyBase(ancestor));
  if (isPlain)
    return object.definition.decorators.length === 0 &&
      !object.definition.bases.some((text) => text.startsWith("metaclass"))
      ? []
      : undefined;
  return undefined;
}

export function compareConstructors(pair: ClassPair): { findings: Finding[]; subject: object; sides: Sides } {
  const { base, head, old, now } = pair;
  const [was, is] = [constructorOf(base.project, old), constructorOf(head.project, now)];
  const [before, after] = [parametersOf(base, old, was), parametersOf(head, now, is)];
  const isSame = was?.method && was.method.definition === is?.method?.definition;
  const findings = before && after && !isSame ? compareParameters(before, after) : [];
  if (was?.method && is?.method && !isSame) findings.push(...compareOverloads(was.method, is.method));
  // An exception takes any positional arguments until it is given a constructor.
  if (
    !before &&
    after &&
    classKind(base.project, old) === "exception" &&
    base.project.hierarchy.externalNames(old).every((name) => !name.includes("."))
  ) {
    const required = after.filter(
      ({ kind, default: value }) => value === undefined && kind !== "variadic" && kind !== "keywords",
    );
    findings.push(
      ...required.slice(1).map(({ name }) => breaking("parameter-added", `new required parameter ${quoted(name)}`)),
    );
  }
  const shown = (object: ApiClass, made: Constructor | undefined): string => {
    const signatures = made?.method ? signaturesOf(made.method.definition) : made && [made.signature];
    return classLines(
      object.name,
      object.definition,
      signatures && { name: made?.method?.name ?? "__init__", signatures },
    ).join("\n");
  };
  // Subclasses share the change of a constructor that they inherit, and of the fields that go into a generated one.
  const generatedFrom = was && !was.method ? base.project.hierarchy.lineage(old).at(-1) : undefined;
  const subject = was?.method ?? generatedFrom ?? is?.method ?? old;
  return { findings, subject, sides: findings.length > 0 ? { before: shown(old, was), after: shown(now, is) } : {} };
}
