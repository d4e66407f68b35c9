import { statSync } from "node:fs";
import path from "node:path";
import { compareApis } from "../compare/changes.js";
import { comparePages } from "../compare/pages.js";
import { bumpFor, withAccepted } from "../compare/verdict.js";
import { Git } from "../git/git.js";
import { findCommit } from "../git/objects.js";
import type { Report } from "../model/change.js";
import { UserError } from "../model/diagnostic.js";
import { parseMetadata } from "../options/metadata.js";
import { coverageOf } from "../resolve/coverage.js";
import { CommitTree } from "../sources/commit-tree.js";
import { DiskTree } from "../sources/disk-tree.js";
import type { Root } from "../sources/roots.js";
import { readRequiredText } from "../sources/text-file.js";
import type { Tree } from "../sources/tree.js";
import { type Loaded, load } from "./load.js";
import type { ModuleReader } from "./module-reader.js";
import { type Model, modelOf, pyprojectIn, removedRoots, sourcesIn, unlessRefused } from "./other-side.js";
import { changedSubmodules } from "./submodules.js";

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

/** A tree with the given settings, less the sources and the metadata file that it lacks. */
export function loadLike(given: Tree, model: Model, reader: ModuleReader, former: Root[] = []): Promise<Loaded> {
  const { settings, root } = model.configuration;
  const pyproject = pyprojectIn(given);
  const source = sourcesIn(given, pyproject, model, former);
  // With no source left, detection would take up packages that the settings never named.
  const tree = source.length === 0 && settings.source.length > 0 ? EMPTY_TREE : given;
  // The change may be the very addition or repair of the metadata file.
  const file = settings.metadata;
  const metadata = file && unlessRefused(() => parseMetadata(readRequiredText(tree, file), file)) ? file : undefined;
  return load({ tree, root, pyproject, settings: { ...settings, source, metadata } }, reader);
}

/**
 * Reads the base with the head's settings, so that a change of settings shows no phantom changes.
 * `model` has those settings whole, if the head was read with less. `named` are entries that `source` is known
 * to have had in the base, beside those of its pyproject.toml.
 */
export function loadBase(
  tree: Tree,
  head: Loaded,
  reader: ModuleReader,
  { model = modelOf(head), named = [] }: { model?: Model; named?: string[] } = {},
): Promise<Loaded> {
  const roots = [...model.roots, ...modelOf(head).roots];
  return loadLike(tree, { ...model, roots }, reader, removedRoots(tree, head, model.configuration, named));
}

const EMPTY_TREE: Tree = {
  rootName: "",
  kindOf: () => undefined,
  children: () => [],
  read: () => Buffer.alloc(0),
  includable: (file) => file,
};

/** `workspace` is the project as it stands on disk, where the head was read from a commit. */
export function compareLoaded(
  base: Loaded,
  head: Loaded,
  accept = head.configuration.settings.acceptBreaking,
  workspace?: Loaded,
): Report {
  const { changes, notCompared } = compareApis(base.api, head.api);
  const [before, after] = [base.configuration.settings, head.configuration.settings];
  const hasOtherInputs = base.metadataText !== head.metadataText || JSON.stringify(before) !== JSON.stringify(after);
  return {
    changes: withAccepted(changes, accept),
    bump: bumpFor(changes),
    pages: comparePages(base.site, head.site, hasOtherInputs),
    notCompared: [...notCompared, ...changedSubmodules(base, head, accept, workspace)],
    coverage: { before: base.api.modules.length > 0 ? coverageOf(base.api) : null, after: coverageOf(head.api) },
  };
}
