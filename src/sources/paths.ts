import { existsSync, realpathSync } from "node:fs";
import path from "node:path";

/** A path as the project knows it: relative to the root, with forward slashes. */
export function projectPath(root: string, given: string): string {
  return path.relative(root, path.resolve(root, given)).replaceAll(path.sep, "/") || ".";
}

export function isInside(folder: string, candidate: string): boolean {
  const relative = path.relative(folder, candidate);
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function realLocation(absolute: string): string {
  if (existsSync(absolute)) return realpathSync.native(absolute);
  const parent = path.dirname(absolute);
  return parent === absolute ? absolute : path.join(realLocation(parent), path.basename(absolute));
}
