import { EVALUATION } from "../model/limits.js";
import { type ModuleValue, type Mutable, UNKNOWN, type Value } from "./values.js";

/** Thrown past a bound, and caught where the question was asked. It is no `Error`, whose stack would take time. */
const EXHAUSTED = { bound: "reached" };
/** How many characters, or items that are only copied, take as long as one step. */
const UNITS_IN_STEP = 64;
const BYTES_IN_ITEM = 16;
const BYTES_IN_STEP = 8;

/** The bounds on steps, depth and sizes. */
export class Budget {
  depth = 0;
  private steps = 0;
  private bytes: number = EVALUATION.runBytes;
  /** The module whose fuel the present question uses. */
  private payer = { fuel: 0 };
  /** What the present question has changed, which is incomplete if the question is given up. */
  private touched: Mutable[] = [];

  /**
   * Works something out on a module's fuel; past a bound, the answer is `undefined`. A statement that runs only once
   * brings `credit` of its own, so that a plain one is answered however much the others have used.
   */
  question<Answer>(module: ModuleValue, credit: number, action: () => Answer): Answer | undefined {
    const { steps, payer, touched, depth } = this;
    module.fuel = Math.max(module.fuel, 0) + credit;
    this.bytes = Math.min(Math.max(this.bytes, 0) + credit * BYTES_IN_STEP, EVALUATION.runBytes);
    this.steps = EVALUATION.questionSteps + credit;
    this.payer = module;
    this.touched = [];
    try {
      return action();
    } catch (error) {
      if (error !== EXHAUSTED && !(error instanceof RangeError)) throw error;
      for (const changed of this.touched) changed.partial = true;
      // The statement around this one is still to finish.
      module.fuel = Math.max(module.fuel, credit);
      return undefined;
    } finally {
      this.steps = steps;
      this.payer = payer;
      this.touched = touched;
      this.depth = depth;
    }
  }

  step(amount = 1): void {
    this.steps -= amount;
    this.payer.fuel -= amount;
    this.bytes -= amount * BYTES_IN_STEP;
    if (this.steps < 0 || this.payer.fuel < 0 || this.bytes < 0) throw EXHAUSTED;
  }

  /** One level deeper. The caller takes it back with `depth--`. */
  descend(): void {
    this.step();
    if (++this.depth > EVALUATION.depth) throw EXHAUSTED;
  }

  /** Pays for reading characters or items. */
  scan(length: number): void {
    this.step(length / UNITS_IN_STEP);
  }

  /** Pays for a string before it is made. */
  characters(length: number): void {
    if (!(length <= EVALUATION.characters)) throw EXHAUSTED;
    this.bytes -= length * 2;
    this.scan(length);
  }

  /** Pays for items before they are made; `total` is how many their collection then has. */
  items(amount: number, total = amount): void {
    if (!(total <= EVALUATION.items)) throw EXHAUSTED;
    this.bytes -= amount * BYTES_IN_ITEM;
    this.step(amount / 8);
  }

  /** A string that was made of others and cannot be much longer than they are. */
  made(text: string | undefined): Value {
    if (text === undefined) return UNKNOWN;
    this.characters(text.length);
    return text;
  }

  touch(changed: Mutable): void {
    if (this.touched.at(-1) !== changed) this.touched.push(changed);
  }
}
