import type { Pyproject } from "../options/pyproject.js";
import { isTooling } from "./conventions.js";
import { declaredRoots, namesakeRoots } from "./declared.js";
import { isImportedAsPackage, isPackageFolder, type Root, rootAt, rootsIn } from "./roots.js";
import type { Tree } from "./tree.js";
import { hasInit, holdsPython } from "./walk.js";

export const DETECTION_PLACES = "the packages that pyproject.toml declares, src/ and the top level";

/** Finds a project's packages when no source is named. */
export function detectRoots(tree: Tree, pyproject: Pyproject): Root[] {
  const usable = (root: Root): boolean => !root.isFolder || holdsPython(tree, root.path);
  const declared = declaredRoots(tree, pyproject).filter(usable);
  if (declared.length > 0) return declared;
  if (tree.kindOf("src") === "folder" && holdsPython(tree, "src")) {
    return isPackageFolder(tree, "src") ? [rootAt(tree, "src", true)] : rootsIn(tree, "src");
  }
  const namesakes = namesakeRoots(tree, pyproject).filter(usable);
  if (namesakes.length > 0 && /flit|hatch|poetry/.test(String(pyproject.get("build-system.build-backend")))) {
    return namesakes;
  }
  if (tree.kindOf(".") !== "folder") return [];
  const all = rootsIn(tree, ".");
  const isSurePackage = (root: Root): boolean =>
    !root.isFolder ||
    namesakes.some(({ path }) => path.startsWith(root.path)) ||
    hasInit(tree, root.path) ||
    (!isTooling(root.name) && isImportedAsPackage(tree, root.path));
  const sure = all.filter(isSurePackage);
  const hasPackage = sure.some((root) => root.isFolder);
  if (!hasPackage && isPackageFolder(tree, ".")) return [rootAt(tree, ".", true)];
  // With no regular package, any folder of Python files may be a namespace package.
  const likely = hasPackage ? sure : all.filter((root) => !isTooling(root.name) || !root.isFolder);
  return likely.length > 0 ? likely : all;
}
