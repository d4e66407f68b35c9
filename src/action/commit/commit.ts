import { posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Edits, firstIgnored, treeWith } from "../../git/commit.js";
import { changedPaths, findCommit } from "../../git/objects.js";
import type { Remote } from "../../git/remote.js";
import { UserError } from "../../model/diagnostic.js";
import { count } from "../../model/names.js";
import { PYPROJECT } from "../../options/pyproject.js";
import { committedPages } from "../../output/committed.js";
import { type Output, planChanges } from "../../output/plan.js";
import { configure } from "../../pipeline/configuration.js";
import { renderAll } from "../../pipeline/document.js";
import type { Documented } from "../../pipeline/job.js";
import { load, refuseEmpty } from "../../pipeline/load.js";
import { CommitTree } from "../../sources/commit-tree.js";
import { isPythonFile } from "../../sources/conventions.js";
import { annotate, info, warn } from "../run/log.js";
import { NO_GIT, type Session } from "../run/session.js";
import { createSignedCommit, type Delivery, type Parcel, pushCommit } from "./delivery.js";
import { type Destination, destinationOf } from "./destination.js";

export type CommitResult =
  { outcome: "committed"; commit: string; branch: string } | { outcome: "unchanged" | "skipped" };

/** Each lost race means that another job landed, so this many jobs at once all get through. */
const ATTEMPTS = 12;
const BACKOFF_MS = 150;
const RECENT_HISTORY = [200];

function skipped(reason: string): CommitResult {
  annotate("notice", { message: `The pages were not committed: ${reason}.` });
  return { outcome: "skipped" };
}

export async function commitPages(session: Session, documented: Documented): Promise<CommitResult> {
  const destination = destinationOf(session.event, session.inputs.commitBranch);
  if (typeof destination === "string") return skipped(destination);
  const [remote] = session.remotes();
  if (!remote) throw new UserError(`The pages cannot be committed: ${NO_GIT}`);
  if (remote.git.optional(["check-ref-format", `refs/heads/${destination.branch}`]) === undefined) {
    throw new UserError(`"commit-branch" is "${destination.branch}", which is not a valid name for a branch.`);
  }
  return new Committer(session, documented, remote, destination).run();
}

class Committer {
  private readonly head: string;
  private readonly blobs = new Map<string, Buffer>();

  constructor(
    private readonly session: Session,
    private readonly documented: Documented,
    private readonly remote: Remote,
    private readonly destination: Destination,
  ) {
    this.head = findCommit(remote.git, "HEAD") ?? "";
  }

  async run(): Promise<CommitResult> {
    const { session, remote } = this;
    const { branch, source } = this.destination;
    for (let attempt = 1; ; attempt++) {
      // In this order, whatever is on the branch was made from sources no newer than those we then see.
      const tip = remote.tipOf(branch);
      const sourceTip = source === undefined ? this.head : source === branch ? tip : remote.tipOf(source);
      if (!sourceTip) return skipped(`the branch ${source} no longer exists`);
      const parent = tip ?? sourceTip;
      const edits = this.editsOn(parent, await this.pagesOf(this.newest(sourceTip, parent)));
      if (edits.size === 0) {
        info(`Nothing to commit: the pages on ${tip ? branch : (source ?? "this commit")} are current.`);
        return { outcome: "unchanged" };
      }
      const parcel: Parcel = { branch, isNew: !tip, parent, edits, tree: treeWith(remote.git, parent, edits) };
      const delivery = session.inputs.commitSigned
        ? await createSignedCommit(session, parcel)
        : pushCommit(session, parcel);
      if (delivery.outcome === "pushed") {
        info(`Committed ${count(edits.size, "file")} to ${branch} as ${delivery.commit}.`);
        return { outcome: "committed", commit: delivery.commit, branch };
      }
      if (delivery.outcome !== "race" || attempt === ATTEMPTS) return this.refused(delivery);
      info(`The branch ${branch} moved; trying again on its new tip.`);
      await sleep(Math.random() * BACKOFF_MS * attempt);
    }
  }

  /** Another branch that has grown from our sources, as main has from a tag, holds newer ones. */
  private newest(sourceTip: string, parent: string): string {
    if (parent === sourceTip || this.sameInputs(sourceTip, parent)) return sourceTip;
    return this.remote.mergeBase(sourceTip, parent, RECENT_HISTORY) === sourceTip ? parent : sourceTip;
  }

  private sameInputs(left: string, right: string): boolean {
    const { git } = this.remote;
    const { loaded, rendered } = this.documented;
    const target = `${git.fromTop(rendered.target)}/`;
    const others = new Set(loaded.otherInputs().map((file) => git.fromTop(file)));
    const matters = (file: string): boolean =>
      isPythonFile(file) || posix.basename(file) === PYPROJECT || others.has(file);
    return !changedPaths(git, left, right).some((file) => !file.startsWith(target) && matters(file));
  }

  /** The workspace's pages may include generated sources, so they are kept while they hold. A test merge's never do. */
  private async pagesOf(commit: string): Promise<Output> {
    const { event, root, inputs, reader } = this.session;
    if (!event.pullRequest && this.sameInputs(this.head, commit)) return this.documented.rendered;
    const loaded = await load(
      configure(new CommitTree(this.remote.git, commit, this.blobs), root, inputs.options),
      reader,
    );
    refuseEmpty(loaded);
    return renderAll(loaded);
  }

  private editsOn(parent: string, pages: Output): Edits {
    const { git } = this.remote;
    const changes = planChanges(pages, committedPages(new CommitTree(git, parent, this.blobs), pages.target));
    const edits: Edits = new Map(changes.map(({ path, after }) => [git.fromTop(path), after]));
    const outside = [...edits.keys()].find((file) => file.startsWith("../"));
    if (outside) {
      throw new UserError(
        `The pages cannot be committed: ${outside} is outside the repository. Choose another "target".`,
      );
    }
    const ignored = firstIgnored(
      git,
      changes.filter(({ status }) => status === "added").map(({ path }) => git.fromTop(path)),
    );
    if (ignored) {
      throw new UserError(
        `The pages cannot be committed: git ignores ${ignored.file}, by the rule ${ignored.rule}. Remove that rule, or choose another "target".`,
      );
    }
    return edits;
  }

  private refused({ outcome, detail }: Exclude<Delivery, { outcome: "pushed" }>): CommitResult {
    const { branch } = this.destination;
    const signing = /signature|signed/i.test(detail)
      ? 'Set "commit-signed: true" to have GitHub sign the commit. Otherwise use'
      : "Use";
    const advice = {
      denied: 'the token may not write to the repository. Give the job "contents: write" under "permissions:".',
      protected:
        `branch protection or a ruleset refuses it. ${signing} "check: true" and commit the pages by hand, ` +
        'or "commit-branch" and open a pull request from that branch, or give actions/checkout the token of an app that may bypass the rule.',
      race: `it kept moving during ${ATTEMPTS} attempts. Run the job again, or limit such runs with "concurrency:".`,
      failed: "the server refused.",
    }[outcome];
    const message = `The pages were not committed to ${branch}: ${advice}\n${detail}`;
    // Dependabot's pull requests get a read-only token, and should not turn red for it.
    if (outcome !== "denied" || !this.session.event.pullRequest) throw new UserError(message);
    warn(message);
    return { outcome: "skipped" };
  }
}
