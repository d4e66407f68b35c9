import { posix } from "node:path";
import { escapeRegExp, isDottedName } from "../model/names.js";
import { isContainerName, isSkippedAtTop, isSkippedFile, isSkippedFolder, MODULE_EXTENSIONS } from "./conventions.js";
import { decodePython } from "./decode.js";
import type { Tree } from "./tree.js";
import { hasInit, holdsPython, walkPythonFiles } from "./walk.js";

/** A package's folder or a module's file, with the dotted name that it is imported by. */
export interface Root {
  path: string;
  name: string;
  isFolder: boolean;
  title?: string;
  /** The user named it, so it has a page whatever it is called. */
  named?: boolean;
  /** The files that the wheel takes from it, if that may not be all. */
  holds?: ReadonlySet<string>;
}

/** What a name loses: the end of `a.py`, `a.pyi`, `a.pyx` and `a-stubs`. */
const NAME_SUFFIX = /\.py[ix]?$|-stubs$/;
/** `from . import a`, `from .a import b`. */
const RELATIVE_IMPORT = /^from[ \t]+\./m;
const FILES_SAMPLED = 40;
const SAMPLE_BYTES = 1_000_000;

function folderName(tree: Tree, folder: string): string {
  return folder === "." ? tree.rootName : posix.basename(folder);
}

/** The name of a file or folder as a part of a dotted name. */
export function namePart(fileName: string): string {
  return fileName.replace(NAME_SUFFIX, "").replaceAll(".", "_").normalize("NFC");
}

/** The root at a path, named after the packages around it. */
export function rootAt(tree: Tree, path: string, isFolder: boolean): Root {
  const parts = [namePart(folderName(tree, path))];
  for (let folder = path; folder !== "." && !folder.endsWith(".."); ) {
    folder = posix.dirname(folder);
    const name = folderName(tree, folder);
    const isPackage = hasInit(tree, folder) && name !== "src" && isDottedName(namePart(name));
    // A stray `__init__.py` at the project root does not make the packages in it sub-packages.
    if (!isPackage || (folder === "." && (isFolder || tree.kindOf("pyproject.toml")))) {
      if (folder !== "." && isFolder && posix.basename(posix.dirname(folder)) === "src") parts.unshift(namePart(name));
      break;
    }
    parts.unshift(namePart(name));
  }
  if (parts.length > 1 && parts.at(-1) === "__init__") parts.pop();
  return { path, name: parts.join("."), isFolder };
}

/** Whether the files in a folder with no `__init__.py` import each other as parts of a package. */
export function isImportedAsPackage(tree: Tree, folder: string): boolean {
  const name = folderName(tree, folder);
  if (!isDottedName(name) || tree.kindOf(`${folder}/${name}`) || tree.kindOf(`${folder}/${name}.py`)) return false;
  // `import name.a`, `from name import a`
  const absolute = new RegExp(`^[ \\t]*(?:from|import)[ \\t]+${escapeRegExp(name)}[. ]`, "m");
  let sampled = 0;
  for (const file of walkPythonFiles(tree, folder)) {
    if (sampled++ === FILES_SAMPLED) break;
    try {
      const text = decodePython(tree.read(file, SAMPLE_BYTES), "latin-1");
      if (absolute.test(text) || (posix.dirname(file) === folder && RELATIVE_IMPORT.test(text))) return true;
    } catch {
      // The file is reported when it is read for its pages.
    }
  }
  return false;
}

/** Whether a folder is itself a package, as opposed to a folder of packages and scripts. */
export function isPackageFolder(tree: Tree, folder: string): boolean {
  const name = folderName(tree, folder);
  if (folder === ".") return hasInit(tree, ".") && !tree.kindOf("pyproject.toml") && !tree.kindOf("setup.py");
  if (hasInit(tree, folder)) return name !== "src" || isImportedAsPackage(tree, folder);
  if (isContainerName(name)) return false;
  const parent = posix.dirname(folder);
  const isInPackage = parent !== "." && (hasInit(tree, parent) || posix.basename(parent) === "src");
  return isInPackage || name.endsWith("-stubs") || isImportedAsPackage(tree, folder);
}

/** The packages and modules directly in a folder that is on the import path. */
export function rootsIn(tree: Tree, folder: string): Root[] {
  const isProjectRoot = folder === "." || tree.kindOf(`${folder}/pyproject.toml`) || tree.kindOf(`${folder}/setup.py`);
  return tree.children(folder).flatMap(({ name, kind }): Root[] => {
    const path = posix.join(folder, name);
    if (isProjectRoot && isSkippedAtTop(name)) return [];
    if (kind === "file") return isSkippedFile(name) ? [] : [{ path, name: namePart(name), isFolder: false }];
    if (kind !== "folder" || isSkippedFolder(name) || !holdsPython(tree, path)) return [];
    if (isProjectRoot && isContainerName(name) && !isPackageFolder(tree, path)) return rootsIn(tree, path);
    return [{ path, name: namePart(name), isFolder: true }];
  });
}

/** The package or module that stands at a path given without its extension, if there is one. */
export function rootsNamed(tree: Tree, name: string, stem: string): Root[] {
  const folder = tree.kindOf(stem) === "folder" && holdsPython(tree, stem) ? stem : undefined;
  const file = MODULE_EXTENSIONS.map((extension) => stem + extension).find((path) => tree.kindOf(path) === "file");
  // As in Python, a module comes before a namespace package.
  if (folder && (!file || hasInit(tree, folder))) return [{ path: folder, name, isFolder: true }];
  return file ? [{ path: file, name, isFolder: false }] : [];
}

/** The folder that must be on the import path for a root to have its name. */
export function importFolderOf({ path, name }: Pick<Root, "path" | "name">): string {
  const depth = name.split(".").length + (posix.parse(path).name === "__init__" ? 1 : 0);
  return posix.join(path, ...Array<string>(depth).fill(".."));
}
