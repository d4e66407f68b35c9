import { lastStartingBy } from "../../model/search.js";
import type { Cursor, InlineRule } from "../inline/cursor.js";
import { addressOf } from "../inline/references.js";
import { code, linked, phrasing } from "../nodes.js";

const RUN = /`+/y;

const knownRuns = new WeakMap<Cursor, Map<number, number[]>>();

/** Where the runs of backticks of each length start, in order. */
function runsOf(cursor: Cursor): Map<number, number[]> {
  const runs = new Map<number, number[]>();
  for (const { 0: run, index } of cursor.text.matchAll(/`+/g)) {
    if (!runs.has(run.length)) runs.set(run.length, []);
    runs.get(run.length)?.push(index);
  }
  knownRuns.set(cursor, runs);
  return runs;
}

/** The index after the next run of just as many backticks. */
export function codeSpanEnd(cursor: Cursor, index: number, ticks: number): number | undefined {
  const starts = (knownRuns.get(cursor) ?? runsOf(cursor)).get(ticks) ?? [];
  const close = starts[lastStartingBy(starts, index, Number) + 1];
  return close === undefined ? undefined : close + ticks;
}

export const codeSpan: InlineRule = (cursor, index) => {
  const run = cursor.match(RUN, index)?.[0] ?? "`";
  const end = codeSpanEnd(cursor, index, run.length);
  if (end === undefined) return { nodes: phrasing(run), end: index + run.length };
  const inner = cursor.text.slice(index + run.length, end - run.length).replaceAll("\n", " ");
  const value = inner.startsWith(" ") && inner.endsWith(" ") && inner.trim() ? inner.slice(1, -1) : inner;
  return {
    nodes: linked(/^[~.]/.test(value) ? undefined : addressOf(cursor.reader, value, "casual"), code(value)),
    end,
  };
};
