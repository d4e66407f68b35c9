/** What the tables say of an object or a module: the first sentence of its docstring, or the next best thing. */

import { toString as plainText } from "mdast-util-to-string";
import { onlyNamesConstructor, onlyNamesModule } from "../docstring/filler.js";
import { code, type Inline, joinInlines, phrasing } from "../docstring/nodes.js";
import { isDunder, lastPart } from "../model/names.js";
import { commandOf } from "../resolve/commands.js";
import { describingText, type Entry } from "../resolve/entries.js";
import { type ApiModule, type ApiObject, isA } from "../resolve/objects.js";
import { resolvedName } from "../resolve/written-names.js";
import { objectParts, variablesIn } from "../site/plan.js";
import type { Site } from "../site/site.js";
import type { PageContext } from "./page.js";
import { DASH } from "./sections.js";
import { fitsLine } from "./values.js";
import { aliasLinks, shownValue } from "./variables.js";

const MAX_NAMES = 5;
/** More instances of one class, such as a module of colours, are told apart by their values. */
const FEW_INSTANCES = 3;

function docstringSummary(entry: Pick<Entry, "doc" | "object">, page: PageContext): Inline[] {
  const summary = page.summary(describingText(entry), entry.doc?.owner ?? entry.object);
  if (summary.length === 0) return summary;
  return !entry.doc && onlyNamesConstructor(plainText(summary), entry.object.name) ? [] : summary;
}

const instanceCounts = new WeakMap<ApiModule, Map<ApiObject | undefined, number>>();

function countInstances(module: ApiModule, type: ApiObject): number {
  let counts = instanceCounts.get(module);
  if (!counts) {
    counts = new Map();
    for (const { instanceOf } of module.members.values()) counts.set(instanceOf, (counts.get(instanceOf) ?? 0) + 1);
    instanceCounts.set(module, counts);
  }
  return counts.get(type) ?? 0;
}

/** An instance with no description of its own is summed up by its class. */
function instanceSummary({ object }: Entry, page: PageContext): Inline[] | undefined {
  const type = object.instanceOf;
  if (!type || countInstances(object.module, type) > FEW_INSTANCES) return undefined;
  const summary = docstringSummary({ object: type, doc: type.doc }, page);
  return summary.length > 0 ? phrasing("Instance of ", page.nameOf(type, type.name), DASH, summary) : undefined;
}

/** A variable or property with no docstring is summed up by its type or value, and an alias by what it stands for. */
export function entrySummary(entry: Entry, page: PageContext): Inline[] {
  const { object } = entry;
  const summary = docstringSummary(entry, page);
  if (summary.length > 0) return summary;
  if (isA(object, "function")) return page.summary(commandOf(object)?.help, object);
  if (!isA(object, "variable")) {
    const type = isA(object, "type-alias") ? object.definition.value : object.annotation;
    return type && fitsLine(type) ? page.type(type, object) : [];
  }
  const { original } = object;
  const { annotation, value } = object.definition;
  if (original !== object) return phrasing("Alias of ", aliasLinks(object, value ?? original.name, page), ".");
  const shown = shownValue(entry, page);
  // `Final` says less than the value does.
  const isFixed =
    shown.length > 0 && annotation && lastPart(resolvedName(object.parse(annotation), object)) === "Final";
  return (
    instanceSummary(entry, page) ??
    (annotation && fitsLine(annotation) && !isFixed ? page.type(annotation, object) : shown)
  );
}

/** If most of a module's objects are commands, those that belong to no group of that module. */
function topCommands(entries: Entry[]): Entry[] {
  const commands = new Map(entries.map(({ object }) => [object, isA(object, "function") && commandOf(object)]));
  if ([...commands.values()].filter(Boolean).length * 2 < entries.length) return [];
  return entries.filter(({ object }) => {
    const command = commands.get(object);
    return command && !(command.parent && commands.has(command.parent));
  });
}

/** The objects that a module is there for: those that a package exports from it, else its commands, else all. */
function mainEntries(module: ApiModule, site: Site): Entry[] {
  const objects = objectParts(site.outlines.get(module)?.parts ?? [])
    .map(({ entry }) => entry)
    .filter(({ object }) => !isA(object, "type-alias"));
  const exported = objects.filter(({ path }) => path && path.module !== module && !path.typeOnly);
  const rank = ({ object }: Entry): number => Number(!isA(object, "class"));
  const main = [exported, topCommands(objects)].find(({ length }) => length > 0) ?? objects;
  return main.sort((left, right) => rank(left) - rank(right));
}

/** The names that sum up a module with no docstring: its main objects and re-exports, else submodules, else variables. */
export function leadingNames(module: ApiModule, site: Site): string[] {
  const outline = site.outlines.get(module);
  if (!outline) return [];
  const { parts, entry } = outline;
  const lists = [
    [...mainEntries(module, site), ...entry.reexports],
    entry.submodules
      .filter((child) => site.locations.has(child.module))
      .map((child) => ({ name: child.module.name.slice(module.name.length + 1) })),
    [...objectParts(parts).map((part) => part.entry), ...variablesIn(parts).filter(({ name }) => !isDunder(name))],
  ];
  return (lists.find((names) => names.length > 0) ?? []).slice(0, MAX_NAMES + 1).map(({ name }) => name);
}

/** A module with no docstring, or with only its name for one, is summed up by what it holds. */
export function moduleSummary(module: ApiModule, page: PageContext): Inline[] {
  const own = page.summary(module.syntax.doc?.text, module);
  if (own.length > 0 && !onlyNamesModule(plainText(own), module.name)) return own;
  const names = leadingNames(module, page.site);
  const [only] = names.length === 1 ? mainEntries(module, page.site) : [];
  const summary = only ? docstringSummary(only, page) : [];
  if (only && plainText(summary).includes(only.name)) return summary;
  return phrasing(
    joinInlines(
      names.map((name, index) => (index < MAX_NAMES ? code(name) : "…")),
      ", ",
    ),
    summary.length > 0 ? [DASH, summary] : [],
  );
}
