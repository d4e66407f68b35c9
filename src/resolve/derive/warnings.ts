/**
 * Finds the statements that warn of a deprecation: a call of `warnings.warn` with a deprecation category, or of a
 * helper of the project that makes one. Bodies are read as text first, and parsed only if they may hold such a call.
 */

import { expressionOf, leadingName } from "../../extract/syntax/expression.js";
import { DEPRECATION_SPELLING } from "../../idioms/guesses.js";
import { argumentOf, type Call, dottedName, type Expression, headOf, stringOf } from "../../model/expression.js";
import { lastPart } from "../../model/names.js";
import type { Statement } from "../../model/statement.js";
import { type ApiFunction, type ApiObject, isA, type Namespace, type Target } from "../objects.js";
import { flattened, nodesOf } from "./bodies.js";
import { calleeIn } from "./names.js";

const WARN = "warnings.warn";
const CATEGORIES = new Set(["DeprecationWarning", "PendingDeprecationWarning", "FutureWarning"]);
/** `FutureWarning` also announces that a result will change, so its message must speak of an end. */
const SPEAKS_OF_END = /deprecat|remov|renamed|instead|no longer/i;
/** `warnings.warn(`, `warn_deprecated(` or `_deprecate(`. */
const WARNING_CALL = /(?:warn|deprecat)\w*\(/i;
/** A line that starts `helper(`, up to the bracket. */
const STATEMENT_CALL = /\n[ \t]+[\w.]+(?=\()/g;
const MAX_HELPERS = 3;

/** Where a call stands, and what is known of the local names there. */
export interface CallSite {
  scope: Namespace;
  statements: Statement[];
  /** In a helper: the argument of each parameter, with the place where that was written. */
  given?: Map<string, [Expression, CallSite]>;
}

export interface DeprecationWarning {
  /** Empty if it is computed. */
  message: string;
  /** The expression of the message, or all the arguments of a helper. */
  wording: Expression[];
}

export function mayWarn(object: ApiObject): boolean {
  const { source } = object.code;
  const warns = (line: string): boolean => {
    const callee = calleeIn(object, line.trimStart());
    return isA(callee, "function") && WARNING_CALL.test(callee.code.source);
  };
  return WARNING_CALL.test(source) || (source.match(STATEMENT_CALL)?.some(warns) ?? false);
}

/** For a local name or a helper's parameter, the expression that it was given. */
function traced(node: Expression | undefined, site: CallSite): [Expression | undefined, CallSite] {
  if (node?.kind !== "name") return [node, site];
  const given = site.given?.get(node.name);
  if (given) return traced(...given);
  const assigned = site.statements.findLast((one) => one.kind === "assign" && one.targets.includes(node.name));
  return [assigned?.kind === "assign" ? expressionOf(assigned.value) : node, site];
}

/** The deprecation categories that an expression may be or make, as in `Pending if soon else Deprecated`. */
function categoriesOf(written: Expression | undefined, from: CallSite): string[] {
  const [node, site] = traced(written, from);
  const options = node?.kind === "conditional" ? [node.whenTrue, node.whenFalse] : node ? [node] : [];
  return options.flatMap((option) => {
    const name = dottedName(headOf(option)) ?? "";
    const found: Target = calleeIn(site.scope, name) ?? { kind: "external", name };
    // `RemovedInNextVersionWarning = DeprecationWarning` is an alias of an external class.
    const target = isA(found, "variable") ? found.resolve(found.definition.value ?? "") : found;
    const names = (isA(target, "class") ? [target, ...target.ancestors] : [target]).map((one) => lastPart(one.name));
    return names.filter((one) => CATEGORIES.has(one) || DEPRECATION_SPELLING.test(one));
  });
}

function directWarning(call: Call, site: CallSite): DeprecationWarning | undefined {
  const [first] = traced(argumentOf(call, "message", 0), site);
  const made = first?.kind === "call" ? categoriesOf(first, site) : [];
  const categories = made.length > 0 ? made : categoriesOf(argumentOf(call, "category", 1), site);
  const [wording] = made.length > 0 ? traced(argumentOf(first, "message", 0), site) : [first];
  const message = stringOf(wording) ?? "";
  const isOnlyFuture = categories.every((name) => name === "FutureWarning");
  if (categories.length === 0 || (isOnlyFuture && message && !SPEAKS_OF_END.test(message))) return undefined;
  return { message, wording: wording ? [wording] : [] };
}

/** Whether a warning's text comes from a function's parameters, so that it is about something else than the function. */
export function isRelayed({ wording }: DeprecationWarning, { parameters, name }: ApiFunction): boolean {
  const names = wording.flatMap(nodesOf).flatMap((node) => (node.kind === "name" ? node.name : []));
  const namesItself = wording.some(({ text }) => new RegExp(`(?<![\\w{])${name}(?:[(\`']| is | has )`).test(text));
  return !namesItself && parameters.some((parameter) => names.includes(parameter.name));
}

function throughHelper(call: Call, helper: ApiFunction, site: CallSite, depth: number): DeprecationWarning | undefined {
  if (depth >= MAX_HELPERS || !helper.mayWarn) return undefined;
  const { statements } = helper.code;
  const given: CallSite["given"] = new Map();
  for (const [index, { name, kind, default: fallback }] of helper.parameters.entries()) {
    const argument = argumentOf(call, name, kind === "keyword-only" ? undefined : index);
    if (argument) given.set(name, [argument, site]);
    else if (fallback) given.set(name, [expressionOf(fallback), { scope: helper, statements: [] }]);
  }
  const inner = firstWarning(statements, { scope: helper, statements, given }, depth + 1);
  if (!inner) return undefined;
  // To call a deprecated function, or one that checks its arguments, is not to be deprecated.
  const isNamedSo = WARNING_CALL.test(`${helper.name}(`);
  const isAlways = helper.code.body.some((one) => warningOf(one, { scope: helper, statements, given }, depth + 1));
  const plain = firstWarning(statements, { scope: helper, statements }, depth + 1);
  const relays = !plain || isRelayed(plain, helper);
  if (!isNamedSo && !(isAlways && (relays || helper.name.startsWith("_")))) return undefined;
  return { message: inner.message, wording: [...call.items, ...call.keywords.map(({ value }) => value)] };
}

export function warningOf(statement: Statement, site: CallSite, depth = 0): DeprecationWarning | undefined {
  const written = statement.kind === "expression" ? leadingName(statement.value) : undefined;
  if (statement.kind !== "expression" || written === undefined) return undefined;
  const callee = calleeIn(site.scope, written);
  const name = callee?.name ?? (site.scope.kind === "module" ? "" : importedInBody(written, site));
  const isExternal = callee === undefined || callee.kind === "external";
  const isCandidate = isA(callee, "function") || (isExternal && (name === WARN || DEPRECATION_SPELLING.test(name)));
  const call = isCandidate ? expressionOf(statement.value) : undefined;
  if (call?.kind !== "call") return undefined;
  if (isA(callee, "function")) return throughHelper(call, callee, site, depth);
  return name === WARN ? directWarning(call, site) : { message: "", wording: call.items };
}

/** The full name of what a function imports for itself, as many do with `warnings`. */
function importedInBody(written: string, { statements }: CallSite): string {
  const [head, ...rest] = written.split(".");
  const items = statements.flatMap((statement) => (statement.kind === "import" ? statement.items : []));
  const item = items.find(({ name, alias }) => (alias ?? name) === head);
  return item ? [item.from ?? [], item.name, rest].flat().join(".") : "";
}

/** The first warning among some statements, at any depth of their blocks. */
export function firstWarning(statements: Statement[], site: CallSite, depth = 0): DeprecationWarning | undefined {
  for (const statement of new Set(flattened(statements))) {
    const warning = warningOf(statement, site, depth);
    if (warning) return warning;
  }
  return undefined;
}
