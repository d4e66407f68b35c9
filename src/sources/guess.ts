import { isTooling } from "./conventions.js";
import type { PackagedProject } from "./packaging/project.js";
import { firstModule, rootsOfWheel } from "./packaging/wheel.js";
import { isImportedAsPackage, isPackageFolder, type Root, rootAt, rootsIn } from "./roots.js";
import { hasInit, holdsPython } from "./walk.js";

/** A project's packages as its layout suggests them, where no settings tell, and the place where they are. */
export function guessRoots(project: PackagedProject): { roots: Root[]; place: string } {
  const { tree, folder, moduleNames } = project;
  const names = moduleNames.flatMap((name) => [name, name.replaceAll("_", ".")]);
  const namesakes = rootsOfWheel(project, firstModule(project, names, [".", "lib", "python"]));
  const src = project.pathOf("src");
  // Beside the project's own package, `src/` holds what is compiled into it.
  if (!namesakes.some(({ path }) => hasInit(tree, path)) && tree.kindOf(src) === "folder" && holdsPython(tree, src)) {
    return { roots: isPackageFolder(tree, src) ? [rootAt(tree, src, true)] : rootsIn(tree, src), place: "in src/" };
  }
  if (namesakes.length > 0 && project.pyproject.get("build-system")) {
    return { roots: namesakes, place: "named after the project" };
  }
  return { roots: tree.kindOf(folder) === "folder" ? topRoots(project, namesakes) : [], place: "at the top level" };
}

function topRoots({ tree, folder, isPackaged }: PackagedProject, namesakes: Root[]): Root[] {
  const all = rootsIn(tree, folder);
  const isOwn = (root: Root): boolean => namesakes.some(({ path }) => path === root.path);
  const isSure = (root: Root): boolean =>
    isOwn(root) ||
    (root.isFolder && (hasInit(tree, root.path) || (!isTooling(root.name) && isImportedAsPackage(tree, root.path))));
  const sure = new Set(all.filter(isSure));
  // The scripts beside a package count only where nothing is built, and so nothing tells them from the product.
  if ([...sure].some(({ isFolder }) => isFolder))
    return all.filter((root) => sure.has(root) || !(root.isFolder || isPackaged));
  if (isPackageFolder(tree, folder)) return [rootAt(tree, folder, true)];
  // With no regular package, any folder of Python files may be a namespace package.
  const likely = all.filter((root) => !isTooling(root.name) || !root.isFolder);
  return likely.length > 0 ? likely : all;
}
