import type { Bump, Change, Report } from "../model/change.js";
import { dottedPattern } from "../model/names.js";

export type Category = "breaking" | "added" | "changed" | "docs";

function categoryOf({ breaking, kind }: Change): Category {
  if (breaking) return "breaking";
  return kind === "added" ? "added" : kind === "docstring-changed" ? "docs" : "changed";
}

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
  if (changes.some(({ kind }) => ADDITIONS.has(kind))) return "minor";
  return changes.length > 0 ? "patch" : "none";
}

export function withAccepted(changes: Change[], patterns: string[]): Change[] {
  const tests = patterns.map(dottedPattern);
  return changes.map((change) =>
    change.breaking && tests.some((test) => test.test(change.name)) ? { ...change, accepted: true } : change,
  );
}

/** "2 breaking, 1 added, 1 changed, 1 in docs only". */
export function tally({ changes }: Report): string {
  const labels: Record<Category, string> = {
    breaking: "breaking",
    added: "added",
    changed: "changed",
    docs: "in docs only",
  };
  const parts = Object.entries(labels).flatMap(([category, label]) => {
    const amount = changes.filter((change) => categoryOf(change) === category).length;
    return amount > 0 ? [`${amount} ${label}`] : [];
  });
  return parts.length > 0 ? `API changes: ${parts.join(", ")}` : "No API changes";
}

export function coverageChange({ coverage: { before, after } }: Report): string {
  return before === null || before === after ? `${after}%` : `${before}% → ${after}%`;
}

/** The changes of one category, gathered by name. */
export function groupsOf(report: Report, category: Category): [Change, ...Change[]][] {
  const groups = new Map<string, [Change, ...Change[]]>();
  for (const change of report.changes.filter((other) => categoryOf(other) === category)) {
    const group = groups.get(change.name);
    if (group) {
      group.push(change);
    } else {
      groups.set(change.name, [change]);
    }
  }
  return [...groups.values()];
}

/** What follows a name: ": `tide` is now required." or " was removed." */
export function sentenceOf(group: Change[]): string {
  const text = group
    .map(({ message, accepted }) => `${message.replace(/\.$/, "")}${accepted ? " (accepted)" : ""}`)
    .join("; ");
  return `${/^(?:was|is|can|now|no longer) /.test(text) ? "" : ":"} ${text}${/[!?:]$/.test(text) ? "" : "."}`;
}
