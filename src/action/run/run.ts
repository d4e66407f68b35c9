import * as core from "@actions/core";
import { type Diagnostic, diagnosticOf, UserError } from "../../model/diagnostic.js";
import { outcomeLine, staleLines, writtenLines } from "../../output/messages.js";
import { configure } from "../../pipeline/configuration.js";
import { breakingFailures, strictFailures } from "../../pipeline/gates.js";
import { type Documented, documentProject } from "../../pipeline/job.js";
import { type Comparison, compareIfAsked } from "../base/comparison.js";
import { postComment, publishReport } from "../base/reporting.js";
import { WorkspaceTree } from "../checkout/workspace-tree.js";
import { commitPages } from "../commit/commit.js";
import { annotate, group, info } from "./log.js";
import { openSession, type Session } from "./session.js";
import { writeSummary } from "./summary.js";

function placed(diagnostic: Diagnostic, session: Session | undefined): Diagnostic {
  const { message, file, line } = diagnostic;
  return { message, line, file: file && (session?.repositoryPath(file) ?? file) };
}

function logPages({ rendered, changes, coverage, loaded }: Documented): void {
  const { check, target } = loaded.configuration.settings;
  if (check && changes.length > 0) {
    info(staleLines(changes).join("\n"));
  } else {
    group("Pages", writtenLines(changes, rendered.subjects));
  }
  info(outcomeLine(rendered.pageCount, target, changes, check, coverage));
  core.setOutput("changed", changes.length > 0);
  core.setOutput("pages", rendered.pageCount);
  core.setOutput("coverage", coverage);
}

/** GitHub shows only the first ten, so those in changed files come first. */
function logWarnings(session: Session, { warnings }: Documented, comparison: Comparison | undefined): void {
  const isElsewhere = ({ file = "" }: Diagnostic): number => Number(!comparison?.changedFiles.has(file));
  const ordered = warnings
    .map((warning) => placed(warning, session))
    .sort((left, right) => isElsewhere(left) - isElsewhere(right));
  for (const warning of ordered) annotate("warning", warning);
}

/** Returns the gates that failed. */
async function runSteps(session: Session): Promise<string[]> {
  const { inputs, root, workspace, git } = session;
  const configuration = configure(new WorkspaceTree(root, workspace, git), root, inputs.options);
  const { settings } = configuration;
  if (settings.check && inputs.commit) {
    throw new UserError('"check" writes nothing, so it cannot be used with "commit". Turn one of them off.');
  }

  const documented = await documentProject(configuration, session.reader, { boundary: workspace });
  logPages(documented);
  let comparison: Comparison | undefined;
  let report: string | undefined;
  try {
    comparison = await compareIfAsked(session, configuration);
    report = comparison && publishReport(session, comparison, settings);
  } finally {
    logWarnings(session, documented, comparison);
    await writeSummary(documented, report);
  }
  if (comparison && inputs.comment) await postComment(session, comparison, settings);

  if (inputs.commit && strictFailures(settings, documented.warnings).length > 0) {
    info('The pages were not committed, as "strict" found warnings.');
  } else if (inputs.commit) {
    const result = await commitPages(session, documented);
    if (result.outcome === "committed") core.setOutput("commit-sha", result.commit);
    // On a pull request the workspace holds the test merge, whose pages are not those that count.
    if (result.outcome === "committed" || (result.outcome === "unchanged" && session.event.pullRequest)) {
      core.setOutput("changed", result.outcome === "committed");
    }
  }
  return [...documented.failures, ...breakingFailures(settings, comparison?.report)];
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
  for (const error of errors) annotate("error", placed(error, session));
  if (errors.length > 0) process.exitCode = core.ExitCode.Failure;
}
