import { count } from "../model/names.js";
import { type FileChange, shortDiff } from "./plan.js";

const DIFFS_SHOWN = 10;
const STALE_WORDS = { added: "missing", changed: "stale", removed: "no longer generated" };

/** A line for each file that was written or removed. `subjects` says what each is about. */
export function writtenLines(changes: FileChange[], subjects: Map<string, string>): string[] {
  return changes.map(({ path, status }) =>
    status === "removed" ? `removed '${path}'` : `${subjects.get(path)} -> '${path}'`,
  );
}

/** What `check` found, with a short diff for the first few pages. */
export function staleLines(changes: FileChange[]): string[] {
  const shown = new Set(changes.filter(({ status }) => status === "changed").slice(0, DIFFS_SHOWN));
  return changes.flatMap((change) => [
    `${STALE_WORDS[change.status]}: ${change.path}`,
    ...(shown.has(change) ? [shortDiff(change)] : []),
  ]);
}

export function outcomeLine(
  pages: number,
  target: string,
  changes: FileChange[],
  isCheck: boolean,
  coverage: number,
): string {
  const removed = changes.filter(({ status }) => status === "removed").length;
  const done = isCheck ? `${changes.length} out of date` : `${changes.length - removed} written, ${removed} removed`;
  return `${count(pages, "page")} in ${target}: ${changes.length === 0 ? "up to date" : done}. ${coverage}% of public objects have a docstring.`;
}
