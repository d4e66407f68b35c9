/** Each gate gives, in words, the reasons why it fails; none if it passes or is off. */

import type { Report } from "../model/change.js";
import type { Diagnostic } from "../model/diagnostic.js";
import { count } from "../model/names.js";
import type { Settings } from "../options/options.js";

export function checkFailures({ check }: Settings, stale: number): string[] {
  if (!check || stale === 0) return [];
  return [`${count(stale, "page")} out of date; run pyapidoc without "check" and commit the result`];
}

export function strictFailures({ strict }: Settings, warnings: Diagnostic[]): string[] {
  const amount = warnings.filter(({ harmless }) => !harmless).length;
  return strict && amount > 0 ? [`${count(amount, "warning")}, and "strict" is set`] : [];
}

export function coverageFailures({ minCoverage = 0 }: Settings, coverage: number): string[] {
  if (coverage >= minCoverage) return [];
  return [`${coverage}% of public objects have a docstring, below the "min-coverage" of ${minCoverage}%`];
}

export function breakingFailures({ failOnBreaking }: Settings, report: Report | undefined): string[] {
  if (!failOnBreaking || !report) return [];
  const breaks = report.changes.filter(({ breaking, accepted }) => breaking && !accepted).length;
  return [
    ...(breaks > 0 ? [`${count(breaks, "breaking change")}; if that is meant, name it in "accept-breaking"`] : []),
    ...report.notCompared
      .filter(({ blocking }) => blocking)
      .map(({ file }) => `${file} changed and cannot be read, so it may hide a breaking change`),
  ];
}
