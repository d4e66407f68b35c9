import { findCommit } from "../../git/objects.js";
import { isSameRepository, type PullRequest, type RunEvent } from "../github/event.js";
import type { Checkout } from "./checkout.js";

export interface PullRequestCommit {
  commit: string;
  /** Else it is a commit of the pull request's own branch. */
  isTestMerge: boolean;
}

/**
 * The commit of a pull request that is checked out, under any that earlier steps made. A branch's
 * name alone proves nothing: a fork's `main` is not ours, and a step can give any commit any name.
 */
export function pullRequestCommit(
  checkout: Checkout,
  event: RunEvent,
  pull: PullRequest,
): PullRequestCommit | undefined {
  const fetched = (kind: string): string | undefined =>
    findCommit(checkout.git, `refs/remotes/pull/${pull.number}/${kind}`);
  const isOnItsBranch = checkout.branch === pull.headRef && isSameRepository(checkout.repository, pull.headRepository);
  const tip = isOnItsBranch ? checkout.fetchedTip() : undefined;
  const heads = [pull.headSha, tip, fetched("head")];
  const merges = [event.name === "pull_request_target" ? undefined : event.sha, fetched("merge")];
  // A head can itself be a merge, so two parents prove nothing either.
  const commit = checkout.nearest(
    (id, [, second]) =>
      heads.includes(id) || (second !== undefined && (merges.includes(id) || second === pull.headSha)),
  );
  if (commit) return { commit, isTestMerge: !heads.includes(commit) };
  // The branch has moved since the event, or a step has amended its commit.
  const published = isOnItsBranch ? (tip ?? checkout.remote.tipOf(pull.headRef)) : undefined;
  return published ? { commit: published, isTestMerge: false } : undefined;
}
