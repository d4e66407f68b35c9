/**
 * The entry to the evaluator. It imports a project's modules as Python would, but only by walking their syntax trees.
 * It keeps the modules, and joins the other files of this folder.
 */

import { whileReading } from "../model/diagnostic.js";
import type { Expression } from "../model/expression.js";
import { EVALUATION } from "../model/limits.js";
import { checkMemory } from "../model/memory.js";
import { emptyModule } from "../model/module.js";
import { lastPart, parentName } from "../model/names.js";
import type { Statement } from "../model/statement.js";
import { attributeOf } from "./attributes.js";
import { Budget } from "./budget.js";
import { call } from "./calls.js";
import { evaluate } from "./expressions.js";
import { type Environment, type Interpreter, type Jump, Raised, UNCONDITIONAL } from "./interpreter.js";
import { Scope } from "./scope.js";
import { execute, executeEach } from "./statements.js";
import { type Arguments, type Frame, is, type ModuleSource, type ModuleValue, now, type Value } from "./values.js";

function createModule(name: string, { syntax, file, isPackage, isStub }: ModuleSource): ModuleValue {
  const attributes = new Scope(undefined);
  const parent = isPackage ? name : parentName(name);
  const facts = new Map([
    ["name", name],
    ["parent", parent],
    ["__module__", "importlib"],
  ]);
  const spec: Value = { kind: "native", holds: [], attribute: (key) => facts.get(key) };
  const given = {
    __name__: name,
    __package__: parent,
    __spec__: spec,
    __doc__: syntax.program.doc ?? null,
  };
  for (const [key, value] of Object.entries(given)) attributes.bind(key, { value });
  const partial = isStub || syntax.state !== "whole";
  return {
    kind: "module",
    name,
    isPackage,
    isStub,
    syntax,
    file,
    attributes,
    typing: new Scope(attributes),
    skippedLines: new Set(),
    state: "waiting",
    stepsLeft: EVALUATION.moduleSteps,
    partial,
    createdAt: now(),
  };
}

export function frameOf(module: ModuleValue, level: "module" | "typing" = "module"): Frame {
  const scope = level === "module" ? module.attributes : (module.stub ?? module.typing);
  return { module, scope, level, closure: scope };
}

/**
 * Follows what importing a project's modules does, as far as their sources tell. It has no I/O and runs nothing: it
 * walks trees, within the bounds of `EVALUATION`.
 */
export class Evaluator implements Interpreter {
  readonly budget = new Budget();
  frame = frameOf(createModule("", { syntax: emptyModule(), isPackage: false, isStub: false }));
  branchState = UNCONDITIONAL;
  tryDepth = 0;
  callDepth = 0;
  lastRead: Interpreter["lastRead"];
  reads: Interpreter["reads"];
  warnings = 0;
  readonly externalDocs = new Map<string, string>();
  readonly moduleAliases = new Map<string, Value>();
  private readonly modules = new Map<string, ModuleValue>();

  constructor(readonly environment: Environment) {}

  evaluate(expression: Expression, frame: Frame): Value {
    this.budget.descend();
    try {
      return evaluate(expression, frame, this);
    } finally {
      this.budget.depth--;
    }
  }

  execute(statements: Statement[], frame: Frame): Jump | undefined {
    this.budget.descend();
    const outer = this.frame;
    this.frame = frame;
    try {
      return (frame.level === "function" || this.callDepth > 0 ? execute : executeEach)(statements, frame, this);
    } finally {
      this.frame = outer;
      this.budget.depth--;
    }
  }

  call(callee: Value, given: Arguments): Value {
    return call(callee, given, this);
  }

  attribute(owner: Value, name: string): Value | undefined {
    return attributeOf(owner, name, this);
  }

  withinBudget(frame: Frame, size: number, action: () => Value): Value | undefined {
    if (this.callDepth > 0) return action();
    checkMemory(frame.module.file);
    const { frame: outer, branchState, tryDepth } = this;
    this.frame = frame;
    try {
      return this.budget.ask(frame.module, frame.repeats ? 0 : EVALUATION.statementSteps + size, action);
    } catch (error) {
      const isAwaited = tryDepth > 0 || branchState !== UNCONDITIONAL;
      if (!(error instanceof Raised) || isAwaited) throw error;
      return undefined;
    } finally {
      this.frame = outer;
      this.branchState = branchState;
      this.tryDepth = tryDepth;
    }
  }

  ask(frame: Frame, size: number, action: () => Value): Value | undefined {
    const { branchState, tryDepth, callDepth } = this;
    this.branchState = UNCONDITIONAL;
    this.tryDepth = 0;
    this.callDepth = 0;
    try {
      return this.withinBudget(frame, size, action);
    } finally {
      this.branchState = branchState;
      this.tryDepth = tryDepth;
      this.callDepth = callDepth;
    }
  }

  importModule(name: string): Value {
    const known = this.modules.get(name);
    if (known && known.state !== "waiting") return known;
    const parent = this.environment.has(parentName(name)) ? this.importModule(parentName(name)) : undefined;
    if (!this.environment.has(name)) return this.moduleAliases.get(name) ?? { kind: "external", name, isModule: true };
    let module = this.modules.get(name);
    if (!module) {
      module = createModule(name, this.environment.read(name));
      this.modules.set(name, module);
    }
    if (module.state !== "waiting" || this.budget.depth > EVALUATION.importDepth) return module;
    const waiting = module;
    whileReading(module.file, () => this.run(waiting));
    if (is(parent, "module") && !parent.attributes.has(lastPart(name)))
      parent.attributes.bind(lastPart(name), { value: module });
    return module;
  }

  private run(module: ModuleValue): void {
    const { program, stub } = module.syntax;
    const runProgram = (statements: Statement[], frame: Frame): void => {
      this.ask(frame, 0, () => this.execute(statements, frame)?.kind ?? null);
    };
    module.state = "running";
    runProgram(program.statements, frameOf(module));
    module.state = "done";
    if (!stub) return;
    module.stub = new Scope(module.typing);
    runProgram(stub.program.statements, frameOf(module, "typing"));
  }
}
