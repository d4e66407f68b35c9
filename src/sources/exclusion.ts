import { posix } from "node:path";
import type { Warn } from "../model/diagnostic.js";
import { dottedPattern } from "../model/names.js";
import { pathPattern } from "./glob.js";
import type { SourceModule } from "./modules.js";

/** What tells a path from a dotted name: `pkg/old`, `old.py`. */
const PATH_MARK = /\/|\.py[ix]?$/;

export function markExcluded(modules: SourceModule[], patterns: string[], warn: Warn): void {
  for (const pattern of patterns) {
    const matches = exclusionTest(pattern);
    const matched = modules.filter(matches);
    for (const module of matched) module.excluded = true;
    if (matched.length === 0 && modules.length > 0) {
      warn({ message: `the exclude pattern "${pattern}" matches no module that would be documented` });
    }
  }
}

function exclusionTest(pattern: string): (module: SourceModule) => boolean {
  if (!PATH_MARK.test(pattern)) {
    const matches = dottedPattern(pattern);
    return ({ name }) => matches.test(name);
  }
  const matches = pathPattern(pattern);
  return ({ name, file, stub }) => {
    const path = file ?? stub;
    if (path === undefined) return false;
    // Also from the package's own folder, so that `pkg/old.py` works in a `src` layout.
    const depth = name.split(".").length + (posix.parse(path).name === "__init__" ? 1 : 0);
    return matches(path) || matches(path.split("/").slice(-depth).join("/"));
  };
}
