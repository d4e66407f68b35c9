/** A result that was awaited, iterated over or entered must still be, and one that was not must not need it. */

import { expressionOf } from "../../extract/syntax/expression.js";
import { dottedName, type Expression } from "../../model/expression.js";
import type { FunctionDefinition } from "../../model/module.js";
import { type ApiObject, isA } from "../../resolve/objects.js";
import { isGenerator, statementsOf } from "../facts/bodies.js";
import { hasMember } from "../facts/classes.js";
import { changedDecorator } from "../facts/decorators.js";
import { decoratorNames, type Located } from "../facts/names.js";
import { breaking, doubted, type Finding, harmless, quoted, risky } from "../finding.js";
import type { Pair } from "../pair.js";
import { offers } from "../types/assignable.js";
import { resolveType } from "../types/resolve.js";

export type ApiFunction = ApiObject<FunctionDefinition>;

/** What a call can give besides its plain value, each with the method by which that is used. */
const MANNERS = {
  coroutine: { noun: "`async`", method: "__await__", like: "an awaitable" },
  generator: { noun: "a generator", method: "__next__", like: "an iterator" },
  asyncGenerator: { noun: "an asynchronous generator", method: "__aiter__", like: "an asynchronous iterator" },
  context: { noun: "a context manager", method: "__enter__", like: "one" },
  asyncContext: { noun: "an asynchronous context manager", method: "__aenter__", like: "one" },
};
const PLAIN_BUILTINS = new Set("bool bytes dict float int len list repr set sorted str sum tuple".split(" "));
type Manner = (typeof MANNERS)[keyof typeof MANNERS];

function annotationOffers(at: Located<ApiFunction>, method: string): boolean | undefined {
  const { returns } = at.object.definition.signature;
  const answers = returns === undefined ? [undefined] : resolveType(at, returns).map((one) => offers(one, method));
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

function mannerOf(at: Located<ApiFunction>): Manner | undefined {
  const decorators = decoratorNames(at);
  if (decorators.includes("contextmanager")) return MANNERS.context;
  if (decorators.includes("asynccontextmanager")) return MANNERS.asyncContext;
  const isAsync = at.object.definition.signature.async;
  if (isGenerator(at.object)) {
    if (decorators.includes("coroutine")) return MANNERS.coroutine;
    return isAsync ? MANNERS.asyncGenerator : MANNERS.generator;
  }
  if (!isAsync) return undefined;
  // A method that is only declared has no `yield` to go by.
  const isDeclared = annotationOffers(at, "__anext__") && statementsOf(at.object).length === 0;
  return isDeclared ? MANNERS.asyncGenerator : MANNERS.coroutine;
}

function returnedTexts({ object }: Located): string[] {
  return statementsOf(object).flatMap((statement) => (statement.kind === "return" ? [statement.value] : []));
}

function valueOffers({ project, object }: Located, value: Expression, manner: Manner): boolean | undefined {
  if (value.kind === "comprehension") return value.of === "generator" && manner === MANNERS.generator;
  if (value.kind !== "call")
    return ["name", "attribute", "subscript", "conditional"].includes(value.kind) ? undefined : false;
  const { callee } = value;
  const isOwn = callee.kind === "attribute" && callee.owner.text === "self" && object.parent;
  const found = isOwn ? project.attribute(isOwn, callee.name) : project.lookUp(dottedName(callee) ?? "", object.module);
  const target = found && project.follow(found);
  if (!found && callee.kind === "name" && PLAIN_BUILTINS.has(callee.name)) return false;
  if (isA(target, "class")) return hasMember({ project, object: target }, manner.method);
  if (!isA(target, "function")) return undefined;
  const made = mannerOf({ project, object: target });
  return made ? made === manner : annotationOffers({ project, object: target }, manner.method);
}

/** Whether what a plain function returns is used as that of its `other` form; `undefined` if that cannot be told. */
function returnsAlike(at: Located<ApiFunction>, other: Located, manner: Manner): boolean | undefined {
  const declared = annotationOffers(at, manner.method);
  if (declared !== undefined) return declared;
  const texts = returnedTexts(at);
  // What the other form gives only once it is awaited or entered is the plain value.
  const inner = statementsOf(other.object).flatMap((one) =>
    one.kind === "return" || one.kind === "yield" ? [one.value] : [],
  );
  if (texts.length === 0 || texts.some((text) => text === "" || inner.includes(text))) return false;
  const assignments = statementsOf(at.object).filter((one) => one.kind === "assign");
  const assigned = (text: string): string[] =>
    assignments.flatMap(({ targets, value }) => (targets.includes(text) ? value : []));
  const values = texts.map((text) => assigned(text).at(-1) ?? text);
  if (values.some((text) => inner.includes(text))) return false;
  const answers = values.map((text) => valueOffers(at, expressionOf(text), manner));
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

function compareWithPlain({ old, now }: Pair<ApiFunction>, manner: Manner, isGained: boolean): Finding {
  const isAsyncChanged = old.object.definition.signature.async !== now.object.definition.signature.async;
  const kind = isAsyncChanged ? "async-changed" : "result-changed";
  const [plain, other] = isGained ? [old, now] : [now, old];
  const message = `${isGained ? "is now" : "is no longer"} ${manner.noun}`;
  const isAlike = returnsAlike(plain, other, manner);
  if (isAlike)
    return harmless(kind, `${message}, but ${isGained ? "already returned" : "still returns"} ${manner.like}`);
  if (manner === MANNERS.generator) {
    // A loop works with either. A list was also measured and indexed, but `next()` is seldom called on a result.
    return isGained && isAlike === false ? risky(kind, message) : harmless(kind, message);
  }
  const isHandedOn = returnedTexts(plain).some((text) => inAwait(other, text));
  const isUnsure = isAlike === undefined && (manner !== MANNERS.coroutine || isHandedOn || !isGained);
  return doubted(breaking(kind, message), isUnsure ? `unless its plain form returns ${manner.like}` : undefined);
}

/** Whether a function awaits what its plain form returns. */
function inAwait({ object }: Located, text: string): boolean {
  return statementsOf(object).some((one) => "value" in one && one.value === `await ${text}`);
}

/** None if the result is used in the same manner as before. */
export function compareResults(pair: Pair<ApiFunction>): Finding | undefined {
  const { old, now } = pair;
  if (old.object.definition === now.object.definition) return undefined;
  const [was, is] = [mannerOf(old), mannerOf(now)];
  // What an assignment or a stub declares has no body that could show a `yield`.
  const isUnread = (at: Located): boolean => statementsOf(at.object).length === 0;
  if (was === is || ((was ?? is) === MANNERS.generator && !(was && is) && isUnread(was ? now : old))) return undefined;
  const isAsyncChanged = old.object.definition.signature.async !== now.object.definition.signature.async;
  const noun = (manner: Manner): string => (manner === MANNERS.coroutine ? "a coroutine" : manner.noun);
  const finding =
    was && is
      ? breaking(isAsyncChanged ? "async-changed" : "result-changed", `was ${noun(was)} and is now ${noun(is)}`)
      : compareWithPlain(pair, (was ?? is) as Manner, was === undefined);
  const decorator = changedDecorator(old, now);
  return doubted(finding, decorator && `unless ${quoted(`@${decorator}`)} makes up for it`);
}
