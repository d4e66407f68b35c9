/**
 * Finds the `def` statement behind a function, and walks its statements and expressions. A few facts need a body: what
 * `**kwargs` goes on to, whether a function is a generator, and what it returns. A body is read only when one of them
 * is asked for.
 */

import { readFunction } from "../../extract/program.js";
import { expressionOf } from "../../extract/syntax/expression.js";
import { tokenize } from "../../extract/syntax/tokens.js";
import { childrenOf, type Expression } from "../../model/expression.js";
import type { Statement, StatementOf } from "../../model/statement.js";
import type { Code } from "../facts.js";
import { type ApiObject, qualifiedName } from "../objects.js";

type Def = StatementOf<"def">;

const indexes = new WeakMap<Statement[], Map<string, Def[]>>();

/** The statements of a body with those of its blocks, but not those of its functions and classes. */
export function flattened(statements: Statement[]): Statement[] {
  const all: Statement[] = [];
  const add = (statement: Statement): void => {
    all.push(statement);
    if (statement.kind === "class" || !("body" in statement)) return;
    statement.body.forEach(add);
    if ("otherwise" in statement) statement.otherwise.forEach(add);
    if (statement.kind === "try") [...statement.handlers.flatMap(({ body }) => body), ...statement.final].forEach(add);
  };
  statements.forEach(add);
  return all;
}

function addDefinitions(statements: Statement[], prefix: string, index: Map<string, Def[]>): Map<string, Def[]> {
  for (const statement of flattened(statements)) {
    if (statement.kind === "class") addDefinitions(statement.body, `${prefix}${statement.name}.`, index);
    if (statement.kind !== "def") continue;
    const name = prefix + statement.name;
    if (!index.get(name)?.push(statement)) index.set(name, [statement]);
  }
  return index;
}

/** The `def` that implements an object; none if an assignment made it. */
function defOf(object: ApiObject): Def | undefined {
  const { statements } = object.module.syntax.program;
  const index = indexes.get(statements) ?? addDefinitions(statements, "", new Map());
  indexes.set(statements, index);
  const all = index.get(qualifiedName(object)) ?? [];
  // A property's setter and deleter follow its getter.
  const { kind, line: first } = object.definition;
  if (kind === "property") return all.find(({ line }) => line >= first) ?? all.at(-1);
  return all.findLast(({ line }) => line <= object.definition.endLine) ?? all.at(-1);
}

function isPlaceholder(statement: Statement): boolean {
  return (
    (statement.kind === "expression" && statement.value === "...") ||
    (statement.kind === "raise" && statement.value.startsWith("NotImplemented"))
  );
}

class FunctionCode implements Code {
  readonly source: string;
  private flat: Statement[] | undefined;

  constructor(private readonly def: Def | undefined) {
    this.source = def?.source ?? "";
  }

  get body(): Statement[] {
    return this.def ? readFunction(this.def).statements : [];
  }

  get statements(): Statement[] {
    this.flat ??= this.body.every(isPlaceholder) ? [] : flattened(this.body);
    return this.flat;
  }
}

export function codeOf(object: ApiObject): Code {
  return new FunctionCode(defOf(object));
}

/** The expressions of a statement, as text. That of a nested function is its whole source. */
export function textsOf(statement: Statement): string[] {
  if (statement.kind === "assign") return [...statement.targets, statement.value];
  if ("value" in statement) return [statement.value];
  if ("test" in statement) return [statement.test];
  return "source" in statement ? [statement.source] : [];
}

/** An expression and all that are inside it. */
export function nodesOf(expression: Expression): Expression[] {
  return [expression, ...childrenOf(expression).flatMap(nodesOf)];
}

export function nodesIn(statements: Statement[]): Expression[] {
  const texts = statements.filter(({ kind }) => kind !== "def").flatMap(textsOf);
  // The grammar's `await` has no node of its own.
  return texts.flatMap((text) => nodesOf(expressionOf(text.replace(/\bawait\s+/g, ""))));
}

export function countWord(text: string, word: string): number {
  return text.includes(word) ? tokenize(text).filter((token) => token.text === word).length : 0;
}
