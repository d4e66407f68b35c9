import { setTimeout as sleep } from "node:timers/promises";
import { type ApiFailure, type Client, graphql, isRateLimit, repositoryOf } from "../github/client.js";
import type { PullRequest, RunEvent } from "../github/event.js";
import { info, warn } from "../run/log.js";

/** GitHub's limit is 65,536. */
export const COMMENT_LIMIT = 65_000;
const CREATE_ATTEMPTS = 3;
const RETRY_MS = 1000;

interface Comment {
  id: number;
  body?: string;
  html_url: string;
  user: { login: string; type?: string } | null;
}

/** Every release must recognise this line, so its form is fixed. */
export function commentMarker(key: string): string {
  const safe = key.replace(/[<>%\p{Cc}]|-(?=-)/gu, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return `<!-- pyapidoc:${safe} -->`;
}

/** The one comment of a key on a pull request. */
export class StickyComment {
  private readonly place: { owner: string; repo: string; issue_number: number };

  constructor(
    private readonly client: Client,
    private readonly event: RunEvent,
    private readonly pull: PullRequest,
    private readonly marker: string,
  ) {
    this.place = { ...repositoryOf(event), issue_number: pull.number };
  }

  /** Returns the comment's address. With no news, only a comment that exists is brought up to date. A refusal is a warning. */
  async publish(report: string, hasNews: boolean): Promise<string | undefined> {
    try {
      return await this.write(`${this.marker}\n\n${report}`, hasNews);
    } catch (error) {
      warn(`The comment was not posted: ${this.explain(error as ApiFailure)} The report is in the job summary.`);
      return undefined;
    }
  }

  private async write(body: string, hasNews: boolean): Promise<string | undefined> {
    const { issues } = this.client.rest;
    for (let attempt = 1; ; attempt++) {
      const own = await this.find();
      if (own?.body?.replaceAll("\r\n", "\n").trim() === body.trim()) return own.html_url;
      if (own) {
        return (await issues.updateComment({ ...repositoryOf(this.event), comment_id: own.id, body })).data.html_url;
      }
      if (!hasNews) {
        info("No comment was made, as the API did not change.");
        return undefined;
      }
      try {
        return (await issues.createComment({ ...this.place, body, request: { retries: 0 } })).data.html_url;
      } catch (error) {
        // The comment may have been made all the same, so it is looked for before another try.
        if (((error as ApiFailure).status ?? 500) < 500 || attempt === CREATE_ATTEMPTS) throw error;
        await sleep(RETRY_MS * attempt);
      }
    }
  }

  private async find(): Promise<Comment | undefined> {
    const all: Comment[] = await this.client.paginate(this.client.rest.issues.listComments, {
      ...this.place,
      per_page: 100,
    });
    const marked = all.filter(({ body }) => body?.startsWith(this.marker));
    if (marked.length === 0) return undefined;
    const login = await this.ownLogin();
    return marked.find(({ user }) =>
      login === undefined ? user?.type === "Bot" : user?.login === login || user?.login === `${login}[bot]`,
    );
  }

  /** GraphQL answers for any token; REST only for a person's. */
  private async ownLogin(): Promise<string | undefined> {
    const viewer = await graphql<{ viewer?: { login: string } }>(
      this.client,
      this.event,
      "query { viewer { login } }",
    ).catch(() => undefined);
    return (
      viewer?.data?.viewer?.login ??
      (await this.client.rest.users.getAuthenticated({ request: { retries: 0 } }).catch(() => undefined))?.data.login
    );
  }

  private explain(failure: ApiFailure): string {
    if (isRateLimit(failure)) return "GitHub's rate limit was reached.";
    if (failure.status === 401) return 'GitHub does not accept the "token".';
    if (failure.status !== 403 && failure.status !== 404) {
      return `GitHub answered ${failure.status ?? "nothing"}: ${failure.message.slice(0, 200)}.`;
    }
    if (/locked/i.test(failure.message)) return "the conversation is locked.";
    if (this.pull.isFork) return 'a pull request from a fork gets a read-only token, without "pull-requests: write".';
    return 'the token may not write comments. Give the job "pull-requests: write" under "permissions:".';
  }
}
