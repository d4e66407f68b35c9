import { findCommit, isCommitId, parentsOf } from "../../git/objects.js";
import type { Remote } from "../../git/remote.js";
import { UserError } from "../../model/diagnostic.js";
import { repositoryOf } from "../github/client.js";
import type { PullRequest } from "../github/event.js";
import type { Session } from "../run/session.js";

/** The commit that `base` names, which a depth-1 checkout seldom has. */
export function namedBase(remote: Remote, revision: string): string {
  const { git } = remote;
  const [, name = "", steps = ""] = /^(.*?)([~^].*)?$/s.exec(revision) ?? [];
  let start = findCommit(git, name);
  if (!start) {
    const short = name.replace(/^(?:refs\/remotes\/)?origin\//, "");
    const refs = [`refs/tags/${short}`, `refs/heads/${short}`, short].flatMap((ref) => [`${ref}^{}`, ref]);
    start = isCommitId(name) ? name : remote.lookUp(...refs);
  }
  const from = start && remote.obtain(start);
  const commit = from && remote.withHistory([from], () => findCommit(git, from + steps));
  if (!commit) {
    throw new UserError(`"base" is "${revision}", which is no tag, branch or full commit id of this repository.`);
  }
  return commit;
}

async function mergeBaseOf(
  { event, client }: Session,
  remote: Remote,
  head: string,
  pull: PullRequest,
): Promise<string> {
  if (client && remote.isShallow) {
    try {
      const request = {
        ...repositoryOf(event),
        basehead: `${pull.baseRef}...${head}`,
        per_page: 1,
        request: { retries: 0 },
      };
      const { data } = await client.rest.repos.compareCommitsWithBasehead(request);
      return remote.obtain(data.merge_base_commit.sha);
    } catch {
      // git can also tell, at the price of fetching history.
    }
  }
  const found = remote.mergeBase(head, remote.tipOf(pull.baseRef) ?? remote.obtain(pull.baseSha));
  if (!found) throw new UserError(`the pull request shares no history with ${pull.baseRef}.`);
  return found;
}

/**
 * The commit to compare a pull request with, which depends on what is checked out. The event's own
 * `base.sha` will not do: it would blame the pull request for what others have merged.
 */
export async function pullRequestBase(
  session: Session,
  remote: Remote,
  head: string,
  pull: PullRequest,
): Promise<string> {
  const { event } = session;
  const { git } = remote;
  const onHeadBranch =
    git.optional(["symbolic-ref", "--quiet", "HEAD"]) === `refs/heads/${pull.headRef}` && head !== event.sha;
  if (head === pull.headSha || onHeadBranch) return mergeBaseOf(session, remote, head, pull);

  const [first, second] = parentsOf(git, head);
  const isTestMerge = second === pull.headSha || (head === event.sha && event.name !== "pull_request_target");
  if (first && second && isTestMerge) return remote.obtain(first);
  throw new UserError(
    "the pull request is not what is checked out. Run on the pull_request event, with checkout's default ref or the pull request's head.",
  );
}
