import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as core from "@actions/core";
import { markdownReport, type ReportLayout } from "../../compare/report/markdown.js";
import { textReport } from "../../compare/report/text.js";
import { groupsOf, sentenceOf } from "../../compare/verdict.js";
import { encodePath } from "../../site/page-paths.js";
import { annotate, group } from "../run/log.js";
import type { Session } from "../run/session.js";
import type { Comparison } from "./comparison.js";
import { placeInHead } from "./head-lines.js";

/** GitHub drops a summary above 1 MiB whole, and a character may take three bytes. */
const SUMMARY_LIMIT = 300_000;

export function layoutOf(session: Session, { sides: { repository, head } }: Comparison): ReportLayout {
  const { serverUrl } = session.event;
  const addressOf = (file: string, line: number | undefined): string =>
    `${serverUrl}/${repository}/blob/${head}/${encodePath(session.repositoryPath(file))}${line ? `#L${line}` : ""}`;
  return { addressOf, subject: session.inputs.commentKey || session.git?.prefix };
}

function annotateReport(session: Session, { report, settings, sides, headTree }: Comparison): void {
  const breaks = groupsOf(report, "breaking").map((changes) => {
    const [{ name, file, line }] = changes;
    return { file, line, message: name + sentenceOf(changes), accepted: changes.every(({ accepted }) => accepted) };
  });
  for (const { accepted, ...place } of placeInHead(session, sides, headTree, breaks)) {
    annotate(accepted ? "notice" : settings.failOnBreaking ? "error" : "warning", place, "Breaking API change");
  }
  if (!settings.failOnBreaking) return;
  // The others fail the gate, which names them.
  for (const { file, reason } of report.notCompared.filter(({ blocking }) => !blocking)) {
    annotate("notice", { file: session.repositoryPath(file), message: `not compared: ${reason}` });
  }
}

/** Tells the log, the annotations and the outputs what changed. Returns the report for the job summary. */
export function publishReport(session: Session, comparison: Comparison): string {
  const { report } = comparison;
  group("API changes", [textReport(report)]);
  annotateReport(session, comparison);
  const layout = layoutOf(session, comparison);
  const file = path.join(mkdtempSync(path.join(process.env.RUNNER_TEMP || tmpdir(), "pyapidoc-")), "report.md");
  writeFileSync(file, markdownReport(report, layout));
  core.setOutput("api-changes", report.changes.filter(({ kind }) => kind !== "docstring-changed").length);
  core.setOutput("breaking-changes", report.changes.filter(({ breaking }) => breaking).length);
  core.setOutput("bump", report.bump);
  core.setOutput("report-file", file);
  return markdownReport(report, {
    ...layout,
    maxLength: SUMMARY_LIMIT,
    fullReport: { label: "the file in the report-file output" },
  });
}
