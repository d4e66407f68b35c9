import { isDottedName } from "../../../model/names.js";
import { isContainerName } from "../../conventions.js";
import { isPackageFolder, namePart } from "../../roots.js";
import type { PackagedProject } from "../project.js";
import { moved, type Wheel } from "../wheel.js";

/** The names at the top that setuptools never takes for a package, or for a module. */
const RESERVED_FOLDERS = new Set(
  `benchmark benchmarks bin build changelog ci debian dist doc docs documentation env example examples exercise
  exercises fabfile htmlcov manpages news newsfragments python requirements scripts site_scons tasks test tests tools
  unit_test unit_tests util utils venv`.split(/\s+/),
);
const RESERVED_MODULES = new Set(
  `benchmark benchmarks build conanfile conftest dodo example examples exercise exercises fabfile manage noxfile
  pavement sconstruct setup tasks test tests toxfile`.split(/\s+/),
);

/** What setuptools finds by itself: all that `package_dir` or `src/` holds, else what is at the top. */
export function discover(project: PackagedProject, folders: Map<string, string>): Wheel {
  const mapped = [...folders].flatMap(([name, folder]) =>
    name === "" ? [] : moved(project.files(folder), folder, name.replaceAll(".", "/")),
  );
  if (mapped.length > 0) return mapped;
  const base = folders.get("") ?? "src";
  const isImported = base === "src" && project.has(base) && isPackageFolder(project.tree, project.pathOf(base));
  if (isImported) return [];
  const files = project.pathOf(base) === project.folder ? [] : project.files(base);
  return files.length > 0 ? moved(files, base) : moved(flatLayout(project));
}

function flatLayout(project: PackagedProject): string[] {
  const topOf = (file: string): string => file.split("/", 1)[0] ?? "";
  const files = project.files(".");
  const tops = [...new Set(files.map(topOf))].filter((top) => isDottedName(namePart(top)) && !top.startsWith("_"));
  const folders = tops.filter((top) => !top.includes(".") && !RESERVED_FOLDERS.has(top));
  const modules = tops.filter((top) => top.includes(".") && !RESERVED_MODULES.has(namePart(top).toLowerCase()));
  // Of several, setuptools refuses to choose. Those that are surely meant are taken, and else none.
  const isOwn = (top: string): boolean => project.moduleNames.includes(namePart(top));
  const isMeant = (top: string): boolean =>
    isOwn(top) || project.isPackage(top) || (folders.length + modules.length === 1 && !isContainerName(top));
  const chosen = new Set((folders.length > 0 ? [...folders, ...modules.filter(isOwn)] : modules).filter(isMeant));
  return files.filter((file) => chosen.has(topOf(file)));
}
