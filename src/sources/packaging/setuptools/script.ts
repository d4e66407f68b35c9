import { expressionOf } from "../../../extract/syntax/expression.js";
import { scan } from "../../../extract/syntax/scan.js";
import { UserError } from "../../../model/diagnostic.js";
import { type Call, dottedName, type Expression } from "../../../model/expression.js";
import { lastPart } from "../../../model/names.js";
import { type PackagedProject, SETUP_SCRIPT, textPairs } from "../project.js";
import type { SetupOptions } from "./options.js";
import { ScriptValues, sum, type Value } from "./script-values.js";

/** The start of `packages = `, `packages: list = `, `packages += ` or `arguments["packages"] = `. */
const ASSIGNMENT = /^(\w+)(?:\[["'](\w+)["']\])?[ \t]*(?::[^=\n]*)?(\+?)=(?!=)/;
/** The start of `setup(`, `packages.append(` or `return setuptools.setup(`. */
const CALL = /^(?:return[ \t]+)?(?=[\w.]+[ \t]*\()/;

/** Follows the assignments of a script in order, whatever block they are in, to the arguments of its `setup` call. */
function setupArguments(text: string, values: ScriptValues): Map<string, Value> | undefined {
  for (const { start, end, error } of scan(text).lines) {
    const statement = error ? "" : text.slice(start, end);
    const [head, name, key, plus] = ASSIGNMENT.exec(statement) ?? CALL.exec(statement) ?? [];
    if (head === undefined) continue;
    const expression = expressionOf(statement.slice(head.length).trim());
    if (expression.kind === "call" && lastPart(dottedName(expression.callee) ?? "") === "setup") {
      return values.entries(expression.items, expression.keywords);
    }
    if (name !== undefined) assign(values, name, key, plus === "+", expression);
    else if (expression.kind === "call") callMethod(values, expression);
  }
  return undefined;
}

function assign(values: ScriptValues, name: string, key: string | undefined, adds: boolean, given: Expression): void {
  const holder = key === undefined ? values.names : values.names.get(name);
  if (!(holder instanceof Map)) return;
  const value = values.of(given);
  holder.set(key ?? name, adds ? values.counted(sum([holder.get(key ?? name), value])) : value);
}

function callMethod(values: ScriptValues, { callee, items, keywords }: Call): void {
  if (callee.kind !== "attribute" || callee.owner.kind !== "name") return;
  const old = values.of(callee.owner);
  if (old instanceof Map && callee.name === "update") {
    for (const entry of values.entries(items, keywords)) old.set(...entry);
  } else if (Array.isArray(old)) {
    const given = values.of(items[0]);
    const added = callee.name === "extend" ? given : callee.name === "append" && typeof given === "string" && [given];
    const removed = callee.name === "remove" && typeof given === "string";
    values.names.set(callee.owner.name, removed ? old.filter((item) => item !== given) : sum([old, added]));
  }
}

/** What can be read of `setup.py` without running it. */
export function readScriptOptions(project: PackagedProject): SetupOptions {
  if (!project.has(SETUP_SCRIPT)) return {};
  const values = new ScriptValues(project);
  let given: Map<string, Value> | undefined;
  try {
    given = setupArguments(project.text(SETUP_SCRIPT), values);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  if (!given) return { packages: "unknown" };
  const [packages, modules, folders] = ["packages", "py_modules", "package_dir"].map((key) => given.get(key));
  const options: SetupOptions = {};
  if (Array.isArray(packages)) Object.assign(options, { packages, searches: values.searches });
  else if (given.has("packages") || given.has("**")) options.packages = "unknown";
  if (Array.isArray(modules)) options.modules = modules;
  if (folders instanceof Map) options.folders = textPairs(Object.fromEntries(folders));
  if (given.has("package_data")) options.listsData = true;
  if (given.has("include_package_data")) options.includesData = given.get("include_package_data") !== false;
  return options;
}
