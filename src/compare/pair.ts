import type { ApiObject } from "../resolve/objects.js";
import type { Located } from "./facts/names.js";
import type { TypeReader } from "./types/reader.js";

/** One thing on both sides, which is what a rule is given. */
export interface Pair<Thing extends ApiObject = ApiObject> {
  old: Located<Thing>;
  now: Located<Thing>;
  types: TypeReader;
}

/** Two other objects of the same two projects. */
export function pairOf<Thing extends ApiObject>({ old, now, types }: Pair, before: Thing, after: Thing): Pair<Thing> {
  return { old: { project: old.project, object: before }, now: { project: now.project, object: after }, types };
}
