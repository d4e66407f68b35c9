import { argumentOf, type Call, dottedName, type Expression, type ExpressionOf } from "../../../model/expression.js";
import { lastPart } from "../../../model/names.js";
import { tidy } from "../patterns.js";
import type { PackagedProject } from "../project.js";
import { findPackages, type Search } from "./options.js";

/** `undefined` is what only running the script would tell. */
export type Value = string | boolean | string[] | Map<string, Value> | undefined;

/** A script is a stranger's, and each `a = a + a` in it doubles a value. */
const MAX_STEPS = 1_000_000;
const STRING_TESTS = new Map([
  ["startswith", (text: string, part: string): boolean => text.startsWith(part)],
  ["endswith", (text: string, part: string): boolean => text.endsWith(part)],
]);

/** Works out the few kinds of expression with which a `setup.py` names its packages. */
export class ScriptValues {
  readonly names = new Map<string, Value>();
  /** The calls of `find_packages` that were met. */
  readonly searches: Search[] = [];
  private steps = 0;

  constructor(private readonly project: PackagedProject) {}

  of(expression: Expression | undefined): Value {
    return this.counted(expression && this.steps < MAX_STEPS ? this.compute(expression) : undefined);
  }

  /** Takes a value's size from the steps that are left. */
  counted(value: Value): Value {
    this.steps += 1 + (value instanceof Map ? value.size : typeof value === "boolean" ? 0 : (value?.length ?? 0));
    return this.steps < MAX_STEPS ? value : undefined;
  }

  /** A call's keyword arguments, or a dict's entries. Under `**` stands whether there are others, which are not known. */
  entries(items: Expression[], keywords: Call["keywords"] = []): Map<string, Value> {
    const entries = new Map<string, Value>();
    for (const item of items) {
      const key = item.kind === "pair" ? this.of(item.key) : undefined;
      const value = this.of(item.kind === "pair" || item.kind === "double-starred" ? item.value : item);
      if (typeof key === "string") entries.set(key, value);
      else if (item.kind !== "pair" && value instanceof Map) for (const entry of value) entries.set(...entry);
      else entries.set("**", true);
    }
    for (const { name, value } of keywords) entries.set(name, this.of(value));
    return entries;
  }

  private compute(expression: Expression): Value {
    switch (expression.kind) {
      case "string":
        return expression.value;
      case "constant":
        return expression.value ?? undefined;
      case "name":
        return this.names.get(expression.name);
      case "list":
      case "tuple":
      case "set":
        return sum([
          [],
          ...expression.items.map((item) => (item.kind === "starred" ? this.of(item.value) : this.list(item))),
        ]);
      case "dict":
        return this.entries(expression.items);
      case "call":
        return this.call(expression);
      case "comprehension":
        return this.comprehension(expression);
      case "unary":
        return expression.operator === "not" ? negated(this.of(expression.value)) : undefined;
      case "operation":
        return operate(
          expression.operator,
          expression.items.map((item) => this.of(item)),
        );
      case "comparison":
        return compare(
          expression.operators.join(),
          expression.items.map((item) => this.of(item)),
        );
      default:
        return undefined;
    }
  }

  /** A list of strings, or one string as a list. */
  private list(expression: Expression | undefined): string[] | undefined {
    const value = this.of(expression);
    return typeof value === "string" ? [value] : Array.isArray(value) ? value : undefined;
  }

  private call(call: Call): Value {
    const { callee, items, keywords } = call;
    const name = dottedName(callee) ?? "";
    if (name === "dict") return this.entries(items, keywords);
    if (["list", "tuple", "sorted", "set", "str"].includes(name)) return this.of(items[0]);
    if (lastPart(name) === "find_packages") return this.search(call, false);
    if (lastPart(name) === "find_namespace_packages" || name.endsWith("PEP420PackageFinder.find")) {
      return this.search(call, true);
    }
    if (name.endsWith("path.join")) {
      const parts = sum(items.map((item) => this.list(item)));
      return Array.isArray(parts) ? tidy(...parts) : undefined;
    }
    const test = callee.kind === "attribute" ? STRING_TESTS.get(callee.name) : undefined;
    const text = test && callee.kind === "attribute" ? this.of(callee.owner) : undefined;
    return test && typeof text === "string" ? this.list(items[0])?.some((part) => test(text, part)) : undefined;
  }

  private search(call: Call, namespaces: boolean): Value {
    const [[where] = [], exclude, include] = ["where", "exclude", "include"].map((keyword, position) => {
      const argument = argumentOf(call, keyword, position);
      return argument ? this.list(argument) : position === 0 ? ["."] : [];
    });
    if (where === undefined || !exclude || !include) return undefined;
    const search = { where, exclude, include, namespaces };
    this.searches.push(search);
    this.steps += this.project.files(where).length;
    return findPackages(this.project, search);
  }

  private comprehension({ item, clauses }: ExpressionOf<"comprehension">): Value {
    const [clause, another] = clauses;
    const source = this.of(clause?.source);
    if (clause?.target.kind !== "name" || another || !Array.isArray(source)) return undefined;
    const { name } = clause.target;
    const outer = this.names.get(name);
    const parts = source.map((element) => {
      this.names.set(name, element);
      const passes = operate(
        "and",
        clause.tests.map((test) => this.of(test)),
      );
      return passes === undefined ? undefined : passes ? this.list(item) : [];
    });
    this.names.set(name, outer);
    return sum([[], ...parts]);
  }
}

export function sum(values: Value[]): Value {
  if (values.every((value) => typeof value === "string")) return values.join("");
  return values.every((value) => Array.isArray(value)) ? values.flat() : undefined;
}

function negated(value: Value): Value {
  return typeof value === "boolean" ? !value : undefined;
}

function operate(operator: string, values: Value[]): Value {
  if (operator === "+") return sum(values);
  if (!values.every((value) => typeof value === "boolean")) return undefined;
  return operator === "and" ? !values.includes(false) : operator === "or" ? values.includes(true) : undefined;
}

function compare(operator: string, [left, right]: Value[]): Value {
  if (operator === "!=" || operator === "not in")
    return negated(compare(operator === "!=" ? "==" : "in", [left, right]));
  if (typeof left !== "string" || !(typeof right === "string" || Array.isArray(right))) return undefined;
  return operator === "==" ? left === right : operator === "in" ? right.includes(left) : undefined;
}
