import type { RunEvent } from "../github/event.js";

export interface Destination {
  /** The branch to commit to. */
  branch: string;
  /** The branch whose sources the pages describe; a tag has none. */
  source: string | undefined;
}

/** Where a run commits, or the reason why it does not. */
export function destinationOf({ name, ref, pullRequest }: RunEvent, commitBranch: string): Destination | string {
  if (name === "merge_group" || ref.startsWith("refs/heads/gh-readonly-queue/")) {
    return "the merge queue's branch is temporary";
  }
  if (pullRequest?.isFork) return "the pull request comes from a fork";
  if (pullRequest && !pullRequest.isOpen) return "the pull request is closed";
  const source = pullRequest?.headRef ?? /^refs\/heads\/(.+)$/.exec(ref)?.[1];
  const branch = commitBranch || source;
  if (branch) return { branch, source };
  return `${ref.startsWith("refs/tags/") ? "a tag is no branch" : "the run is on no branch"}; set "commit-branch" to name one`;
}
