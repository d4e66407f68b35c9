/**
 * Tells which parameters of a function are deprecated: those that a decorator names, those whose entry in the docstring
 * says so, and those that the body tests for before it warns, as in `if fast is not None: warn(...)`.
 */

import { expressionOf } from "../../extract/syntax/expression.js";
import { DEPRECATION_SPELLING } from "../../idioms/guesses.js";
import { type Expression, stringOf } from "../../model/expression.js";
import { isDottedName, lastPart } from "../../model/names.js";
import type { Deprecation } from "../facts.js";
import type { ApiFunction, Decorator } from "../objects.js";
import { alwaysGiven, CONSTRUCTORS, fromWarning, IN_DOCSTRING, wrappersOf } from "./deprecation.js";
import { deprecatesEntry, hasDeprecationNote, speaksOfDeprecation } from "./deprecation-notes.js";
import { firstWarning } from "./warnings.js";

/** The keywords by which a decorator names what is deprecated: `old_arg_name`, `deprecated_args`, `param`. */
const NAMES_OLD = /^(?:old|deprecated|param|arg|kwarg)/;
const MAX_TEST_DEPTH = 8;

/** The parameters of which a test asks whether they were given. A test of a value, as `mode == "old"`, has none. */
function testedParameters(test: Expression, isTrue: boolean, object: ApiFunction, depth = 0): string[] {
  const inner = (node: Expression, outcome = isTrue): string[] => testedParameters(node, outcome, object, depth + 1);
  const isKeywords = (node: Expression | undefined): boolean =>
    object.parameters.some(({ name, kind }) => kind === "var-keyword" && name === node?.text);
  const defaultOf = (name: string): string | undefined => object.parameters.find((one) => one.name === name)?.default;
  if (test.kind === "unary" && test.operator === "not") return inner(test.value, !isTrue);
  if (test.kind === "operation")
    return test.operator === (isTrue ? "or" : "and") ? test.items.flatMap((item) => inner(item)) : [];
  if (test.kind === "named") return inner(test.value);
  if (test.kind === "call") {
    const isLookUp = isTrue && test.callee.kind === "attribute" && isKeywords(test.callee.owner);
    return isLookUp ? [stringOf(test.items[0]) ?? []].flat() : [];
  }
  if (test.kind === "name") {
    const fallback = defaultOf(test.name);
    if (fallback !== undefined) return isTrue === (fallback !== "True") ? [test.name] : [];
    const local = object.code.statements.find((one) => one.kind === "assign" && one.targets.includes(test.name));
    return local?.kind === "assign" && depth < MAX_TEST_DEPTH ? inner(expressionOf(local.value)) : [];
  }
  const [left, right] = test.kind === "comparison" ? test.items : [];
  if (test.kind !== "comparison" || !left || !right) return [];
  const [operator = ""] = test.operators;
  if (isKeywords(right)) return (operator === "in") === isTrue ? [stringOf(left) ?? []].flat() : [];
  if (!(isTrue ? ["is not", "!="] : ["is", "=="]).includes(operator)) return [];
  const fallback = defaultOf(left.text);
  return fallback === undefined ? inner(left, true) : fallback === right.text ? [left.text] : [];
}

/** What `@renamed("colour", "color")`, `@renamed(colour="color")` and `@deprecate_args(params=["fast"])` name. */
function namedByDecorator(decorator: Decorator, { parameters }: ApiFunction): string[] {
  const warns = (): boolean => wrappersOf(decorator).some(({ body, site }) => firstWarning(body, site));
  if (!decorator.text.endsWith(")") || !(DEPRECATION_SPELLING.test(lastPart(decorator.name)) || warns())) return [];
  const call = decorator.expression;
  if (call.kind !== "call") return [];
  const has = (name: string | undefined): boolean => parameters.some((parameter) => parameter.name === name);
  const listed = [...call.items, ...call.keywords.filter(({ name }) => NAMES_OLD.test(name)).map(({ value }) => value)];
  const names = listed
    .flatMap((node) => ("items" in node && node.kind !== "call" ? node.items : [node]))
    .flatMap((node) => stringOf(node.kind === "pair" ? node.key : node) ?? [])
    .filter((name) => isDottedName(name) && !name.includes("."));
  const renamed = call.keywords.filter(
    ({ name, value }) => has(stringOf(value)) && !/name|new|alt|^to$/.test(name) && !NAMES_OLD.test(name),
  );
  // Of an old and a new name, the signature has only the new.
  const gone = [...names.filter((name) => !has(name)), ...renamed.map(({ name }) => name)];
  return gone.length > 0 ? gone : names;
}

export function deprecatedParameters(object: ApiFunction): Map<string, Deprecation> {
  const found = new Map<string, Deprecation>();
  if (object.parameters.length + object.decorators.length === 0) return found;
  const { code, parent, name } = object;
  const marked = object.definition.resolvedDecorators?.filter(({ roles }) => roles.includes("deprecated"));
  for (const decorator of object.deprecation?.from === "decorator" ? [] : object.decorators) {
    if (marked?.some(({ text }) => text === decorator.text)) continue;
    for (const parameter of namedByDecorator(decorator, object))
      found.set(parameter, { from: "decorator", message: "" });
  }
  for (const statement of object.parameters.length > 0 && object.mayWarn ? code.statements : []) {
    if (statement.kind !== "if") continue;
    for (const body of [statement.body, statement.otherwise]) {
      const warned = fromWarning(alwaysGiven(body, { scope: object, statements: code.statements }));
      const tested = warned ? testedParameters(expressionOf(statement.test), body === statement.body, object) : [];
      for (const parameter of tested.filter((one) => !one.startsWith("_"))) found.set(parameter, warned as Deprecation);
    }
  }
  const texts = [object.definition.doc?.text, CONSTRUCTORS.includes(name) ? parent?.definition.doc?.text : undefined];
  if (!texts.some(speaksOfDeprecation) && !object.parameters.some(({ doc }) => doc)) return found;
  const ownTexts = new Map(object.parameters.map((parameter) => [parameter.name, parameter.doc?.text]));
  for (const parameter of new Set([...ownTexts.keys(), ...found.keys()])) {
    const isNoted =
      texts.some((text) => deprecatesEntry(text, parameter)) || hasDeprecationNote(ownTexts.get(parameter));
    if (isNoted) found.set(parameter, IN_DOCSTRING);
  }
  return found;
}
