import { UserError } from "../model/diagnostic.js";
import type { Git } from "./git.js";
import { findCommit, isCommitId } from "./objects.js";

export type PushResult =
  { outcome: "pushed" } | { outcome: "race" | "protected" | "denied" | "failed"; detail: string };

const FETCH = ["fetch", "--quiet", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules", "--refmap="];
/** Each step goes further back; the last is git's own number for "all". */
const DEEPENING = [32, 256, 4096, 2147483647];

const PUSH_FAILURES = [
  ["protected", /GH006|GH013|protected branch|repository rule violations/i],
  ["race", /\[rejected\]|cannot lock ref|failed to (?:lock|update ref)|incorrect old value|reference already exists/i],
  [
    "denied",
    /Permission to .* denied|error: 40[13]|Authentication failed|could not read Username|Write access .*not granted/i,
  ],
] as const;

/** A remote, used without making or moving any local branch or tag. */
export class Remote {
  constructor(
    readonly git: Git,
    private readonly name: string,
  ) {}

  get isShallow(): boolean {
    return this.git.text(["rev-parse", "--is-shallow-repository"]) === "true";
  }

  /** What the first of some full ref names points to now. */
  lookUp(...refs: string[]): string | undefined {
    const lines = this.git.text(["ls-remote", "--", this.name, ...refs]).split("\n");
    const ids = new Map(lines.map((line) => line.split("\t").reverse() as [string, string]));
    return refs.map((ref) => ids.get(ref)).find(Boolean);
  }

  /** The tip of a branch, fetched if need be. */
  tipOf(branch: string): string | undefined {
    const tip = this.lookUp(`refs/heads/${branch}`);
    return tip && this.obtain(tip);
  }

  /** Fetches a commit unless it is here. A depth would turn a full clone shallow, so only a shallow one gets it. */
  obtain(commit: string): string {
    if (!isCommitId(commit)) throw new UserError(`"${commit}" is not the id of a commit.`);
    if (!findCommit(this.git, commit)) {
      this.git.bytes([...FETCH, ...(this.isShallow ? ["--depth=1"] : []), "--", this.name, commit]);
    }
    return commit;
  }

  /** Asks a question of the history, and in a shallow clone fetches more of it until there is an answer. */
  withHistory(commits: string[], ask: () => string | undefined, steps = DEEPENING): string | undefined {
    let answer = ask();
    for (const step of steps) {
      if (answer !== undefined || !this.isShallow) break;
      this.git.bytes([...FETCH, `--deepen=${step}`, "--", this.name, ...commits]);
      answer = ask();
    }
    return answer;
  }

  mergeBase(left: string, right: string, steps?: number[]): string | undefined {
    return this.withHistory([left, right], () => this.git.optional(["merge-base", left, right]), steps);
  }

  /** Never forced. */
  push(commit: string, branch: string): PushResult {
    const options = ["--porcelain", "--no-verify", "--no-follow-tags", "--recurse-submodules=no"];
    const { ok, stdout, stderr } = this.git.attempt([
      "push",
      ...options,
      "--",
      this.name,
      `${commit}:refs/heads/${branch}`,
    ]);
    if (ok) return { outcome: "pushed" };
    const detail = `${stderr}\n${stdout}`.trim();
    return { outcome: PUSH_FAILURES.find(([, pattern]) => pattern.test(detail))?.[0] ?? "failed", detail };
  }
}
