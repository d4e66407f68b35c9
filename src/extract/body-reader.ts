import { checkMemory } from "../model/memory.js";
import type { Definition, Docstring, Module, Parameter, VariableDefinition } from "../model/module.js";
import { parentName } from "../model/names.js";
import { isSingle } from "../model/parameters.js";
import type { Statement, StatementOf } from "../model/statement.js";
import { asTypeAlias, emptyVariable, readAssignment, readTypeStatement } from "./assignments.js";
import { branchesOf } from "./branches.js";
import { isStop, readDirectives } from "./directives.js";
import { cleanDocstring, markedText } from "./docstrings.js";
import { readImports } from "./imports.js";
import { BodyScope } from "./scope.js";
import type { StatementBlock, StatementNode, StatementTree } from "./statement-tree.js";
import { stringValue } from "./syntax/literals.js";
import type { Comment, LogicalLine } from "./syntax/scan.js";

export interface FileContext {
  tree: StatementTree;
  module: Module;
  /** Reads a class or function; given from outside, as that in turn reads a body. */
  readDefinition(block: StatementBlock, outer: BodyReader): Definition | undefined;
  /** The lines of module-level variables that have comments above them, which describe them in a module of variables. */
  commented: Map<Definition, LogicalLine>;
}

/** Where the `self.x = ...` of a constructor go. */
export interface ConstructorContext {
  scope: BodyScope;
  parameters: Parameter[];
}

/** `plugin` is the body of a plugin's `extend`, which reads like a module's. */
export type BodyKind = "module" | "class" | "function" | "plugin";

interface Position {
  branch: Definition["branch"];
  hidden: boolean;
  inLoop?: boolean;
}

const CHECKER_FLAGS = new Set(["TYPE_CHECKING", "MYPY", "MYPY_CHECK_RUNNING"]);
/** What stands around each name of `del (a, b)`. */
const OUTER_BRACKETS_AND_SPACE = /^[\s(]+|[\s)]+$/g;

/** Reads the statements of one module, class or function, in order. */
export class BodyReader {
  readonly scope = new BodyScope();
  doc: Docstring | undefined;
  private atStart = true;
  /** What the previous statement assigned, which a string on the next line describes. */
  private assigned: { definitions: Definition[]; endLine: number } | undefined;
  /** A `:field` or `:class_var` string that waits for its assignment. */
  private marker: Docstring | undefined;
  private lastLineStart = -1;

  constructor(
    private readonly file: FileContext,
    readonly kind: BodyKind,
    private readonly instance?: ConstructorContext,
  ) {}

  /** `headerStart` is the start of the `def` or `class` line, whose directives a one-line body must not read again. */
  read(nodes: StatementNode[], headerStart = -1, closingComments: Comment[] = []): this {
    this.lastLineStart = headerStart;
    for (const node of nodes) {
      checkMemory();
      this.statement(node, { branch: undefined, hidden: false });
    }
    this.releaseMarker();
    this.applyDirectives(closingComments, false);
    return this;
  }

  /** Returns whether the next statement is hidden. */
  private applyDirectives(comments: Comment[], hidden: boolean): boolean {
    const { skip, stop, includes } = readDirectives(comments, this.file.module.problems);
    if (!hidden && !this.scope.stopped && this.kind !== "function") {
      for (const include of includes) this.scope.add(include);
    }
    this.scope.stopped ||= stop;
    return skip;
  }

  private statement(node: StatementNode, outer: Position): void {
    const { line } = node;
    // A `stop` that ends an inner block has nothing left to hide there, and must not hide the outer one.
    const comments =
      line.start === this.lastLineStart
        ? undefined
        : line.above?.filter((comment) => comment.indent <= line.indent || !isStop(comment));
    this.lastLineStart = line.start;
    const skipped = comments !== undefined && this.applyDirectives(comments, outer.hidden);
    const position = skipped || this.scope.stopped ? { ...outer, hidden: true } : outer;
    const { atStart, assigned } = this;
    this.atStart = false;
    this.assigned = undefined;

    const statement = node.word === undefined ? node.statement : undefined;
    if (statement?.kind === "assign" || statement?.kind === "declare") {
      this.assignment(statement, line, position);
      return;
    }
    this.releaseMarker();
    if (node.word !== undefined) {
      this.block(node, position);
    } else if (node.string !== undefined && !position.hidden) {
      this.string(
        cleanDocstring(node.string, line.row),
        atStart,
        assigned?.endLine === line.row - 1 ? assigned.definitions : [],
      );
    } else if (statement && this.kind !== "function") {
      this.otherStatement(statement, line, position);
    }
  }

