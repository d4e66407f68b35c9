import { lastPart } from "../../model/names.js";
import { type Ancestor, type ApiClass, isEmptyBase } from "../../resolve/hierarchy.js";
import type { ApiObject } from "../../resolve/objects.js";
import { knownLineage } from "../facts/outside-classes.js";
import { breaking, type Finding, harmless, quoted } from "../finding.js";
import type { ClassPair, Surface } from "../surface.js";

/** A private or computed base, such as `six.with_metaclass(...)`, is no promise. */
const PROMISED_OUTSIDE_BASE = /^(?!with_metaclass$)[A-Za-z]\w*$/;

function ancestorsOf({ project }: Surface, object: ApiClass): Ancestor[] {
  return project.hierarchy.ancestors(object).filter((ancestor) => !isEmptyBase(ancestor));
}

/** The names that an ancestor answers to: its own first, then those of the ancestors that it is known to have. */
function namesOf({ kind, name }: Ancestor): string[] {
  return kind === "external" ? knownLineage(lastPart(name)) : [name];
}

function isAmong(ancestor: Ancestor, others: Ancestor[]): boolean {
  return others.flatMap(namesOf).includes(namesOf(ancestor)[0] ?? "");
}

/** Leaves out those that only came or went with another. */
function nearestNames(ancestors: Ancestor[], side: Surface): string[] {
  const implied = ancestors.flatMap((ancestor) => (ancestor.kind === "object" ? ancestorsOf(side, ancestor) : []));
  return ancestors.filter((ancestor) => !implied.includes(ancestor)).map(({ name }) => quoted(lastPart(name)));
}

/** The ancestors that a class lost and gained. `successors` has what each public class of the base became. */
export function compareBases({ base, head, old, now }: ClassPair, successors: Map<ApiObject, ApiObject>): Finding[] {
  const [before, after] = [ancestorsOf(base, old), ancestorsOf(head, now)];
  const successorOf = (ancestor: Ancestor): ApiObject | undefined =>
    ancestor.kind === "object" ? successors.get(ancestor) : undefined;

  const isLost = (ancestor: Ancestor): boolean => {
    if (ancestor.kind === "external") return PROMISED_OUTSIDE_BASE.test(lastPart(ancestor.name));
    // One that left the API is reported as removed.
    const became = successorOf(ancestor);
    return became !== undefined && ![now, ...after].some((other) => other === became);
  };
  const isGained = (ancestor: Ancestor): boolean => {
    if (ancestor.kind === "external") return PROMISED_OUTSIDE_BASE.test(lastPart(ancestor.name));
    return head.nameOf(ancestor) !== undefined && !before.some((other) => successorOf(other) === ancestor);
  };
  const lost = before.filter((ancestor) => !isAmong(ancestor, after) && isLost(ancestor));
  const gained = after.filter((ancestor) => !isAmong(ancestor, before) && isGained(ancestor));
  return [
    ...nearestNames(lost, base).map((name) => breaking("base-removed", `no longer derives from ${name}`)),
    ...nearestNames(gained, head).map((name) => harmless("base-added", `now derives from ${name}`)),
  ];
}
