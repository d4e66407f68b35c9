import { posix } from "node:path";
import type { Warn } from "../model/diagnostic.js";
import { dottedPattern, exactPattern, lastPart, parentName } from "../model/names.js";
import { pathPattern } from "./glob.js";
import type { SourceModule } from "./modules.js";

/** What tells a path from a dotted name: `pkg/old`, `old.py`. */
const PATH_MARK = /\/|\.py[ix]?$/;

export function isPathPattern(pattern: string): boolean {
  return PATH_MARK.test(pattern);
}

/** A dotted pattern may still match an object, so only a path that matches nothing is reported here. */
export function markExcluded(modules: SourceModule[], patterns: string[], warn: Warn): void {
  for (const pattern of patterns) {
    const matches = exclusionTest(pattern);
    const matched = modules.filter(matches);
    for (const module of matched) module.excluded = true;
    if (isPathPattern(pattern) && matched.length === 0 && modules.length > 0) {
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

/** Makes the included modules public. A private one above them, or above an included object, shows only that. */
export function markIncluded(modules: SourceModule[], patterns: string[]): void {
  const tests = patterns.map(exactPattern);
  const byName = new Map(modules.map((module) => [module.name, module]));
  const opened = new Set<string>();
  for (const module of modules.filter((one) => one.private)) {
    const followsParent = opened.has(parentName(module.name)) && !lastPart(module.name).startsWith("_");
    if (!followsParent && !tests.some((test) => test.test(module.name))) continue;
    module.private = false;
    opened.add(module.name);
  }
  for (const start of [...opened, ...patterns]) {
    for (let name = parentName(start); name; name = parentName(name)) {
      const above = byName.get(name);
      if (above?.private) Object.assign(above, { private: false, onlyIncluded: true });
    }
  }
}
