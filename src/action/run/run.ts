import * as core from "@actions/core";
import { type Diagnostic, diagnosticOf } from "../../model/diagnostic.js";
import { breakingFailures, strictFailures } from "../../pipeline/gates.js";
import type { Documented } from "../../pipeline/job.js";
import { type Comparison, compareIfAsked } from "../base/comparison.js";
import { placeInHead } from "../base/head-lines.js";
import { publishReport } from "../base/reporting.js";
import { postComment } from "../comment/post.js";
import { commitPages } from "../commit/commit.js";
import { annotate, info } from "./log.js";
import { noticeOldTarget } from "./old-target.js";
import { documentWorkspace } from "./pages.js";
import { openSession, type Session } from "./session.js";
import { writeSummary } from "./summary.js";

/** GitHub shows only the first ten, so those in changed files come first. */
function logWarnings(session: Session, { warnings, loaded }: Documented, comparison: Comparison | undefined): void {
  const isElsewhere = ({ file = "" }: Diagnostic): number => Number(!comparison?.changedFiles.has(file));
  const ordered = placeInHead(session, comparison?.sides, loaded.configuration.tree, warnings).sort(
    (left, right) => isElsewhere(left) - isElsewhere(right),
  );
  for (const warning of ordered) annotate("warning", warning);
}

/** Returns the gates that failed. */
async function runSteps(session: Session): Promise<string[]> {
  const { inputs } = session;
  const documented = await documentWorkspace(session);
  let comparison: Comparison | undefined;
  let report: string | undefined;
  try {
    comparison = await compareIfAsked(session, documented.loaded);
    report = comparison && publishReport(session, comparison);
  } finally {
    logWarnings(session, documented, comparison);
    await writeSummary(documented, report);
  }
  noticeOldTarget(session, documented, Boolean(comparison?.formerTargets.length));
  if (comparison && inputs.comment) await postComment(session, comparison);

  if (inputs.commit && strictFailures(documented.loaded.configuration.settings, documented.warnings).length > 0) {
    info('The pages were not committed, as "strict" found warnings.');
  } else if (inputs.commit) {
    await commitPages(session, documented);
  }
  return [...documented.failures, ...(comparison ? breakingFailures(comparison.settings, comparison.report) : [])];
}

export async function runAction(): Promise<void> {
  let session: Session | undefined;
  let errors: Diagnostic[];
  try {
    session = await openSession();
    errors = (await runSteps(session)).map((message) => ({ message }));
  } catch (error) {
    errors = [diagnosticOf(error)];
  }
  for (const { message, file, line } of errors) {
    annotate("error", { message, line, file: file && (session?.repositoryPath(file) ?? file) });
  }
  if (errors.length > 0) process.exitCode = core.ExitCode.Failure;
}
