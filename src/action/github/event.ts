import { context } from "@actions/github";

export interface PullRequest {
  number: number;
  isOpen: boolean;
  isFork: boolean;
  /** `owner/name`; empty if the fork was deleted. */
  headRepository: string;
  headRef: string;
  headSha: string;
  baseRef: string;
  baseSha: string;
  labels: string[];
}

/** What a payload and the REST API both say of a pull request. */
export interface PullRequestData {
  number: number;
  state?: string;
  head?: { ref?: string; sha?: string; repo?: { full_name?: string } | null };
  base?: { ref?: string; sha?: string };
  labels?: { name: string }[];
}

/** The head of the run that a `workflow_run` follows. */
export interface EarlierRun {
  repository: string;
  branch: string;
  sha: string;
}

/** What started the run, and where GitHub is. No address is derived from another, as Enterprise lays them out differently. */
export interface RunEvent {
  name: string;
  ref: string;
  sha: string;
  /** `owner/name`. */
  repository: string;
  serverUrl: string;
  graphqlUrl: string;
  runUrl: string | undefined;
  /** The pull request that the run belongs to, as it was at the event. */
  pullRequest: PullRequest | undefined;
  /** Set if the run is the default branch's, but follows a pull request's run or a comment on one. */
  followsPullRequest: { number: number | undefined } | undefined;
  earlierRun: EarlierRun | undefined;
}

export function isSameRepository(left: string, right: string): boolean {
  return left.toLowerCase() === right.toLowerCase();
}

export function readPullRequest(
  { number, state, head, base, labels }: PullRequestData,
  repository: string,
): PullRequest {
  const headRepository = head?.repo?.full_name ?? "";
  return {
    number,
    isOpen: state !== "closed",
    isFork: !isSameRepository(headRepository, repository),
    headRepository,
    headRef: head?.ref ?? "",
    headSha: head?.sha ?? "",
    baseRef: base?.ref ?? "",
    baseSha: base?.sha ?? "",
    labels: (labels ?? []).map(({ name }) => name),
  };
}

function followedPullRequest(): RunEvent["followsPullRequest"] {
  const { issue, workflow_run: run } = context.payload;
  if (context.eventName === "issue_comment" && issue?.pull_request) return { number: issue.number };
  return run?.event?.startsWith("pull_request") ? { number: run.pull_requests?.[0]?.number } : undefined;
}

export function readEvent(): RunEvent {
  const repository = process.env.GITHUB_REPOSITORY ?? "";
  const serverUrl = context.serverUrl.replace(/\/$/, "");
  const { pull_request: pull, workflow_run: run, action, number } = context.payload;
  const state = action === "closed" ? action : pull?.state;
  return {
    name: context.eventName ?? "",
    ref: context.ref ?? "",
    sha: context.sha ?? "",
    repository,
    serverUrl,
    graphqlUrl: process.env.GITHUB_GRAPHQL_URL ?? "/graphql",
    runUrl: context.runId ? `${serverUrl}/${repository}/actions/runs/${context.runId}` : undefined,
    pullRequest: pull && readPullRequest({ ...pull, number: pull.number ?? number, state }, repository),
    followsPullRequest: followedPullRequest(),
    earlierRun: run?.head_sha
      ? { repository: run.head_repository?.full_name ?? "", branch: run.head_branch ?? "", sha: run.head_sha }
      : undefined,
  };
}
