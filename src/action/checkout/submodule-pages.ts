import { posix } from "node:path";
import { escapeRegExp } from "../../model/names.js";
import { originOf } from "../../output/committed.js";
import type { Existing } from "../../output/plan.js";
import type { CommitTree } from "../../sources/commit-tree.js";
import type { Tree } from "../../sources/tree.js";

/** The submodules of a commit that are not checked out, as by default none is. */
export function emptySubmodules({ submodules }: CommitTree, workspace: Tree): string[] {
  const isEmpty = (folder: string): boolean =>
    workspace.kindOf(folder) !== "folder" || workspace.children(folder).length === 0;
  return [...submodules.keys()].filter(isEmpty);
}

/** Whether a page documents something of a submodule, as its source links tell: `(../../pkg/sub/core.py`. */
export function showsSubmodule(page: string, submodule: string): boolean {
  return new RegExp(`[(/]${escapeRegExp(submodule)}/[^\\s)]*\\.pyi?[#)]`).test(page);
}

/** Hides the pages of the modules in some submodules, so that they are not taken for stale. `onKept` hears of each that has any. */
export function keepingPagesOf(
  submodules: string[],
  existing: Existing,
  onKept?: (submodule: string) => void,
): Existing {
  if (submodules.length === 0) return existing;
  const pagesBelow = (target: string): string[] => {
    const origins = new Map(existing.pagesBelow(target).map((page) => [page, originOf(existing.read(page) ?? "")]));
    const kept = new Set<string>();
    for (const submodule of submodules) {
      const pages = [...origins.keys()].filter((page) => origins.get(page)?.startsWith(`${submodule}/`));
      const isShown = (page: string): boolean => showsSubmodule(existing.read(page) ?? "", submodule);
      if (pages.length > 0 || [...origins.keys()].some(isShown)) onKept?.(submodule);
      for (const page of pages) kept.add(page);
    }
    // The page of a namespace package names no file.
    const leadsToKept = (page: string): boolean =>
      !origins.get(page) && [...kept].some((other) => other.startsWith(`${posix.dirname(page)}/`));
    return [...origins.keys()].filter((page) => !kept.has(page) && !leadsToKept(page));
  };
  return { pagesBelow, read: (path) => existing.read(path) };
}