  private block(statement: StatementBlock, position: Position): void {
    if (statement.header) {
      this.define(this.file.readDefinition(statement, this), position);
      return;
    }
    const inLoop = position.inLoop || statement.word === "for" || statement.word === "while";
    // `key: str` above a loop only gives its variable a type.
    for (const name of statement.word === "for" ? (statement.head.split(/\bin\b/, 1)[0]?.match(/\w+/g) ?? []) : []) {
      const declared = this.scope.bindingsOf(name).at(-1);
      if (declared?.kind === "variable" && declared.value === undefined) declared.isInternal = true;
      // In a class, the loop's variable stays as an attribute, like any name that the loop assigns.
      if (this.kind !== "class" || declared) continue;
      const { row } = this.file.tree.lineAt(statement.index);
      this.variable(emptyVariable(name, row, row), { ...position, inLoop });
    }
    for (const { block, typeOnly } of branchesOf(statement)) {
      const branch = typeOnly ? "type-checking" : (position.branch ?? "conditional");
      const inner: Position = { inLoop, hidden: position.hidden, branch };
      for (const child of this.file.tree.bodyOf(block)) this.statement(child, inner);
    }
  }

  private otherStatement(statement: Statement, line: LogicalLine, position: Position): void {
    if (statement.kind === "import") {
      const items = statement.items.filter(({ from }) => from !== "__future__");
      for (const item of readImports(items, line.row, position)) this.scope.add(item);
    } else if (statement.kind === "type") {
      const alias = this.define(readTypeStatement(statement.source, line), position);
      if (alias) this.assigned = { definitions: [alias], endLine: line.endRow };
    } else if (statement.kind === "del") {
      for (const name of statement.value.split(",")) {
        this.scope.unbind(name.replace(OUTER_BRACKETS_AND_SPACE, ""));
      }
    }
  }

  private define(definition: Definition | undefined, position: Position, scope = this.scope): Definition | undefined {
    if (!definition) return undefined;
    definition.hidden = position.hidden;
    definition.branch = position.branch;
    scope.add(definition);
    return definition;
  }

  private string(doc: Docstring | undefined, atStart: boolean, described: Definition[]): void {
    if (!doc) return;
    const marked = this.kind === "function" && !this.instance ? undefined : markedText(doc);
    if (marked) {
      this.marker = marked;
    } else if (atStart) {
      this.doc = doc;
    } else if (described.length > 0) {
      for (const definition of described) definition.doc = doc;
    } else if (this.kind !== "function") {
      this.scope.add({ kind: "prose", line: doc.line, doc });
    }
  }

  /** A marker string with no assignment below it is ordinary text. */
  private releaseMarker(): void {
    const doc = this.marker;
    this.marker = undefined;
    if (!doc?.text) return;
    if (this.kind === "function") {
      this.doc ??= doc;
    } else {
      this.scope.add({ kind: "prose", line: doc.line, doc });
    }
  }

  private assignment(statement: StatementOf<"assign" | "declare">, line: LogicalLine, position: Position): void {
    if (this.kind === "function" && !this.instance) return;
    const definitions: Definition[] = [];
    for (const variable of readAssignment(statement, line, this.file.tree.scan.text)) {
      line.isSkipped ||= position.hidden && variable.name.endsWith("__doc__");
      if (this.marker) Object.assign(variable, { doc: this.marker.text ? this.marker : undefined, marked: true });
      const bound = this.instance
        ? this.instanceAttribute(variable, position, this.instance)
        : this.variable(variable, position);
      if (!bound) continue;
      definitions.push(bound);
      // In a branch, a comment tells when the branch runs.
      if (this.kind === "module" && !position.branch && line.above) this.file.commented.set(bound, line);
    }
    if (definitions.length > 0 || position.hidden) this.marker = undefined;
    this.releaseMarker();
    this.assigned = { definitions, endLine: line.endRow };
  }

  private variable(variable: VariableDefinition, position: Position): Definition | undefined {
    const { name, value, line } = variable;
    if (name === "__all__" && this.kind === "module") {
      this.file.module.exportsLine ??= line;
      return undefined;
    }
    if (name === "__doc__" || name.endsWith(".__doc__")) {
      const owner = name === "__doc__" ? this : this.scope.bindingsOf(parentName(name)).at(-1);
      const doc = position.hidden ? undefined : cleanDocstring(stringValue(value ?? "") ?? "", line);
      if (doc && owner && owner.kind !== "import") owner.doc = doc;
      return undefined;
    }
    if (position.inLoop || CHECKER_FLAGS.has(name)) variable.isInternal = true;
    return name.includes(".") ? undefined : this.define(asTypeAlias(variable) ?? variable, position);
  }

  private instanceAttribute(
    variable: VariableDefinition,
    position: Position,
    { scope, parameters }: ConstructorContext,
  ): Definition | undefined {
    const [owner, name, deeper] = variable.name.split(".");
    if (owner !== parameters[0]?.name || !name || deeper) return undefined;
    const stored = parameters.find((parameter) => parameter.name === variable.value);
    const impliedType = variable.impliedType ?? (stored && isSingle(stored) ? stored.annotation : undefined);
    return this.define(Object.assign(variable, { name, instance: true, impliedType }), position, scope);
  }
}
