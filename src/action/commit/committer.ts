import { setTimeout as sleep } from "node:timers/promises";
import { treeWith } from "../../git/commit.js";
import { changedPaths } from "../../git/objects.js";
import { count } from "../../model/names.js";
import type { FileChange, Output } from "../../output/plan.js";
import type { Documented } from "../../pipeline/job.js";
import type { Checkout } from "../checkout/checkout.js";
import { emptySubmodules } from "../checkout/submodule-pages.js";
import { uninterrupted } from "../run/interrupts.js";
import { info, notice } from "../run/log.js";
import type { Session } from "../run/session.js";
import { deliver, type Failure } from "./delivery.js";
import type { Destination } from "./destination.js";
import { changesOn, editsOf } from "./edits.js";
import { SourcePages } from "./source-pages.js";

export type CommitResult =
  /** `tip` has the pages, and is ours if there are `changes`. None if the branch was not needed. */
  | { outcome: "current"; tip: string | undefined; changes: FileChange[]; pages: Output }
  | { outcome: "skipped"; reason: string }
  | { outcome: "refused"; failure: Failure; attempts: number };

/** Each lost race means that another job landed, so this many jobs at once all get through. */
const RACE_ATTEMPTS = 12;
const UNANSWERED_ATTEMPTS = 3;
const BACKOFF_MS = 150;
const RECENT_HISTORY = [200];

/** Gets the pages onto the tip of a branch, however that moves meanwhile. */
export class Committer {
  private readonly sources: Checkout;
  private readonly sourcePages: SourcePages;

  constructor(
    private readonly session: Session,
    private readonly documented: Documented,
    private readonly target: Checkout,
    private readonly destination: Destination,
  ) {
    this.sources = session.checkout();
    this.sourcePages = new SourcePages(session, documented, destination.source.commit);
  }

  async run(): Promise<CommitResult> {
    const tries = { race: 0, unanswered: 0 };
    for (;;) {
      const result = await this.attempt();
      if (result.outcome !== "refused") return result;
      const { cause } = result.failure;
      if (cause !== "race" && cause !== "unanswered") return result;
      const attempts = ++tries[cause];
      if (attempts === (cause === "race" ? RACE_ATTEMPTS : UNANSWERED_ATTEMPTS)) return { ...result, attempts };
      if (cause === "race") info(`The branch ${this.destination.branch} moved; trying again on its new tip.`);
      await sleep(Math.random() * BACKOFF_MS * attempts);
    }
  }

  /** How the pages of a commit of the target's repository differ from some. */
  changesOn(commit: string, pages: Output): FileChange[] {
    const { sources, target } = this;
    const described = sources.treeOf(target === sources ? commit : sources.head);
    return changesOn(target, commit, pages, emptySubmodules(described, this.documented.loaded.configuration.tree));
  }

  private async attempt(): Promise<CommitResult> {
    const { session, target, sources } = this;
    const { branch, source } = this.destination;
    // In this order, whatever is on the branch was made from sources no newer than those we then see.
    const tip = target.remote.tipOf(branch);
    const isOwnBranch = target === sources && source.branch === branch;
    const sourceTip = isOwnBranch ? tip : this.sourceTip();
    if (!sourceTip)
      return { outcome: "skipped", reason: `the branch ${source.branch} no longer exists, or was never pushed` };
    const submodule = this.sourcePages.movedSubmodule(sourceTip);
    if (submodule) {
      return {
        outcome: "skipped",
        reason: `${source.branch} has another commit of the submodule ${submodule} than this run`,
      };
    }

    const parent = tip ?? (target === sources ? sourceTip : target.head);
    const pages = await this.sourcePages.of(sourceTip);
    const changes = this.changesOn(parent, pages);
    if (changes.length === 0) return { outcome: "current", tip, changes, pages };
    const reason =
      this.newerRun(sourceTip, parent, pages) ??
      (isOwnBranch ? undefined : this.newerPages(sourceTip, parent, changes));
    if (reason) return { outcome: "skipped", reason };

    const edits = editsOf(target, changes);
    const tree = await uninterrupted((hold) => {
      hold();
      return treeWith(target.remote.git, parent, edits);
    });
    const delivery = await deliver(session, target, { branch, isNew: !tip, parent, edits, tree });
    if (!("commit" in delivery)) return { outcome: "refused", failure: delivery, attempts: 1 };
    if (!source.branch && changes.some(({ status }) => status !== "added")) {
      notice(
        `The pages of ${sourceTip.slice(0, 12)}, which is a tag or on no branch, replaced those in ${pages.target} on ${branch}.`,
      );
    }
    return { outcome: "current", tip: delivery.commit, changes, pages };
  }

  /** A branch that an earlier step made has no tip but the commit under it. */
  private sourceTip(): string | undefined {
    const { sources } = this;
    const { branch, commit } = this.destination.source;
    if (!branch) return commit;
    const isLocal = branch === sources.branch && !sources.fetchedTip();
    return sources.remote.tipOf(branch) ?? (isLocal ? commit : undefined);
  }

  private pagesDiffer(from: string, to: string, folder: string): boolean {
    const { git } = this.target.remote;
    return changedPaths(git, from, to).some((file) => file.startsWith(`${git.fromTop(folder)}/`));
  }

  /** Generated modules cannot be made anew for a newer tip, so what a run for that tip has committed stays. */
  private newerRun(sourceTip: string, parent: string, pages: Output): string | undefined {
    const { target, sources } = this;
    const pull = sources.isOwn ? this.session.event.pullRequest : undefined;
    const own = pull ? sources.remote.obtain(pull.headSha) : this.destination.source.commit;
    const isOutdated =
      this.sourcePages.mayGenerateOtherwise(own, sourceTip) &&
      this.pagesDiffer(target === sources ? own : target.head, parent, pages.target);
    return isOutdated
      ? "a newer run has committed its own, and this one's generated modules may be out of date"
      : undefined;
  }

  /** Another branch may have pages of sources of its own: main has, after a tag or beside a backport. */
  private newerPages(sourceTip: string, parent: string, changes: FileChange[]): string | undefined {
    const { target, sourcePages } = this;
    const { branch, source } = this.destination;
    const folder = this.documented.rendered.target;
    const replaced = changes.filter(({ status }) => status !== "added").length;
    if (target !== this.sources || replaced === 0 || !this.pagesDiffer(sourceTip, parent, folder)) return undefined;
    if (sourcePages.sourcesWritten(sourceTip, parent).length === 0) return undefined;
    const fork = target.remote.mergeBase(sourceTip, parent, source.branch ? RECENT_HISTORY : undefined);
    const isNewer = source.branch ? fork === sourceTip : fork && sourcePages.sourcesWritten(fork, parent).length > 0;
    if (!isNewer) return undefined;
    return `${branch} has newer sources, and ${count(replaced, "page")} of its own in ${folder} would be replaced. Give this run another "target"`;
  }
}
