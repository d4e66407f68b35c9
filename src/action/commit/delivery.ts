/** The two ways to get a commit onto a branch: git's push, and GitHub's API, which signs it. */

import { type Author, commitTree, type Edits } from "../../git/commit.js";
import type { PushResult, Remote } from "../../git/remote.js";
import { UserError } from "../../model/diagnostic.js";
import { type ApiFailure, graphql, isRateLimit, repositoryOf } from "../github/client.js";
import type { Session } from "../run/session.js";

export interface Parcel {
  branch: string;
  /** The branch does not exist yet. */
  isNew: boolean;
  parent: string;
  tree: string;
  edits: Edits;
}

export type Delivery = { outcome: "pushed"; commit: string } | Exclude<PushResult, { outcome: "pushed" }>;

const MUTATION =
  "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";

const API_FAILURES = [
  ["race", /STALE_DATA|Expected branch to point to|but expected|Reference already exists/i],
  ["protected", /protected branch|rule violation|through a pull request|status check/i],
  ["denied", /FORBIDDEN|not accessible|permission/i],
] as const;

function botOf(serverUrl: string): Author {
  const { hostname } = new URL(serverUrl);
  // The numbered address exists only on github.com.
  const email = `${hostname === "github.com" ? "41898282+" : ""}github-actions[bot]@users.noreply.${hostname}`;
  return { name: "github-actions[bot]", email };
}

export function pushCommit({ inputs, event, remotes }: Session, { branch, parent, tree }: Parcel): Delivery {
  const [first, ...others] = remotes() as [Remote, ...Remote[]];
  const commit = commitTree(
    first.git,
    tree,
    parent,
    inputs.commitMessage,
    inputs.commitAuthor ?? botOf(event.serverUrl),
  );
  let result = first.push(commit, branch);
  for (const remote of others) {
    if (result.outcome === "denied" || result.outcome === "protected") result = remote.push(commit, branch);
  }
  return result.outcome === "pushed" ? { ...result, commit } : result;
}

export async function createSignedCommit(
  { inputs, event, client }: Session,
  { branch, isNew, parent, edits }: Parcel,
): Promise<Delivery> {
  if (!client) throw new UserError('"commit-signed" needs a "token".');
  const [headline, ...body] = inputs.commitMessage.split("\n");
  const input = {
    branch: { repositoryNameWithOwner: event.repository, branchName: branch },
    expectedHeadOid: parent,
    message: { headline, body: body.join("\n").trim() || undefined },
    fileChanges: {
      additions: [...edits].flatMap(([path, text]) =>
        text === undefined ? [] : [{ path, contents: Buffer.from(text).toString("base64") }],
      ),
      deletions: [...edits].flatMap(([path, text]) => (text === undefined ? [{ path }] : [])),
    },
  };
  let detail: string;
  try {
    if (isNew) await client.rest.git.createRef({ ...repositoryOf(event), ref: `refs/heads/${branch}`, sha: parent });
    const { data, errors = [] } = await graphql<{ createCommitOnBranch: { commit: { oid: string } } | null }>(
      client,
      event,
      MUTATION,
      { input },
    );
    if (data?.createCommitOnBranch) return { outcome: "pushed", commit: data.createCommitOnBranch.commit.oid };
    detail = errors.map(({ type, message }) => `${type ?? "error"}: ${message}`).join("\n");
  } catch (error) {
    const failure = error as ApiFailure;
    detail = failure.message;
    // It may have gone through; the next attempt sees that on the branch.
    if ((failure.status ?? 0) >= 500) return { outcome: "race", detail };
    if (failure.status === 401 || (failure.status === 403 && !isRateLimit(failure))) {
      return { outcome: "denied", detail };
    }
  }
  return { outcome: API_FAILURES.find(([, pattern]) => pattern.test(detail))?.[0] ?? "failed", detail };
}
