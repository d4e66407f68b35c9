import * as core from "@actions/core";
import { UserError } from "../../model/diagnostic.js";
import { count } from "../../model/names.js";
import type { Documented } from "../../pipeline/job.js";
import type { Checkout } from "../checkout/checkout.js";
import { info, notice, warn } from "../run/log.js";
import type { Session } from "../run/session.js";
import { catchUp } from "./catch-up.js";
import { Committer } from "./committer.js";
import { type Destination, destinationOf } from "./destination.js";
import { keepPullRequest } from "./pull-request.js";
import { refusalMessage } from "./refusal.js";

function checkoutOf(session: Session, folder: string): Checkout {
  try {
    return session.checkout(folder);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`The pages cannot be committed: ${error.message}`) : error;
  }
}

function refuseBadBranch({ inputs }: Session, { git }: Checkout, { branch, runBranch }: Destination): void {
  if (git.optional(["check-ref-format", `refs/heads/${branch}`]) === undefined) {
    throw new UserError(`"commit-branch" is "${branch}", which is not a valid name for a branch.`);
  }
  if (inputs.commitPullRequest && !runBranch) {
    throw new UserError('"commit-pull-request" needs a branch to propose the pages to, but none is checked out.');
  }
  if (inputs.commitPullRequest && branch === runBranch) {
    throw new UserError(`"commit-pull-request" needs a "commit-branch" other than ${runBranch}, to open it from.`);
  }
}

export async function commitPages(session: Session, documented: Documented): Promise<void> {
  const { event, inputs } = session;
  const [sources, target] = [checkoutOf(session, "."), checkoutOf(session, documented.rendered.target)];
  const destination = destinationOf(event, sources, target, inputs.commitBranch);
  if (typeof destination === "string") return notice(`The pages were not committed: ${destination}.`);
  refuseBadBranch(session, target, destination);
  const { branch, runBranch } = destination;

  const committer = new Committer(session, documented, target, destination);
  const result = await committer.run();
  if (result.outcome === "skipped") return notice(`The pages were not committed: ${result.reason}.`);
  if (result.outcome === "refused") {
    const message = refusalMessage(branch, result.failure, result.attempts);
    // Dependabot's pull requests get a read-only token, and should not turn red for it.
    if (result.failure.cause === "denied" && event.pullRequest) return warn(message);
    throw new UserError(message);
  }

  const { tip, changes, pages } = result;
  const isCommitted = changes.length > 0;
  if (isCommitted) core.setOutput("commit-sha", tip);
  // On a pull request the workspace holds the test merge, whose pages are not those that count.
  if (isCommitted || event.pullRequest) core.setOutput("changed", isCommitted);
  info(
    isCommitted
      ? `Committed ${count(changes.length, "file")} to ${branch} as ${tip}.`
      : `Nothing to commit: the pages on ${tip ? branch : (runBranch ?? "this commit")} are current.`,
  );
  if (!tip) return;
  const isOnIt = !event.pullRequest || target.head === event.pullRequest.headSha;
  const isCheckedOut = target.branch ? target.branch === branch : branch === runBranch && isOnIt;
  if (isCheckedOut) await catchUp(target, tip, [...documented.changes, ...changes]);
  if (inputs.commitPullRequest && runBranch) {
    const baseTip = target.remote.tipOf(runBranch);
    const isNeeded = !baseTip || committer.changesOn(baseTip, pages).length > 0;
    core.setOutput("pull-request-url", await keepPullRequest(session, target, branch, runBranch, isNeeded));
  }
}
