import type { Git } from "../../git/git.js";
import { changedPaths, listFiles, prefetchBlobs, readBlobs } from "../../git/objects.js";
import { hasMarker } from "../../markdown/marker.js";
import { isPythonFile } from "../../sources/conventions.js";

/** Whether two commits differ in nothing but generated files, of this project or another. */
export function differInPagesOnly(git: Git, from: string, to: string): boolean {
  const changed = changedPaths(git, from, to);
  if (changed.some(isPythonFile)) return false;
  return [from, to].every((commit) => {
    const files = listFiles(git, commit);
    const ids = changed.flatMap((file) => files.get(file)?.id ?? []);
    prefetchBlobs(git, commit, ids);
    const blobs = readBlobs(git, ids);
    return ids.every((id) => hasMarker(blobs.get(id)?.toString() ?? ""));
  });
}
