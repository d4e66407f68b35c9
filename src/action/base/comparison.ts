import { changedPaths, findCommit } from "../../git/objects.js";
import type { Remote } from "../../git/remote.js";
import type { Report } from "../../model/change.js";
import { UserError } from "../../model/diagnostic.js";
import { type Configuration, readPyproject } from "../../pipeline/configuration.js";
import { compareLoaded, loadBase } from "../../pipeline/diff.js";
import { load } from "../../pipeline/load.js";
import { CommitTree } from "../../sources/commit-tree.js";
import { info, warn } from "../run/log.js";
import { NO_GIT, type Session } from "../run/session.js";
import { namedBase, pullRequestBase } from "./baseline.js";

export interface Comparison {
  report: Report;
  /** The commit whose lines the report refers to. */
  head: string;
  /** From the top of the repository. */
  changedFiles: Set<string>;
}

async function compareCommits(session: Session, remote: Remote, configuration: Configuration): Promise<Comparison> {
  const { event, inputs, reader } = session;
  const { settings } = configuration;
  const { git } = remote;
  const head = findCommit(git, "HEAD");
  if (!head) throw new UserError("the repository has no commit.");
  const pull = event.pullRequest;
  const base =
    settings.base === undefined && pull
      ? await pullRequestBase(session, remote, head, pull)
      : namedBase(remote, settings.base ?? "");

  // Both sides come from git objects, so that files which a build left in the workspace are no change.
  const blobs = new Map<string, Buffer>();
  const tree = new CommitTree(git, head, blobs);
  const after = await load({ ...configuration, tree, pyproject: readPyproject(tree) }, reader);
  const before = await loadBase(new CommitTree(git, base, blobs), after, reader);
  const isLabelled = pull?.labels.some((label) => label.toLowerCase() === inputs.acceptLabel.toLowerCase());
  info(`Compared ${head.slice(0, 12)} with ${base.slice(0, 12)}.`);
  return {
    report: compareLoaded(before, after, isLabelled ? ["*"] : settings.acceptBreaking),
    head,
    changedFiles: new Set(changedPaths(git, base, head)),
  };
}

/** Compares an open pull request with its base, or any run with `base`. If that cannot be done, only a run that relies on it fails. */
export async function compareIfAsked(session: Session, configuration: Configuration): Promise<Comparison | undefined> {
  const { base, failOnBreaking } = configuration.settings;
  // The first push to a branch has zeros for the commit before it.
  if (base === undefined ? !session.event.pullRequest?.isOpen : /^0{40,64}$/.test(base)) {
    if (failOnBreaking || session.inputs.comment) {
      info('The API was not compared: there is no open pull request, and "base" names no commit.');
    }
    return undefined;
  }
  try {
    const [remote] = session.remotes();
    if (!remote) throw new UserError(NO_GIT);
    return await compareCommits(session, remote, configuration);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `The API could not be compared: ${error.message}`;
    if (failOnBreaking || base !== undefined) throw new UserError(message, error);
    (session.inputs.comment ? warn : info)(message);
    return undefined;
  }
}
