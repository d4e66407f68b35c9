import { context } from "@actions/github";

export interface PullRequest {
  number: number;
  isOpen: boolean;
  isFork: boolean;
  headRef: string;
  headSha: string;
  baseRef: string;
  baseSha: string;
  labels: string[];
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
  pullRequest: PullRequest | undefined;
}

function readPullRequest(repository: string): PullRequest | undefined {
  const pull = context.payload.pull_request;
  if (!pull) return undefined;
  // The repository of a deleted fork is null.
  const headRepository: string | undefined = pull.head?.repo?.full_name;
  return {
    number: pull.number ?? context.payload.number,
    isOpen: pull.state !== "closed" && context.payload.action !== "closed",
    isFork: headRepository?.toLowerCase() !== repository.toLowerCase(),
    headRef: pull.head?.ref ?? "",
    headSha: pull.head?.sha ?? "",
    baseRef: pull.base?.ref ?? "",
    baseSha: pull.base?.sha ?? "",
    labels: (pull.labels ?? []).map((label: { name: string }) => label.name),
  };
}

export function readEvent(): RunEvent {
  const repository = process.env.GITHUB_REPOSITORY ?? "";
  const serverUrl = context.serverUrl.replace(/\/$/, "");
  return {
    name: context.eventName ?? "",
    ref: context.ref ?? "",
    sha: context.sha ?? "",
    repository,
    serverUrl,
    graphqlUrl: process.env.GITHUB_GRAPHQL_URL ?? "/graphql",
    runUrl: context.runId ? `${serverUrl}/${repository}/actions/runs/${context.runId}` : undefined,
    pullRequest: readPullRequest(repository),
  };
}
