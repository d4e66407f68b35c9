/** The items of a module or a class, completed with what the import did to them. */

import { stringsOf } from "../../evaluate/collections.js";
import type { ClassValue } from "../../evaluate/values.js";
import { is, type Value } from "../../evaluate/values.js";
import { emptyVariable } from "../../extract/assignments.js";
import { expressionOf } from "../../extract/syntax/expression.js";
import { type ClassDefinition, type Definition, type Item, isDefinition } from "../../model/module.js";
import { isDottedName, isDunder, lastPart, parentName } from "../../model/names.js";
import { readAnnotation } from "./annotations.js";
import { definedNameOf, shortRepr } from "./callables.js";
import { type Context, mapOrKeep, withChanges } from "./context.js";
import { withFields } from "./fields.js";
import { completeFunction, completeProperty, docAfterImport } from "./functions.js";
import { isMadeByCall, madeClass } from "./made-classes.js";
import { recordStyle } from "./records.js";
import { completeAlias, completeVariable, definitionOfValue } from "./variables.js";

/** The fields of a base such as `namedtuple("Point", "x y")`. */
function fieldsOfBases({ name, line, endLine, bases }: ClassDefinition, context: Context): Item[] {
  return bases.flatMap((base) => {
    const declares = base.endsWith(")") ? context.idiom(base)?.declares : undefined;
    const call = declares && expressionOf(base);
    const made =
      call?.kind === "call" && declares?.(call, emptyVariable(name, line, endLine), (part) => context.evaluate(part));
    return made && made.kind === "class" ? made.body : [];
  });
}

function namesIn(body: Item[]): Set<string> {
  return new Set(body.filter(isDefinition).map(({ name }) => name));
}

function withoutOverridden(inherited: Item[], body: Item[]): Item[] {
  if (inherited.length === 0) return inherited;
  const own = namesIn(body);
  return inherited.filter((item) => !isDefinition(item) || !own.has(item.name));
}

function slotNames(context: Context): string[] | undefined {
  const slots = context.holder?.attributes.get("__slots__");
  if (slots === undefined) return undefined;
  return typeof slots === "string" ? [slots] : context.ask(() => stringsOf(slots, context.interpreter));
}

/** Adds the attributes that only `__slots__` names. If that is a dict, it gives their descriptions too. */
function withSlots(body: Item[], names: string[] | undefined, line: number, context: Context): Item[] {
  if (!names?.length) return body;
  const slots = context.holder?.attributes.get("__slots__");
  const items = new Map<Item | string, Item>(body.map((item) => [isDefinition(item) ? item.name : item, item]));
  const bases = context.owner?.ancestors.filter((base) => is(base, "class")) ?? [];
  // A slot often only makes room for an attribute that a base sets and describes.
  const isInherited = (name: string): boolean =>
    bases.some(
      ({ attributes, source }) =>
        attributes.has(name) || source.body.some((one) => one.kind === "def" && one.source.includes(`.${name} =`)),
    );
  for (const name of names.filter((slot) => !isDunder(slot) && (items.has(slot) || !isInherited(slot)))) {
    const known = items.get(name) ?? { ...emptyVariable(name, line, line), instance: true };
    const text = is(slots, "dict") ? slots.entries.get(name) : undefined;
    if (known.kind === "variable")
      items.set(name, withChanges(known, { doc: known.doc ?? context.docstring(text, line) }));
  }
  return [...items.values()];
}

/** `made` is the class at run time. `isDeclared` if an idiom such as `namedtuple` gave it; then all its variables are fields. */
function completeClass(
  written: ClassDefinition,
  made: ClassValue | undefined,
  outer: Context,
  isDeclared = false,
): ClassDefinition {
  const current = made?.frame.level === "function" ? made : outer.holder?.attributes.get(written.name);
  const context = outer.inClass(made);
  const inherited = withoutOverridden(fieldsOfBases(written, outer), written.body);
  const declared = namesIn(isDeclared ? written.body : inherited);
  const described = isDeclared ? written.body.map((item) => withAssignedDoc(item, context)) : written.body;
  const items = completeBody(
    inherited.length > 0 ? [...inherited, ...described] : described,
    written.line,
    context,
    declared,
  );
  const style = recordStyle(written, made, outer);
  const slots = slotNames(context);
  const body = withFields(withSlots(items, slots, written.line, context), style, declared, context);
  const record = style && {
    library: style.rules.library,
    flags: style.options,
    options: new Map(
      Object.entries(style.options)
        .filter(([, flag]) => typeof flag === "boolean")
        .map(([name, flag]) => [name, flag ? "True" : "False"]),
    ),
  };
  return withChanges(written, { doc: docAfterImport(written, [current, made], outer), body, slots, record });
}

