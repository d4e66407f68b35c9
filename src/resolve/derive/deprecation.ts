/**
 * Tells whether a module or an object is deprecated. A project can say so in a docstring, with a decorator,
 * or by a warning. The docstring counts first, as a page that shows it need not say the same again. A warning that is
 * always given deprecates its function.
 */

import { readFunction } from "../../extract/program.js";
import { expressionOf } from "../../extract/syntax/expression.js";
import { argumentOf, stringOf } from "../../model/expression.js";
import type { Statement } from "../../model/statement.js";
import type { Deprecation } from "../facts.js";
import { type ApiModule, type ApiObject, type Decorator, isA } from "../objects.js";
import { flattened, nodesOf } from "./bodies.js";
import { deprecatesEntry, hasDeprecationNote, speaksOfDeprecation } from "./deprecation-notes.js";
import { type CallSite, type DeprecationWarning, isRelayed, warningOf } from "./warnings.js";

export const IN_DOCSTRING: Deprecation = { from: "docstring", message: "" };
export const CONSTRUCTORS = ["__init__", "__new__", "__post_init__", "__attrs_post_init__"];

export function fromWarning(warning: DeprecationWarning | undefined): Deprecation | undefined {
  return warning && { from: "warning", message: warning.message };
}

/** The warning that some statements give whenever they run. */
export function alwaysGiven(body: Statement[], site: CallSite): DeprecationWarning | undefined {
  for (const statement of body) {
    // After `if new_style: return ...`, the rest is only for some calls.
    if (statement.kind !== "def" && flattened([statement]).some(({ kind }) => kind === "return")) break;
    const warning = statement.kind === "with" ? alwaysGiven(statement.body, site) : warningOf(statement, site);
    if (warning) return warning;
  }
  return undefined;
}

function inBody(object: ApiObject | undefined): Deprecation | undefined {
  if (!object?.mayWarn) return undefined;
  const warning = alwaysGiven(object.code.body, { scope: object, statements: object.code.statements });
  return warning && isA(object, "function") && isRelayed(warning, object) ? undefined : fromWarning(warning);
}

/** The bodies of the functions inside a decorator of the project, of which one takes the decorated one's place. */
export function wrappersOf({ target }: Decorator): { body: Statement[]; site: CallSite }[] {
  const scope = isA(target, "class") ? target.callMethod : target;
  if (!isA(scope, "function") || !scope.mayWarn) return [];
  const bodies = [scope.code.body];
  for (const body of bodies) {
    for (const inner of flattened(body)) if (inner.kind === "def") bodies.push(readFunction(inner).statements);
  }
  const site = { scope, statements: bodies.flatMap(flattened) };
  return bodies.slice(scope === target ? 1 : 0).map((body) => ({ body, site }));
}

function inDecorator(object: ApiObject): Deprecation | undefined {
  const text =
    object.definition.resolvedDecorators?.find(({ roles }) => roles.includes("deprecated"))?.text ??
    object.decorators.find((one) => wrappersOf(one).some(({ body, site }) => alwaysGiven(body, site)))?.text;
  if (text === undefined) return undefined;
  const call = expressionOf(text);
  const candidates = [...["reason", "details", "message"].map((key) => argumentOf(call, key)), argumentOf(call, "", 0)];
  return { from: "decorator", message: candidates.map(stringOf).find(Boolean) ?? "" };
}

/** A field says so as `Field(deprecated=...)`, and any attribute in its class's docstring. */
function ofVariable({ definition, parent, name }: ApiObject): Deprecation | undefined {
  if (deprecatesEntry(parent?.definition.doc?.text, name)) return IN_DOCSTRING;
  const value = definition.kind === "variable" && definition.field ? definition.value : undefined;
  const given = value?.includes("deprecated") ? argumentOf(expressionOf(value), "deprecated") : undefined;
  const isOff = !given || (given.kind === "constant" && !given.value);
  return isOff ? undefined : { from: "decorator", message: stringOf(given) ?? "" };
}

export function deprecationOf(object: ApiObject): Deprecation | undefined {
  const found = isA(object, "variable")
    ? ofVariable(object)
    : (inDecorator(object) ??
      (isA(object, "class")
        ? CONSTRUCTORS.map((name) => inBody(object.members.get(name))).find(Boolean)
        : inBody(object)));
  // An inherited note deprecates the base's member alone, but the page shows it here too.
  const text = (found ? object.doc?.doc : object.definition.doc)?.text;
  if (!speaksOfDeprecation(text)) return found;
  const called = isA(object, "class") ? object.members.get("__init__") : object;
  const parameters = isA(called, "function") ? called.definition.signature.parameters.map(({ name }) => name) : [];
  return hasDeprecationNote(text, parameters) ? IN_DOCSTRING : found;
}

export function moduleDeprecation(module: ApiModule): Deprecation | undefined {
  if (hasDeprecationNote(module.syntax.doc?.text)) return IN_DOCSTRING;
  const { statements } = module.syntax.program;
  return fromWarning(alwaysGiven(statements, { scope: module, statements }));
}

/** The names that a module's `__getattr__` serves with a warning. */
export function deprecatedNames({ members, imports, syntax }: ApiModule): Set<string> {
  const hook = members.get("__getattr__");
  const statements = hook?.code.statements ?? [];
  // The evaluator does not see a warning that another library gives.
  const tested = statements.flatMap((statement) =>
    hook && statement.kind === "if" && alwaysGiven(statement.body, { scope: hook, statements })
      ? nodesOf(expressionOf(statement.test)).flatMap((node) => stringOf(node) ?? [])
      : [],
  );
  return new Set([...(syntax.served ?? []).filter((name) => !members.has(name) && !imports.has(name)), ...tested]);
}
