import { hasDecorator } from "../../extract/decorators.js";
import { lastPart } from "../../model/names.js";
import { constructorOf, generatedFields } from "../../resolve/constructors.js";
import type { ApiClass } from "../../resolve/hierarchy.js";
import { type ApiObject, isA } from "../../resolve/objects.js";
import type { Project } from "../../resolve/project.js";
import { decoratorsOf } from "../../resolve/traits.js";
import { isSuppliedBy, knownLineage } from "../facts/outside-classes.js";

/** The attributes that instances have though no statement of a class body or constructor defines them. */
export function undeclaredAttributes(project: Project, object: ApiClass): string[] {
  const fields = generatedFields(constructorOf(project, object));
  const assigned = project.hierarchy.lineage(object).flatMap(({ definition, members }) => {
    const slots = members.get("__slots__");
    return [...definition.assigned, ...((isA(slots, "variable") && slots.definition.value?.match(/\w+/g)) || [])];
  });
  return [...fields, ...assigned];
}

/** Whether a member that a class no longer defines is still there for callers. */
export function survives({ name, definition }: ApiObject, project: Project, now: ApiClass): boolean {
  const isData = definition.kind === "variable" || definition.kind === "property";
  if (isData && undeclaredAttributes(project, now).includes(name)) return true;
  const outside = project.hierarchy.externalNames(now);
  if (isSuppliedBy(outside.map(lastPart).flatMap(knownLineage), name)) return true;
  const overrode =
    (definition.kind === "function" && definition.callsSuper) || hasDecorator(decoratorsOf(definition), "override");
  return overrode && outside.some((base) => base.includes("."));
}
