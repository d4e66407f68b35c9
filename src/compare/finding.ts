import type { ChangeKind } from "../model/change.js";
import { shorten } from "../render/signatures.js";

/** A change before it has a name and a place. */
export interface Finding {
  kind: ChangeKind;
  breaking: boolean;
  message: string;
}

const QUOTED_WIDTH = 60;

export function breaking(kind: ChangeKind, message: string): Finding {
  return { kind, breaking: true, message };
}

export function harmless(kind: ChangeKind, message: string): Finding {
  return { kind, breaking: false, message };
}

/** Source text inside a message. Backticks delimit it there, so its own become quotes. */
export function quoted(text: string): string {
  return `\`${shorten(text, QUOTED_WIDTH).replaceAll("`", "'")}\``;
}

/** "X changed from a to b", where either side may be absent. */
export function transition(subject: string, before: string | undefined, after: string | undefined): string {
  if (before === undefined) return `${subject} is now ${quoted(after ?? "")}`;
  if (after === undefined) return `${subject} is no longer given`;
  return quoted(before) === quoted(after)
    ? `${subject} changed`
    : `${subject} changed from ${quoted(before)} to ${quoted(after)}`;
}
