import { posix } from "node:path";
import { UserError } from "../model/diagnostic.js";
import { isDottedName } from "../model/names.js";
import { isModuleFile } from "./conventions.js";
import { withInstalledNames } from "./detect.js";
import { expandGlob } from "./glob.js";
import { isPackageFolder, type Root, rootAt, rootsIn } from "./roots.js";
import type { Tree } from "./tree.js";

export interface NamedSource {
  roots: Root[];
  /** It is one package's own folder, as opposed to a file, a glob or a folder of packages. */
  isPackage: boolean;
}

/** Splits `Title=path`, unless the whole of it is a path that exists. */
export function splitTitle(tree: Tree, source: string): { title?: string; path: string } {
  const equals = source.indexOf("=");
  if (equals <= 0 || tree.kindOf(source)) return { path: source };
  return { title: source.slice(0, equals).trim(), path: source.slice(equals + 1).trim() };
}

/** The roots that one entry of `source` stands for. */
export function namedSource(tree: Tree, source: string): NamedSource {
  const { title, path } = splitTitle(tree, source);
  const paths = expandGlob(tree, path);
  const literal = paths[0] === path;
  if (paths.length === 0 && isDottedName(path)) {
    // apimd names modules, not paths.
    const asPath = path.replaceAll(".", "/");
    const found = [asPath, `${asPath}.py`, `src/${asPath}`, `${asPath}-stubs`].find((guess) => tree.kindOf(guess));
    if (found) return namedSource(tree, title ? `${title}=${found}` : found);
  }
  if (paths.length === 0) throw new UserError(`the source "${path}" does not exist or matches no Python file.`);

  const roots = paths.flatMap((match): Root[] => {
    if (tree.kindOf(match) === "folder") {
      return isPackageFolder(tree, match)
        ? [{ ...rootAt(tree, match, true), named: literal }]
        : withInstalledNames(tree, match, rootsIn(tree, match));
    }
    if (!isModuleFile(match) && posix.extname(match) !== "") {
      throw new UserError(`the source "${match}" is not a Python file or a folder.`);
    }
    return [{ ...rootAt(tree, match, false), named: literal }];
  });
  const [first] = roots;
  const isPackage = roots.length === 1 && first?.isFolder === true && first.named === true;
  return { roots: roots.map((root) => ({ ...root, title: roots.length === 1 ? title : undefined })), isPackage };
}