function withAssignedDoc(item: Item, context: Context): Item {
  return item.kind === "variable"
    ? withChanges(item, { doc: docAfterImport(item, [context.holder?.attributes.get(item.name)], context) })
    : item;
}

function withExternalDocs(definition: Definition, name: string, context: Context): Definition {
  const doc = definition.doc ?? context.docstring(context.interpreter.externalDocs.get(name), definition.line);
  if (definition.kind !== "class") return withChanges(definition, { doc });
  const body = mapOrKeep(definition.body, (item) =>
    isDefinition(item) ? withExternalDocs(item, `${name}.${item.name}`, context) : item,
  );
  return withChanges(definition, { doc, body });
}

/** What a stub declares may be compiled, and have been given its text by Python code. */
function withCompiledDocs(definition: Definition, context: Context): Definition {
  const { interpreter, module, outer } = context;
  if (outer || !module.stub || interpreter.externalDocs.size === 0) return definition;
  const value = context.ask(() => interpreter.attribute(module, definition.name));
  return is(value, "external") ? withExternalDocs(definition, value.name, context) : definition;
}

function complete(definition: Definition, context: Context): Definition {
  switch (definition.kind) {
    case "function":
      return completeFunction(definition, context);
    case "property":
      return completeProperty(definition, context);
    case "class":
      return completeClass(definition, context.classOf(definition), context);
    case "type-alias":
      return completeAlias(definition, context);
    case "variable": {
      const made = completeVariable(definition, context);
      if (made.kind !== "class" && made.kind !== "variable") return made;
      const isCall = !definition.instance && (definition.value?.endsWith(")") ?? false);
      const callee = isCall && made.kind === "variable" ? context.head(definition.value) : undefined;
      const mayBeClass =
        made.kind === "class" ||
        is(callee, "function") ||
        is(callee, "bound") ||
        (is(callee, "external") && callee.name === "type");
      const value = mayBeClass ? context.holder?.attributes.get(made.name) : undefined;
      if (made.kind === "class") return completeClass(made, is(value, "class") ? value : undefined, context, true);
      // In a class, `form_class = make_form()` is a setting.
      return isMadeByCall(value) && !context.outer ? madeClass(value, made, context, completeClass) : made;
    }
  }
}

/** What was set on a module or class from outside its body, as by `Env.render = _render` or `globals()[name] = f`. */
function attachedItem(name: string, value: Value, line: number, context: Context): Item {
  const home = definedNameOf(value);
  const isTopLevel = (is(value, "function") || is(value, "class")) && value.frame.level === "module";
  if (home && isTopLevel && !context.outer) {
    return { kind: "import", line, name, module: parentName(home), attribute: lastPart(home), redundantAlias: true };
  }
  if (isMadeByCall(value) && !context.outer)
    return madeClass(value, emptyVariable(name, line, line), context, completeClass);
  const text = shortRepr(value, context);
  const variable = {
    ...emptyVariable(name, line, line),
    value: text === "..." || is(value, "function") ? undefined : text,
  };
  return definitionOfValue(value, variable, context);
}

function attachedItems(body: Item[], line: number, context: Context): Item[] {
  const scope = context.holder?.attributes;
  if (!scope || scope.attached.size === 0) return [];
  const bound = new Set(body.flatMap((item) => ("name" in item ? [item.name] : [])));
  return [...scope.attached].flatMap((name) => {
    const value = bound.has(name) || !isDottedName(name) ? undefined : scope.get(name);
    if (value === undefined || is(value, "module") || (isDunder(name) && !is(value, "function"))) return [];
    return (context.copyBudget.take(name.length) && context.ask(() => attachedItem(name, value, line, context))) || [];
  });
}

/** `line` is where an added item is said to stand. `kept` are the variables that stay so, whatever their value. */
export function completeBody(body: Item[], line: number, context: Context, kept = new Set<string>()): Item[] {
  const completed = mapOrKeep(body, (item) => {
    if (!isDefinition(item)) return item;
    if (item.kind !== "variable" || !kept.has(item.name)) return withCompiledDocs(complete(item, context), context);
    return { ...item, annotation: readAnnotation(item.annotation, line, context).annotation };
  });
  const attached = attachedItems(body, line, context);
  return attached.length > 0 ? [...completed, ...attached] : completed;
}
