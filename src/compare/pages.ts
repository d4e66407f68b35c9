import { posix } from "node:path";
import type { PageChange } from "../model/change.js";
import { compareText, lastPart } from "../model/names.js";
import { allPlans, renderPage } from "../render/pages.js";
import { constructorOf } from "../resolve/constructors.js";
import { allEntries, type Entry } from "../resolve/entries.js";
import { unpackedFields } from "../resolve/fields.js";
import { type ApiModule, definedName, isA, moduleOf, type Namespace } from "../resolve/objects.js";
import type { Project } from "../resolve/project.js";
import type { PagePlan, Site } from "../site/site.js";

/** `# apidoc include`, `.. include::` and `{literalinclude}`: the file that they name may have changed. */
const INCLUDES = /#\s*apidoc\s+include|(?:\.\. +|\{)(?:literal)?include(?:::|\})/i;

/** What an entry takes text from. What the import copies needs no mention, as that changes the module which gets it. */
function drawnOn({ object, doc }: Entry, project: Project): Namespace[] {
  const type = isA(object, "class") ? object : project.classOf(object);
  const called = isA(object, "class")
    ? constructorOf(project, object)?.method
    : isA(object, "function")
      ? object
      : undefined;
  const keywords = called ? unpackedFields(project, called.definition.signature.parameters, called) : [];
  return [
    object,
    doc?.owner ?? object,
    ...(type ? project.hierarchy.lineage(type) : []),
    ...keywords.map((field) => field.object),
  ];
}

/** The modules whose text a page draws on. */
function sourcesOf(site: Site, plan: PagePlan): Set<ApiModule> {
  const { modules, project } = site.input.api;
  const sources = new Set(plan.modules.length === 0 ? modules.map(({ module }) => module) : []);
  for (const { entry } of plan.modules) {
    for (const { module } of [entry, ...entry.submodules]) sources.add(module);
    for (const { target } of entry.reexports) if (target.kind !== "external") sources.add(moduleOf(target));
    for (const shown of allEntries(entry)) for (const object of drawnOn(shown, project)) sources.add(moduleOf(object));
  }
  return sources;
}

/** The names that may link differently: they appeared, went, moved, or are imported from elsewhere. */
function movedNames(before: Site, after: Site, changed: Set<string>): Set<string> {
  const facts = (site: Site): Map<string, string> => {
    const known = new Map<string, string>();
    for (const [target, { page, anchor }] of site.locations) known.set(definedName(target), `${page}#${anchor}`);
    const { project } = site.input.api;
    for (const module of [...changed].flatMap((name) => project.module(name) ?? [])) {
      for (const [name, item] of [...project.exports.starred(module), ...module.imports]) {
        known.set(`${module.name} imports .${name}`, `${item.module} ${item.attribute}`);
      }
      for (const { name, definition } of module.members.values()) {
        known.set(
          `${module.name} defines .${name}`,
          definition.kind === "class"
            ? definition.bases.join()
            : definition.kind === "variable"
              ? (definition.value ?? "")
              : "",
        );
      }
    }
    return known;
  };
  const [was, is] = [facts(before), facts(after)];
  return new Set([...was.keys(), ...is.keys()].filter((key) => was.get(key) !== is.get(key)).map(lastPart));
}

/** How each object on a page is imported, which another module's exports decide. */
function importPaths(plan: PagePlan): string {
  return plan.modules
    .flatMap(({ entry }) => [
      ...allEntries(entry).map(({ name, path }) => `${path?.module.name} ${name}`),
      ...entry.reexports.map(({ name }) => name),
    ])
    .join();
}

/** The pages that differ. Only those that a changed module could reach are rendered, as rendering all would double the cost. */
export function comparePages(before: Site, after: Site, hasOtherInputs: boolean): PageChange[] {
  const [old, now] = [before.input.api.project, after.input.api.project];
  const names = new Set([...old.loadedModules(), ...now.loadedModules()].map(({ name }) => name));
  const changed = new Set(
    [...names].filter(
      (name) =>
        old.module(name)?.syntax !== now.module(name)?.syntax ||
        old.module(name)?.source.file !== now.module(name)?.source.file,
    ),
  );
  const moved = [...movedNames(before, after, changed)];
  const mentions = new Map<ApiModule, boolean>();
  const isAffected = (module: ApiModule): boolean => {
    if (!mentions.has(module)) {
      const words = after.input.textOf(module);
      mentions.set(
        module,
        changed.has(module.name) || INCLUDES.test(words) || moved.some((name) => words.includes(name)),
      );
    }
    return mentions.get(module) ?? false;
  };

  const oldPlans = new Map(allPlans(before).map((plan) => [plan.path, plan]));
  const changes: PageChange[] = [];
  for (const plan of allPlans(after)) {
    const oldPlan = oldPlans.get(plan.path);
    oldPlans.delete(plan.path);
    if (!oldPlan) {
      changes.push({ path: plan.path, status: "added" });
    } else if (plan.modules.every(({ entry }) => entry.module.syntax.state !== "unreadable")) {
      const mayDiffer =
        hasOtherInputs ||
        [...sourcesOf(after, plan)].some(isAffected) ||
        [...sourcesOf(before, oldPlan)].some(({ name }) => changed.has(name)) ||
        importPaths(plan) !== importPaths(oldPlan);
      if (mayDiffer && renderPage(before, oldPlan) !== renderPage(after, plan)) {
        changes.push({ path: plan.path, status: "changed" });
      }
    }
  }
  for (const path of oldPlans.keys()) changes.push({ path, status: "removed" });
  const { target } = after.input.settings;
  return changes
    .map((change) => ({ ...change, path: posix.join(target, change.path) }))
    .sort((left, right) => compareText(left.path, right.path));
}
