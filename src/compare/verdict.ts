/** From what the rules found to what the gates go by. */

import type { Bump, Change } from "../model/change.js";
import { dottedPattern } from "../model/names.js";
import type { Compared } from "./changes.js";
import { doubted, isHarmful } from "./finding.js";

const ADDITIONS = new Set<Change["kind"]>([
  "added",
  "parameter-added",
  "parameter-optional",
  "overload-added",
  "setter-added",
  "base-added",
  "deprecated",
]);

export function bumpFor(changes: Change[]): Bump {
  if (changes.some(({ breaking }) => breaking)) return "major";
  if (changes.some(({ kind, risky }) => risky || ADDITIONS.has(kind))) return "minor";
  return changes.length > 0 ? "patch" : "none";
}

/** A break stands only if it is one against the release too. `sinceRelease` compares that with the same head. */
export function changesOf({ records }: Compared, sinceRelease?: Compared): Change[] {
  // What cannot be read in the release may well have been in it.
  if (!sinceRelease || sinceRelease.notCompared.length > 0) return records.map(({ change }) => change);
  const broken = new Set(sinceRelease.records.flatMap(({ change, marks }) => (change.breaking ? marks : [])));
  return records.map(({ change, marks }) =>
    marks.some((mark) => broken.has(mark)) ? change : doubted(change, "but that was never released"),
  );
}

export function withAccepted(changes: Change[], patterns: string[]): Change[] {
  const tests = patterns.map(dottedPattern);
  return changes.map((change) =>
    isHarmful(change) && tests.some((test) => test.test(change.name)) ? { ...change, accepted: true } : change,
  );
}
