/**
 * The interfaces between the parts of the evaluator. Expressions, statements and calls need each other, so each is a
 * function that is handed an `Interpreter`. `evaluator.ts` implements it.
 */

import type { Expression } from "../model/expression.js";
import type { Statement } from "../model/statement.js";
import type { Budget } from "./budget.js";
import {
  type Arguments,
  type Frame,
  type ModuleSource,
  type ModuleValue,
  type Mutable,
  now,
  type Sequence,
  UNKNOWN,
  type Value,
} from "./values.js";

/** All that the evaluator knows of the project and of libraries. */
export interface Environment {
  has(module: string): boolean;
  read(module: string): ModuleSource;
  /** Whether an import leaves the module unread until one of its names is needed. */
  isDeferred(module: string): boolean;
  /** What is known of a full dotted name that the project does not define. */
  externalOf(name: string): ExternalBehaviour | undefined;
}

/** How a name of a library behaves during an import. */
export interface ExternalBehaviour {
  /** What reading the name gives. */
  value?(interpreter: Interpreter): Value | undefined;
  /** What calling it does. */
  call?: Behaviour;
  /** What subscripting it gives, if that is more than the name itself. */
  subscript?(items: Sequence): Value;
  /** The methods that its subclasses get. Each takes the instance first. */
  methods?: Map<string, Behaviour>;
}

/** What a call of a built-in, or of a library's function, does. */
export type Behaviour = (given: Arguments, interpreter: Interpreter) => Value;

/** How a block ended, if not at its last statement. */
export type Jump = { kind: "return"; value: Value } | { kind: "break" | "continue" };

/** A Python exception on its way to an `except`. */
export class Raised {
  constructor(readonly type: Value) {}
}

/** Since when the running code may or may not run in Python. Zero if it does. */
export interface BranchState {
  /** Behind an unknown test in a function. */
  functionBranch: number;
  /** Behind an unknown test in a module or class, which as a rule tells platforms or versions apart. */
  moduleBranch: number;
  /** The same, but in an `else` or `except`, which gives way to the first branch. */
  fallbackBranch: number;
}

export const UNCONDITIONAL: BranchState = { functionBranch: 0, moduleBranch: 0, fallbackBranch: 0 };

/** The state of an evaluation, and the operations through which its parts reach each other. */
export interface Interpreter {
  readonly environment: Environment;
  readonly budget: Budget;
  frame: Frame;
  branchState: BranchState;
  /** How many `try` blocks are open. */
  tryDepth: number;
  callDepth: number;
  /** The name that was last read from a module, which tells where a value came from. */
  lastRead: { module: ModuleValue; name: string; value: Value } | undefined;
  /** While it is set, the last read of each name is noted here too. */
  reads?: Map<string, Interpreter["lastRead"]>;
  /** The docstrings that were given to what has no source, such as a compiled function, by its name. */
  readonly externalDocs: Map<string, string>;
  /** What was put into `sys.modules` under a name that no file of the project has. */
  readonly moduleAliases: Map<string, Value>;
  /** How often a warning has been issued. */
  warnings: number;
  evaluate(expression: Expression, frame: Frame): Value;
  execute(statements: Statement[], frame: Frame): Jump | undefined;
  call(callee: Value, given: Arguments): Value;
  /** `undefined` if it is known to be absent. */
  attribute(owner: Value, name: string): Value | undefined;
  /** Runs a module and its packages, if they are the project's. */
  importModule(name: string): Value;
  /** Asks a question with bounds of its own. `size` is the length of its text. `undefined` if it was given up. */
  withinBudget(frame: Frame, size: number, action: () => Value): Value | undefined;
  /** The same, but apart from whatever code is running. */
  ask(frame: Frame, size: number, action: () => Value): Value | undefined;
}

/**
 * An operation that raises in Python. The module does import, so outside a `try` the fault is in what is known of it,
 * and the result is only unknown.
 */
export function fail(interpreter: Interpreter, type: string): Value {
  if (interpreter.tryDepth > 0) throw new Raised({ kind: "external", name: type });
  return UNKNOWN;
}

export function isUncertainChange({ branchState }: Interpreter, changed: Mutable): boolean {
  return changed.createdAt < branchState.functionBranch;
}

export function enteringBranch(interpreter: Interpreter, frame: Frame, isFirst: boolean): BranchState {
  const time = now();
  if (frame.level === "function") return { ...interpreter.branchState, functionBranch: time };
  return {
    ...interpreter.branchState,
    moduleBranch: time,
    fallbackBranch: isFirst ? interpreter.branchState.fallbackBranch : time,
  };
}

/** Calls as if inside a `try` block. The result is `undefined` if the call raises. */
export function tryCall(callee: Value, given: Arguments, interpreter: Interpreter): Value | undefined {
  interpreter.tryDepth++;
  try {
    return interpreter.call(callee, given);
  } catch (error) {
    if (error instanceof Raised) return undefined;
    throw error;
  } finally {
    interpreter.tryDepth--;
  }
}
