/** What a module offers after its import: its `__all__`, and the names that its `__getattr__` serves. */

import { callModuleGetattr, memberOf, mroOf } from "../../evaluate/attributes.js";
import { itemsOf } from "../../evaluate/collections.js";
import {
  assumptionCount,
  is,
  isOpaque,
  type ModuleValue,
  type Names,
  positional,
  UNKNOWN,
  type Value,
} from "../../evaluate/values.js";
import { emptyVariable } from "../../extract/assignments.js";
import { QUOTED_WORD } from "../../extract/extract.js";
import type { ExportList, Import, Item } from "../../model/module.js";
import { isDottedName, isDunder, lastPart, parentName } from "../../model/names.js";
import { definedNameOf } from "./callables.js";
import type { Context } from "./context.js";
import { definitionOfValue } from "./variables.js";

/** No module means to serve this name, so one that does serves any. */
const UNLIKELY_NAME = "pyapidoc_asks_for_nothing";

function listIn(scope: Names | undefined, context: Context): Omit<ExportList, "line"> | undefined {
  const value = scope?.get("__all__");
  if (value === undefined) return undefined;
  // `__all__ = ("name")` lacks its comma, but what was meant is plain.
  if (typeof value === "string") return { names: [value], isWhole: true };
  const { items, partial } = is(value, "sequence")
    ? value
    : (context.ask(() => itemsOf(value, context.interpreter)) ?? { items: [], partial: true });
  const names = items.flatMap((item) => (typeof item === "string" ? [item] : []));
  return { names: [...new Set(names)], isWhole: !partial && names.length === items.length };
}

export function exportList(context: Context): ExportList | undefined {
  const { attributes, typing, stub, syntax } = context.module;
  const lists = [attributes, stub, typing].flatMap((scope) => listIn(scope, context) ?? []);
  const list = lists.find(({ isWhole }) => isWhole) ?? lists[0];
  const imported = syntax.body.find((item) => item.kind === "import" && item.name === "__all__");
  const line = syntax.exportsLine ?? imported?.line;
  return list && { ...list, line: line ?? 1, isImplicit: line === undefined && syntax.stub?.exportsLine === undefined };
}

/** The public names that the object in a module's place holds, and those that its `__getattr__` has as strings. */
function namesOfReplacement({ replacement }: ModuleValue, getattrSource: string): string[] {
  if (!replacement) return [];
  const classes = is(replacement, "instance") ? mroOf(replacement.type).filter((base) => is(base, "class")) : [];
  const held = [replacement, ...classes].flatMap(({ attributes }) => [...attributes.keys()]);
  return [...held, ...(getattrSource.match(QUOTED_WORD) ?? [])].filter((name) => !name.startsWith("_"));
}

/** The names that a `__getattr__` may be meant to serve: those listed, those in tables, and those that it tests for. */
function candidates(listed: string[], context: Context): Set<string> {
  const { interpreter, module } = context;
  const { attributes, syntax } = module;
  const { replacement } = module;
  const hook = (name: string): Value | undefined =>
    is(replacement, "instance") ? memberOf(mroOf(replacement.type), name) : attributes.get(name);
  const [lister, serve] = [hook("__dir__"), hook("__getattr__")];
  const receiver = is(replacement, "instance") ? [replacement] : [];
  const inDir =
    lister === undefined
      ? []
      : (context.ask(() => itemsOf(interpreter.call(lister, positional(...receiver)), interpreter).items) ?? []);
  const source =
    is(serve, "function") && serve.source.kind === "def" && serve.frame.module === module ? serve.source.source : "";
  const words = source.match(/\w+/g);
  const tables = [...new Set(words)]
    .map((word) => attributes.get(word))
    .filter((value) => is(value, "dict") || is(value, "sequence"));
  const inTables = tables.flatMap((table) => context.ask(() => itemsOf(table, interpreter).items) ?? []);
  const names = [...listed, ...inDir, ...inTables, ...syntax.lazyNames, ...namesOfReplacement(module, source)].filter(
    (name) => typeof name === "string",
  );
  return new Set(
    names.filter((name) => isDottedName(name) && !name.includes(".") && !isDunder(name) && !attributes.has(name)),
  );
}

/** The import or definition that would give a served name its value. */
function itemFor(name: string, value: Value, line: number, context: Context): Item | undefined {
  const imported = (module: string, attribute?: string): Import => ({
    kind: "import",
    line,
    name,
    module,
    attribute,
    redundantAlias: true,
  });
  if (is(value, "module")) return imported(value.name);
  const { reads, lastRead } = context.interpreter;
  const origin = [reads?.get(name), lastRead].find(
    (read) => read?.value === value && read.module !== context.module && (value !== UNKNOWN || read.name === name),
  );
  if (origin) return imported(origin.module.name, origin.name);
  const isTopLevel = (is(value, "function") || is(value, "class")) && value.frame.level === "module";
  const full = is(value, "external") ? value.name : isTopLevel ? definedNameOf(value) : undefined;
  if (full?.includes(".")) return imported(parentName(full), lastPart(full));
  return isOpaque(value) ? undefined : definitionOfValue(value, emptyVariable(name, line, line), context);
}

/** A `__getattr__` may import many names at one call and store them in its module. Python then asks for them no more. */
function storedValue(name: string, { module, interpreter }: Context): Value | undefined {
  const value = module.attributes.get(name);
  return interpreter.reads?.get(name)?.value === value ? value : undefined;
}

export interface Served {
  /** Every name that it is known to serve. */
  names: string[];
  /** Those that are API: a name that comes with a warning is on its way out, unless `__all__` still lists it. */
  items: Map<string, Item>;
}

export function servedNames(listed: string[], context: Context): Served | undefined {
  const { interpreter, module } = context;
  if (!module.attributes.has("__getattr__") && !module.replacement) return undefined;
  const { line = 1 } = module.syntax.body.find((item) => "name" in item && item.name === "__getattr__") ?? {};
  const servesAny = context.ask(() => callModuleGetattr(module, UNLIKELY_NAME, interpreter) === undefined) !== true;
  const isListed = new Set(listed);
  const found: Served = { names: [], items: new Map() };
  const names = candidates(listed, context);
  interpreter.reads = new Map();
  for (const name of names) {
    context.ask(() => {
      const { warnings } = interpreter;
      interpreter.lastRead = undefined;
      const assumptions = assumptionCount();
      // Only the call tells whether a name comes with a warning, which does not matter for a listed one.
      const stored = isListed.has(name) ? storedValue(name, context) : undefined;
      const value = stored ?? callModuleGetattr(module, name, interpreter);
      if (value === undefined || (servesAny && isOpaque(value) && !isListed.has(name))) return;
      const made = itemFor(name, value, line, context);
      // If the platform chooses among other names, the value is only one of them, and must not be shown as the only one.
      const isChosen = made?.kind === "import" && made.attribute !== name && assumptionCount() > assumptions;
      const item = isChosen && made.attribute ? emptyVariable(name, line, line) : made;
      // What one module that stands in for another imports from elsewhere is no more API than it is there.
      if (is(module.replacement, "module") && (isOpaque(value) || is(value, "module"))) return;
      const isMeant = isListed.has(name) || !servesAny || item?.kind === "import";
      if (isMeant) found.names.push(name);
      if (item && isMeant && (isListed.has(name) || interpreter.warnings === warnings)) found.items.set(name, item);
    }, name.length + 200);
  }
  interpreter.reads = undefined;
  return found;
}
