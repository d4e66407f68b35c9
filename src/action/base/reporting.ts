import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as core from "@actions/core";
import { markdownReport, type ReportLayout } from "../../compare/markdown-report.js";
import { textReport } from "../../compare/text-report.js";
import { groupsOf, sentenceOf } from "../../compare/verdict.js";
import type { Settings } from "../../options/options.js";
import { encodePath } from "../../site/page-paths.js";
import { COMMENT_LIMIT, commentMarker, StickyComment } from "../comment/sticky.js";
import { annotate, group, warn } from "../run/log.js";
import type { Session } from "../run/session.js";
import type { Comparison } from "./comparison.js";

/** GitHub drops a summary above 1 MiB whole, and a character may take three bytes. */
const SUMMARY_LIMIT = 300_000;

function layoutOf(session: Session, { head }: Comparison): ReportLayout {
  const { serverUrl, repository } = session.event;
  const addressOf = (file: string, line: number | undefined): string =>
    `${serverUrl}/${repository}/blob/${head}/${encodePath(session.repositoryPath(file))}${line ? `#L${line}` : ""}`;
  return { addressOf, subject: session.inputs.commentKey || session.git?.prefix };
}

/** Tells the log, the annotations and the outputs what changed. Returns the report for the job summary. */
export function publishReport(session: Session, comparison: Comparison, settings: Settings): string {
  const { report } = comparison;
  group("API changes", [textReport(report)]);
  for (const changes of groupsOf(report, "breaking")) {
    const [{ name, file, line, accepted }] = changes;
    const level = accepted ? "notice" : settings.failOnBreaking ? "error" : "warning";
    annotate(
      level,
      { file: file && session.repositoryPath(file), line, message: name + sentenceOf(changes) },
      "Breaking API change",
    );
  }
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

export async function postComment(session: Session, comparison: Comparison, settings: Settings): Promise<void> {
  const { event, inputs, client } = session;
  if (!event.pullRequest) return;
  if (!client) {
    warn('The comment was not posted: "token" is empty. The report is in the job summary.');
    return;
  }
  const { report } = comparison;
  const marker = commentMarker(inputs.commentKey || session.repositoryPath(settings.target));
  const fullReport = { label: "the job summary", url: event.runUrl };
  const text = markdownReport(report, {
    ...layoutOf(session, comparison),
    maxLength: COMMENT_LIMIT - marker.length - 2,
    fullReport,
  });
  const hasNews = report.changes.length > 0 || report.notCompared.some(({ blocking }) => blocking);
  core.setOutput(
    "comment-url",
    (await new StickyComment(client, event, event.pullRequest, marker).publish(text, hasNews)) ?? "",
  );
}
