import { posix } from "node:path";
import picomatch from "picomatch";
import type { Warn } from "../../model/diagnostic.js";
import { compareText } from "../../model/names.js";
import { PYPROJECT } from "../../options/pyproject.js";
import { isSkippedAtTop, isSkippedFolder, isTooling } from "../conventions.js";
import type { Tree } from "../tree.js";
import { hasInit } from "../walk.js";
import { globTest, isBelow, tidy } from "./patterns.js";
import { PackagedProject, SETUP_CONFIG, SETUP_SCRIPT } from "./project.js";

/** How far below a folder projects are looked for. */
const MAX_DEPTH = 4;
/** Folders of other people's projects, and of patterns for new ones: `vendor`, `third_party`, `{{ name }}`. */
const FOREIGN_FOLDERS = /^(?:_?vendor(?:ed)?|third[-_]?party|extern(?:al)?|templates?|fixtures|testdata)$|\{\{/;

/** The project in a folder, if there is one. A `setup.py` inside a package is a module, and makes none. */
export function projectAt(tree: Tree, folder: string, warn: Warn): PackagedProject | undefined {
  const has = (file: string): boolean => tree.kindOf(posix.join(folder, file)) === "file";
  const mayBe = has(PYPROJECT) || ((has(SETUP_SCRIPT) || has(SETUP_CONFIG)) && !hasInit(tree, folder));
  const project = mayBe ? new PackagedProject(tree, folder, warn) : undefined;
  return project?.isPackaged || project?.isBroken ? project : undefined;
}

function subfolders(tree: Tree, folder: string): string[] {
  // Unlike a package's, a project's folder may have a dot in its name.
  const isLeftOut = (name: string): boolean =>
    name.startsWith(".") ||
    isSkippedFolder(name.replaceAll(".", "_")) ||
    isSkippedAtTop(name) ||
    FOREIGN_FOLDERS.test(name);
  try {
    const children = tree.children(folder);
    if (children.some(({ name }) => name === "pyvenv.cfg")) return [];
    const names = children.filter(({ name, kind }) => kind === "folder" && !isLeftOut(name)).map(({ name }) => name);
    return names.sort(compareText).map((name) => posix.join(folder, name));
  } catch {
    // A folder that cannot be listed is reported if it turns out to be part of a package.
    return [];
  }
}

/** The outermost projects below a folder, other than those of examples, tests and tools. */
export function projectsBelow(tree: Tree, folder: string, warn: Warn, depth = MAX_DEPTH): PackagedProject[] {
  return subfolders(tree, folder).flatMap((child) => {
    if (isTooling(posix.basename(child))) return [];
    const project = projectAt(tree, child, warn);
    return project ?? (depth > 1 && !hasInit(tree, child) ? projectsBelow(tree, child, warn, depth - 1) : []);
  });
}

function foldersMatching(tree: Tree, pattern: string): string[] {
  const { isGlob, base, glob } = picomatch.scan(pattern);
  if (!isGlob) return [pattern];
  if (base.split("/").some((part) => isSkippedAtTop(part))) return [];
  const found: string[][] = [[base || "."]];
  const depth = glob.includes("**") ? MAX_DEPTH : glob.split("/").length;
  while (found.length <= depth) found.push((found.at(-1) ?? []).flatMap((folder) => subfolders(tree, folder)));
  const matches = picomatch(pattern);
  return found.flat().filter((folder) => matches(folder));
}

/** The members of a uv workspace, if the project is one. A glob does not take in examples or tests. */
export function workspaceMembers(project: PackagedProject, warn: Warn): PackagedProject[] {
  const paths = (key: string): string[] =>
    project.texts(`tool.uv.workspace.${key}`).map((path) => project.pathOf(path));
  const isExcluded = globTest(paths("exclude"));
  const folders = paths("members")
    .filter((pattern) => !isBelow(pattern, ".."))
    .flatMap((pattern) => foldersMatching(project.tree, pattern));
  return [...new Set(folders.map((folder) => tidy(folder)))]
    .filter((folder) => folder !== project.folder && !isExcluded(folder))
    .flatMap((folder) => projectAt(project.tree, folder, warn) ?? []);
}
