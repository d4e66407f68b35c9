import { posix } from "node:path";
import { globTest, isBelow, tidy } from "./patterns.js";
import type { PackagedProject } from "./project.js";
import { type Backend, moved } from "./wheel.js";

/** The regular packages in a folder; if there are none, its modules. */
function topFiles(project: PackagedProject, folder: string): string[] {
  const files = project.files(folder);
  const topOf = (file: string): string => tidy(folder, posix.relative(folder, file).split("/")[0] ?? "");
  const packages = new Set([...new Set(files.map(topOf))].filter((top) => project.isPackage(top)));
  return files.filter((file) => (packages.size > 0 ? packages.has(topOf(file)) : topOf(file) === file));
}

/** What `includes` names, or else what is in `package-dir`, which is taken off the paths. */
export const pdm: Backend = {
  name: "pdm",
  module: "pdm",
  table: "tool.pdm.build",
  wheel(project) {
    const setting = (key: string): string[] => project.texts(`tool.pdm.build.${key}`);
    const includes = setting("includes");
    const usesSrc = includes.length > 0 ? includes.some((glob) => isBelow(tidy(glob), "src")) : project.has("src");
    const folder = tidy(setting("package-dir")[0] ?? (usesSrc ? "src" : "."));
    const files = includes.length > 0 ? includes.flatMap((glob) => project.glob(glob)) : topFiles(project, folder);
    const isExcluded = globTest([...setting("excludes"), ...setting("source-includes")]);
    // A file that is included by its own path wins over an excluded folder.
    const named = new Set(includes.map((glob) => tidy(glob)));
    return moved(
      files.filter((file) => named.has(file) || !isExcluded(file)),
      folder,
    );
  },
};
