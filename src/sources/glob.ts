import { posix } from "node:path";
import picomatch from "picomatch";
import { compareText } from "../model/names.js";
import type { Tree } from "./tree.js";
import { walkPythonFiles } from "./walk.js";

/** The `./` and the last slash of `./src/`. */
const NEEDLESS_ENDS = /^\.\/|\/$/g;

/** The Python files, and the folders above them, that a pattern names. A path that exists is no pattern. */
export function expandGlob(tree: Tree, pattern: string): string[] {
  if (tree.kindOf(pattern)) return [pattern];
  const { isGlob, base, glob } = picomatch.scan(pattern);
  const start = base || ".";
  if (!isGlob || tree.kindOf(start) !== "folder") return [];
  const matches = picomatch(glob);
  const found = new Set<string>();
  for (const file of walkPythonFiles(tree, start)) {
    const parts = file.slice(start === "." ? 0 : start.length + 1).split("/");
    const depth = parts.findIndex((_, index) => matches(parts.slice(0, index + 1).join("/")));
    if (depth >= 0) found.add(posix.join(start, ...parts.slice(0, depth + 1)));
  }
  return [...found].sort(compareText);
}

/** A test for a path glob: a folder covers what is in it, and a bare file name matches at any depth. */
export function pathPattern(pattern: string): (path: string) => boolean {
  const bare = pattern.replace(NEEDLESS_ENDS, "");
  const anchored = pattern.includes("/") ? bare : `**/${bare}`;
  const matches = picomatch([anchored, `${anchored}/**`], { dot: true });
  return (path) => path === bare || path.startsWith(`${bare}/`) || matches(path);
}
