import { statSync } from "node:fs";
import path from "node:path";
import { compareApis } from "../compare/changes.js";
import { comparePages } from "../compare/pages.js";
import { bumpFor, withAccepted } from "../compare/verdict.js";
import { Git } from "../git/git.js";
import { findCommit } from "../git/objects.js";
import type { Report } from "../model/change.js";
import { UserError } from "../model/diagnostic.js";
import { firstPart } from "../model/names.js";
import { parseMetadata } from "../options/metadata.js";
import { Pyproject } from "../options/pyproject.js";
import { coverageOf } from "../resolve/coverage.js";
import { CommitTree } from "../sources/commit-tree.js";
import { detectRoots } from "../sources/detect.js";
import { DiskTree } from "../sources/disk-tree.js";
import { namedSource } from "../sources/named.js";
import { readRequiredText } from "../sources/text-file.js";
import type { Tree } from "../sources/tree.js";
import { readPyproject } from "./configuration.js";
import { type Loaded, load } from "./load.js";
import type { ModuleReader } from "./module-reader.js";

/** A folder or a git revision, read as a project root. A folder wins only if no revision has its name. */
export function openSide(given: string, root: string, blobs: Map<string, Buffer>): { tree: Tree; root: string } {
  const git = Git.around(root);
  const commit = git && findCommit(git, given);
  if (git && commit) return { tree: new CommitTree(git, commit, blobs), root };
  const folder = path.resolve(root, given);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return { tree: new DiskTree(folder), root: folder };
  const why = git
    ? "nor a revision of this repository; in a shallow clone, fetch it first"
    : "and this is no git repository";
  throw new UserError(`"${given}" is not a folder, ${why}.`);
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The head's sources as the base has them: each may be missing there, or stand elsewhere. */
function sourcesIn(tree: Tree, pyproject: Pyproject, head: Loaded): string[] {
  const { source } = head.configuration.settings;
  const present = source.filter((entry) => attempt(() => namedSource(tree, entry))?.roots.length);
  if (present.length === source.length) return source;
  const found = present.flatMap((entry) => namedSource(tree, entry).roots.map(({ name }) => name));
  const wanted = head.api.project.selection.roots
    .filter(({ name }) => !found.includes(name))
    .map(({ name }) => firstPart(name));
  const moved = detectRoots(tree, pyproject).filter(({ name }) => wanted.includes(name));
  return [...present, ...moved.map((root) => root.path)];
}

/** Reads the base with the head's settings, so that a change of settings shows no phantom changes. */
export function loadBase(given: Tree, head: Loaded, reader: ModuleReader): Promise<Loaded> {
  const { settings, root } = head.configuration;
  const pyproject = attempt(() => readPyproject(given)) ?? new Pyproject();
  const source = sourcesIn(given, pyproject, head);
  // With no source left, detection would take up packages that the head never named.
  const tree = source.length === 0 && settings.source.length > 0 ? EMPTY_TREE : given;
  // The change may be the very addition or repair of the metadata file.
  const file = settings.metadata;
  const metadata = file && attempt(() => parseMetadata(readRequiredText(tree, file), file)) ? file : undefined;
  return load({ tree, root, pyproject, settings: { ...settings, source, metadata } }, reader);
}

const EMPTY_TREE: Tree = {
  rootName: "",
  kindOf: () => undefined,
  children: () => [],
  read: () => Buffer.alloc(0),
  includable: (file) => file,
};

export function compareLoaded(base: Loaded, head: Loaded, accept = head.configuration.settings.acceptBreaking): Report {
  const { changes, notCompared } = compareApis(base.api, head.api);
  const [before, after] = [base.configuration.settings, head.configuration.settings];
  const hasOtherInputs = base.metadataText !== head.metadataText || JSON.stringify(before) !== JSON.stringify(after);
  return {
    changes: withAccepted(changes, accept),
    bump: bumpFor(changes),
    pages: comparePages(base.site, head.site, hasOtherInputs),
    notCompared,
    coverage: { before: base.api.modules.length > 0 ? coverageOf(base.api) : null, after: coverageOf(head.api) },
  };
}
