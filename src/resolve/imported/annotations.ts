/** Annotations as a reader needs them: without the quotes of forward references, and without the prose in them. */

import { is } from "../../evaluate/values.js";
import { joinDocstrings } from "../../extract/docstrings.js";
import { expressionOf } from "../../extract/syntax/expression.js";
import { unquoteAnnotation } from "../../extract/syntax/literals.js";
import type { Form } from "../../idioms/idiom.js";
import { idiomOf } from "../../idioms/table.js";
import { argumentOf, type Call, type Expression, rewritten } from "../../model/expression.js";
import { memoize } from "../../model/memoize.js";
import type { Docstring, Parameter, Signature } from "../../model/module.js";
import { lastPart } from "../../model/names.js";
import { type Context, idiomOfValue, mapOrKeep, withChanges } from "./context.js";

const DESCRIBING_KEYWORDS = ["doc", "description", "help", "help_text"];
/** `help_text=` in `Field(help_text="...")`. */
const MAY_DESCRIBE = /\b(?:doc|description|help|help_text)\s*=/;

const MAX_CACHED = 20_000;

/** The form of `typing` that a text starts with, going by its name alone: `Required` for `compat.Required[int]`. */
const formSpelled = memoize(
  MAX_CACHED,
  (text) => idiomOf(`typing.${lastPart(text.split(/[([]/, 1)[0] ?? "")}`)?.form ?? false,
);

/** A project's own stand-in for a form, kept for older Pythons, goes by its name. */
export function formOf(text: string | undefined, context: Context): Form | undefined {
  const head = context.head(text);
  if (is(head, "external") || text === undefined) return idiomOfValue(head)?.form;
  return formSpelled(text) || undefined;
}

export function unquoted<Text extends string | undefined>(annotation: Text, context: Context): Text | string {
  return annotation && unquoteAnnotation(annotation, (name) => formOf(name, context));
}

/** `_("text")` is that text, however the project translates. */
function textOf(expression: Expression | undefined, line: number, context: Context): Docstring | undefined {
  const [only, another] = expression?.kind === "call" ? expression.items : [];
  const marked = only?.kind === "string" && !another ? only.value : undefined;
  return context.docstring(context.evaluate(expression), line) ?? context.docstring(marked, line);
}

/** `Int(help="...")` in `Int(help="...").tag(config=True)`. */
function firstCall(call: Call): Call {
  return call.callee.kind === "attribute" && call.callee.owner.kind === "call" ? firstCall(call.callee.owner) : call;
}

/** The description among a call's arguments, and the call without it. */
export function describingArgument(
  text: string,
  line: number,
  context: Context,
): { doc: Docstring; rest: string } | undefined {
  const position = text.endsWith(")") ? context.idiom(text)?.field?.docAt : undefined;
  const whole = position !== undefined || MAY_DESCRIBE.test(text) ? expressionOf(text) : undefined;
  if (whole?.kind !== "call") return undefined;
  const call = firstCall(whole);
  const named = DESCRIBING_KEYWORDS.map((name) => argumentOf(call, name));
  const given = named.find(Boolean) ?? (position === undefined ? undefined : call.items.at(position));
  const doc = textOf(given, line, context);
  return (
    doc && {
      doc: { ...doc, callee: call.callee.text },
      rest: rewritten(whole, (node) => (node === call ? withoutArgument(call, given) : undefined)),
    }
  );
}

function withoutArgument({ callee, items, keywords }: Call, dropped: Expression | undefined): string {
  const kept = [...items.map((value) => ({ name: "", value })), ...keywords].filter(({ value }) => value !== dropped);
  kept.sort((left, right) => left.value.start - right.value.start);
  return `${callee.text}(${kept.map(({ name, value }) => (name ? `${name}=${value.text}` : value.text)).join(", ")})`;
}

/** An item of `Annotated` after the type: what it says to a reader, and what is left of it. */
function readMetadata(item: Expression, line: number, context: Context): { doc?: Docstring; rest?: string } {
  const form = item.kind === "call" ? formOf(item.text, context) : undefined;
  const doc =
    form === "Doc" || form === "deprecated" ? textOf(argumentOf(item, "documentation", 0), line, context) : undefined;
  if (doc) return { doc: form === "Doc" ? doc : { ...doc, text: `Deprecated: ${doc.text}` } };
  const described = describingArgument(item.text, line, context);
  return described
    ? { doc: described.doc, rest: described.rest.endsWith("()") ? undefined : described.rest }
    : { rest: item.text };
}

export function readAnnotation(
  written: string | undefined,
  line: number,
  context: Context,
): { annotation?: string; doc?: Docstring } {
  const text = unquoted(written, context);
  if (!text?.includes("(") || !text.includes("[")) return { annotation: text };
  let doc: Docstring | undefined;
  const withoutProse = (node: Expression): string | undefined => {
    if (node.kind !== "subscript" || formOf(node.owner.text, context) !== "Annotated") return undefined;
    const [type = node.owner, ...metadata] = node.items;
    const inner = rewritten(type, withoutProse);
    const kept = metadata.flatMap((item) => {
      const read = readMetadata(item, line, context);
      doc = joinDocstrings(doc, read.doc);
      return read.rest ?? [];
    });
    return kept.length > 0 ? `${node.owner.text}[${[inner, ...kept].join(", ")}]` : inner;
  };
  const annotation = rewritten(expressionOf(text), withoutProse);
  return doc ? { annotation, doc: { ...doc, isComputed: true } } : { annotation: text };
}

export function readableSignature(signature: Signature, line: number, context: Context): Signature {
  const parameters = mapOrKeep(signature.parameters, (parameter): Parameter => {
    const { annotation, doc } = readAnnotation(parameter.annotation, line, context);
    const described = doc || !parameter.default ? undefined : describingArgument(parameter.default, line, context);
    return withChanges(parameter, {
      annotation,
      doc: doc ?? described?.doc,
      default: described?.rest ?? parameter.default,
    });
  });
  const { annotation: returns, doc: returnsDoc } = readAnnotation(signature.returns, line, context);
  return withChanges(signature, { parameters, returns, returnsDoc });
}
