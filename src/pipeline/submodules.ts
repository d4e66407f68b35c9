import { posix } from "node:path";
import type { UncomparedModule } from "../model/change.js";
import { dottedPattern } from "../model/names.js";
import { CommitTree } from "../sources/commit-tree.js";
import { isSkippedFolder } from "../sources/conventions.js";
import { splitTitle } from "../sources/named.js";
import { holdsPython } from "../sources/walk.js";
import type { Loaded } from "./load.js";

/** The parts of a path below a folder, if it is that folder or lies in it. */
function partsBelow(folder: string, path: string): string[] | undefined {
  const parts = posix.relative(`/root/${folder}`, `/root/${path}`).split("/").filter(Boolean);
  return parts[0] === ".." ? undefined : parts;
}

/** The dotted name of a folder that holds sources of a project, or would if it were checked out. */
function nameAmongSources({ api, configuration: { tree, settings } }: Loaded, folder: string): string | undefined {
  const { roots } = api.project.selection;
  const held = roots.find(({ path }) => partsBelow(folder, path));
  if (held) return held.name;
  const named = settings.source.map((entry) => splitTitle(tree, entry).path);
  if (named.some((path) => partsBelow(folder, path))) return posix.basename(folder);
  const holders = [...roots, ...(named.length > 0 ? named : ["src"]).map((path) => ({ path, name: "" }))];
  for (const { path, name } of holders) {
    const parts = partsBelow(path, folder);
    if (parts && !parts.some(isSkippedFolder)) return [name, ...parts].filter(Boolean).join(".");
  }
  return undefined;
}

/** A submodule's files are in neither commit, so a change of it may hide anything. */
export function changedSubmodules(
  base: Loaded,
  head: Loaded,
  accept: string[],
  workspace?: Loaded,
): UncomparedModule[] {
  const [before, after] = [base.configuration.tree, head.configuration.tree];
  if (!(before instanceof CommitTree && after instanceof CommitTree)) return [];
  const disk = workspace?.configuration.tree;
  const holdsOtherThings = (folder: string): boolean =>
    disk?.kindOf(folder) === "folder" && disk.children(folder).length > 0 && !holdsPython(disk, folder);

  return [...new Set([...before.submodules.keys(), ...after.submodules.keys()])].flatMap((file) => {
    const [from, to] = [before, after].map(({ submodules }) => submodules.get(file));
    if (from === to || holdsOtherThings(file)) return [];
    const module = [workspace, head, base].map((side) => side && nameAmongSources(side, file)).find(Boolean);
    if (!module) return [];
    const what =
      from && to ? `moved from \`${from.slice(0, 12)}\` to \`${to.slice(0, 12)}\`` : to ? "is new" : "is gone";
    const isAccepted = accept.some((pattern) => dottedPattern(pattern).test(module));
    const reason = `this submodule ${what}, and its files are not read${isAccepted ? " (accepted)" : ""}`;
    return [{ module, file, reason, blocking: from !== undefined && !isAccepted }];
  });
}
