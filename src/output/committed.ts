import { posix } from "node:path";
import type { CommitTree } from "../sources/commit-tree.js";
import type { Existing } from "./plan.js";

/** The pages of a project as a commit has them. */
export function committedPages(tree: CommitTree, target: string): Existing {
  const below = (folder: string): string[] =>
    tree.children(folder).flatMap(({ name, kind }) => {
      const path = posix.join(folder, name);
      if (kind === "folder") return name.startsWith(".") ? [] : below(path);
      return kind === "file" && /\.mdx?$/.test(name) ? [path] : [];
    });
  const pages = below(target);
  tree.preload(pages);
  return {
    pagesBelow: () => pages,
    read: (path) => (tree.kindOf(path) ? tree.read(path, Number.POSITIVE_INFINITY).toString() : undefined),
  };
}
