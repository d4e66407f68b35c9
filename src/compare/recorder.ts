import type { Change } from "../model/change.js";
import type { Docstring, Item } from "../model/module.js";
import { moduleOf, type Namespace, placeOf } from "../resolve/objects.js";
import { type Finding, harmless } from "./finding.js";

export interface Sides {
  before?: string;
  after?: string;
}

function keyOf({ kind, message }: Finding): string {
  return `${kind} ${message}`;
}

/** Gathers changes, each once however many names and subclasses lead to it. */
export class Recorder {
  readonly changes: Change[] = [];
  private readonly seen = new Map<object, Set<string>>();

  /** `at` is where it stands in the head; `subject` is the one thing that changed, by which repeats are known. */
  add(name: string, finding: Finding, at: Namespace | undefined, subject?: object, sides: Sides = {}): void {
    if (subject && !this.isFirst(subject, keyOf(finding))) return;
    const { file, line } = at ? placeOf(moduleOf(at), at.kind === "object" ? at.definition.line : undefined) : {};
    this.changes.push({ name, ...finding, file, line, ...sides });
  }

  has(subject: object, finding: Finding): boolean {
    return this.seen.get(subject)?.has(keyOf(finding)) ?? false;
  }

  isFirst(subject: object, key: string): boolean {
    const keys = this.seen.get(subject) ?? new Set();
    this.seen.set(subject, keys);
    return !keys.has(key) && Boolean(keys.add(key));
  }

  /** Rewrapping a docstring changes nothing that a reader sees. */
  addTextChange(name: string, before: string, after: string, at: Namespace, subject: object): void {
    if (before === after || before.replace(/\s+/g, " ") === after.replace(/\s+/g, " ")) return;
    const verb = before && after ? "changed" : after ? "was added" : "was removed";
    this.add(name, harmless("docstring-changed", `its docstring ${verb}`), at, subject, { before, after });
  }
}

/** A docstring with the free strings of its body. */
export function proseOf(doc: Docstring | undefined, body: Item[] = []): string {
  const free = body.flatMap((item) => (item.kind === "prose" && !item.hidden ? [item.doc.text] : []));
  return [...(doc ? [doc.text] : []), ...free].join("\n\n");
}
