/** Dataclasses and their kin: which classes have a generated constructor, and which attributes are its fields. */

import { mroOf } from "../../evaluate/attributes.js";
import { truthOf } from "../../evaluate/comparison.js";
import { type ClassValue, type FunctionValue, is, orUnknown, type Table, type Value } from "../../evaluate/values.js";
import { classKeywords } from "../../extract/signatures.js";
import { expressionOf } from "../../extract/syntax/expression.js";
import { DATACLASS } from "../../idioms/dataclasses.js";
import { RECORD_NOTE, type RecordRules } from "../../idioms/idiom.js";
import { idiomOf } from "../../idioms/table.js";
import { argumentOf, type Expression } from "../../model/expression.js";
import type { ClassDefinition, RecordFlags } from "../../model/module.js";
import { type Context, idiomOfValue } from "./context.js";

export interface RecordStyle {
  rules: RecordRules;
  /** The keywords of its decorator, or of its class statement. */
  options: RecordFlags;
  /** The project's own functions and classes whose call declares a field. */
  specifiers: Value[];
}

const inheritedStyles = new WeakMap<ClassValue, RecordStyle | undefined>();
const transforms = new WeakMap<FunctionValue | ClassValue, RecordStyle | undefined>();

function flagOf(value: Value): boolean | "unknown" | undefined {
  return value === null ? undefined : (truthOf(value) ?? "unknown");
}

function flagsIn(keywords: Iterable<[name: string, value: Value]>): RecordFlags {
  const flags = Array.from(keywords, ([name, value]) => [name, flagOf(value)]);
  return Object.fromEntries(flags.filter(([, flag]) => flag !== undefined));
}

function flagsInTable(table: Table | undefined): RecordFlags {
  return flagsIn(Array.from(table?.keys() ?? [], (name) => [String(name), orUnknown(table?.get(name))]));
}

function keywordsOf(call: Expression, context: Context): RecordFlags {
  return flagsIn(call.kind === "call" ? call.keywords.map(({ name, value }) => [name, context.evaluate(value)]) : []);
}

/** What `@dataclass_transform` says of a decorator, a base or a metaclass. It may stand on an overload, or in the stub. */
function readTransform({ source, frame }: FunctionValue | ClassValue, outer: Context): RecordStyle | undefined {
  if (source.kind === "lambda") return undefined;
  const context = outer.inModule(frame.module);
  const { program, stub } = frame.module.syntax;
  const others = source.kind === "def" ? [...program.statements, ...(stub?.program.statements ?? [])] : [];
  const decorators = [source, ...others].flatMap((other) =>
    "decorators" in other && other.name === source.name ? other.decorators : [],
  );
  const decorator = decorators.find((text) => context.idiom(text)?.form === "dataclass_transform");
  if (!decorator) return undefined;
  const call = expressionOf(decorator);
  const defaults = Object.entries(keywordsOf(call, context)).filter(([name]) => name.endsWith("_default"));
  const specifiers = context.evaluate(argumentOf(call, "field_specifiers"));
  return {
    rules: DATACLASS,
    options: Object.fromEntries(defaults.map(([name, value]) => [name.replace("_default", ""), value])),
    specifiers: is(specifiers, "sequence") ? specifiers.items : [],
  };
}

function transformOf(value: Value | undefined, context: Context): RecordStyle | undefined {
  if (!is(value, "function") && !is(value, "class")) return undefined;
  if (!transforms.has(value)) transforms.set(value, readTransform(value, context));
  return transforms.get(value);
}

function styleFrom(rules: RecordRules | undefined): RecordStyle | undefined {
  return rules && { rules, options: {}, specifiers: [] };
}

function withOptions(style: RecordStyle, options: RecordFlags): RecordStyle {
  return { ...style, options: { ...style.options, ...options } };
}

/** The decorator that one of the project's functions applied. */
function notedStyle(made: ClassValue | undefined): RecordStyle | undefined {
  const note = made?.attributes.get(RECORD_NOTE);
  const style = is(note, "dict") ? styleFrom(idiomOf(String(note.entries.get("")))?.decorates) : undefined;
  return style && is(note, "dict") ? withOptions(style, flagsInTable(note.entries)) : undefined;
}

function metaclassStyle(bases: string[], context: Context): RecordStyle | undefined {
  const metaclass = context.head(classKeywords(bases).get("metaclass"));
  return is(metaclass, "class")
    ? mroOf(metaclass)
        .map((base) => transformOf(base, context))
        .find(Boolean)
    : undefined;
}

function readInheritedStyle(base: Value, context: Context): RecordStyle | undefined {
  const mro = is(base, "class") ? mroOf(base) : [base];
  // A named tuple's subclasses add no fields.
  const isTuple = (rules: RecordRules | undefined): boolean => rules?.library === "named-tuple";
  for (const ancestor of mro) {
    const rules = idiomOfValue(ancestor)?.derives;
    if (rules) return isTuple(rules) && ancestor !== base ? undefined : styleFrom(rules);
  }
  return mro
    .filter((ancestor) => is(ancestor, "class"))
    .map(
      (ancestor) =>
        transformOf(ancestor, context) ??
        metaclassStyle(ancestor.source.bases, context.inModule(ancestor.frame.module)),
    )
    .find(Boolean);
}

function inheritedStyle(base: Value, context: Context): RecordStyle | undefined {
  if (!is(base, "class")) return readInheritedStyle(base, context);
  if (!inheritedStyles.has(base)) inheritedStyles.set(base, readInheritedStyle(base, context));
  return inheritedStyles.get(base);
}

function writtenStyle(
  { decorators, bases }: ClassDefinition,
  made: ClassValue | undefined,
  context: Context,
): RecordStyle | undefined {
  const noted = notedStyle(made);
  for (const decorator of decorators) {
    const declared = transformOf(context.head(decorator), context);
    const style = styleFrom(context.idiom(decorator)?.decorates) ?? declared;
    if (!style) continue;
    const written = withOptions(style, { ...noted?.options, ...keywordsOf(expressionOf(decorator), context) });
    return { ...written, rules: noted?.rules ?? style.rules };
  }
  if (noted) return noted;
  const inherited = bases.map((base) => inheritedStyle(context.head(base), context)).find(Boolean);
  if (!inherited) return undefined;
  const keywords = Array.from(classKeywords(bases), ([name, text]): [string, Value] => [
    name,
    context.evaluate(expressionOf(text)),
  ]);
  return withOptions(inherited, { ...flagsInTable(made && inherited.rules.settings?.(made)), ...flagsIn(keywords) });
}

export function recordStyle(
  written: ClassDefinition,
  made: ClassValue | undefined,
  context: Context,
): RecordStyle | undefined {
  const style = writtenStyle(written, made, context);
  return style?.rules.flags ? { ...style, options: style.rules.flags(style.options) } : style;
}
