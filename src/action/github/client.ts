import { getOctokit } from "@actions/github";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { info } from "../run/log.js";
import type { RunEvent } from "./event.js";

export type Client = ReturnType<typeof getOctokit>;

export interface ApiFailure extends Error {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

const MAX_WAIT_SECONDS = 90;
const MAX_RETRIES = 2;
const TIMEOUT_MS = 60_000;

export function isRateLimit({ status, message, response }: ApiFailure): boolean {
  const headers = response?.headers ?? {};
  return (
    status === 429 ||
    (status === 403 &&
      (/rate limit/i.test(message) || headers["x-ratelimit-remaining"] === "0" || "retry-after" in headers))
  );
}

/** Bounds each request, and has the throttling plugin honour `retry-after`, which it only does for one wording. */
function patience(client: Pick<Client, "hook">): void {
  client.hook.wrap("request", async (request, options) => {
    try {
      return await request({ ...options, request: { ...options.request, signal: AbortSignal.timeout(TIMEOUT_MS) } });
    } catch (error) {
      const failure = error as ApiFailure;
      if (
        isRateLimit(failure) &&
        failure.response?.headers["retry-after"] &&
        !/secondary rate/i.test(failure.message)
      ) {
        failure.message += " (secondary rate limit)";
      }
      throw failure;
    }
  });
}

function shouldWait(seconds: number, _options: unknown, _client: unknown, retries: number): boolean {
  const waits = seconds <= MAX_WAIT_SECONDS && retries < MAX_RETRIES;
  if (waits) info(`GitHub's rate limit was reached; waiting ${seconds} s.`);
  return waits;
}

export function createClient(token: string): Client {
  const options = {
    retry: { retries: MAX_RETRIES, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
    throttle: { onRateLimit: shouldWait, onSecondaryRateLimit: shouldWait },
  };
  return getOctokit(token, options, patience, retry, throttling);
}

export function repositoryOf({ repository }: RunEvent): { owner: string; repo: string } {
  const [owner = "", repo = ""] = repository.split("/");
  return { owner, repo };
}

export interface GraphqlReply<Data> {
  data?: Data | null;
  errors?: { type?: string; message: string }[];
}

/** Never retried, as a mutation may have been carried out before it failed. */
export async function graphql<Data>(
  client: Client,
  event: RunEvent,
  query: string,
  variables: object = {},
): Promise<GraphqlReply<Data>> {
  const response = await client.request({
    method: "POST",
    url: event.graphqlUrl,
    data: { query, variables },
    request: { retries: 0 },
  });
  return response.data;
}
