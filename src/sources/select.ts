import { posix } from "node:path";
import type { Warn } from "../model/diagnostic.js";
import { compareText, dottedPattern, isWithin, parentName } from "../model/names.js";
import type { Settings } from "../options/options.js";
import type { Pyproject } from "../options/pyproject.js";
import { isSkippedFile, isSkippedFolder } from "./conventions.js";
import { detectRoots } from "./detect.js";
import { pathPattern } from "./glob.js";
import { namedSource } from "./named.js";
import { namePart, type Root } from "./roots.js";
import type { Tree } from "./tree.js";
import { walkPythonFiles } from "./walk.js";

export interface SourceModule {
  name: string;
  /** A namespace package has neither `file` nor `stub`. */
  file?: string;
  stub?: string;
  isPackage: boolean;
  excluded: boolean;
  /** Has an underscore name, or lies below one, that the user did not name. */
  private: boolean;
  title?: string;
}

export interface Selection {
  /** In order of name. */
  modules: SourceModule[];
  roots: Root[];
  /** Set when just one package's own folder was named: its pages go straight into the target. */
  onlyPackage?: string;
}

/** The one rule from paths to modules, the same for a work tree and a commit. */
export async function selectModules(
  tree: Tree,
  settings: Settings,
  pyproject: Pyproject,
  warn: Warn,
): Promise<Selection> {
  const named = [...new Set(settings.source)].map((source) => namedSource(tree, source));
  const found = named.length > 0 ? named.flatMap(({ roots }) => roots) : detectRoots(tree, pyproject);
  const roots = [...found, ...found.flatMap((root) => stubsOf(tree, root))];
  const onlyPackage = named.length === 1 && named[0]?.isPackage ? roots[0]?.name : undefined;

  const modules = new Map<string, SourceModule>();
  for (const root of roots) for (const file of await filesOf(tree, root, warn)) addFile(modules, root, file, warn);
  addNamespaces(modules, roots, onlyPackage);
  const sorted = [...modules.values()].sort((left, right) => compareText(left.name, right.name));
  markExcluded(sorted, settings.exclude, warn);
  return { modules: sorted, roots, onlyPackage };
}

/** The `.pyi` beside a single file, or the `NAME-stubs` folder beside a package. */
function stubsOf(tree: Tree, root: Root): Root[] {
  const path = root.isFolder ? `${root.path}-stubs` : `${root.path}i`;
  return tree.kindOf(path) ? [{ ...root, path }] : [];
}

async function filesOf(tree: Tree, root: Root, warn: Warn): Promise<string[]> {
  if (!root.isFolder) return [root.path];
  const listed = await tree.pythonFilesBelow?.(root.path);
  const files = listed?.filter((file) => {
    const folders = partsBelow(root, file);
    return !isSkippedFile(folders.pop() ?? "") && !folders.some(isSkippedFolder);
  });
  return (files ?? [...walkPythonFiles(tree, root.path, warn)]).sort(compareText);
}

function partsBelow(root: Root, file: string): string[] {
  if (!root.isFolder) return [];
  return file.slice(root.path === "." ? 0 : root.path.length + 1).split("/");
}

function isPrivate(name: string, root: Root | undefined): boolean {
  return /(?:^|\.)_/.test(root?.named ? name.slice(root.name.length) : name);
}

function addFile(modules: Map<string, SourceModule>, root: Root, file: string, warn: Warn): void {
  const parts = partsBelow(root, file).map(namePart);
  const isPackage = namePart(posix.basename(file)) === "__init__" && root.name !== "__init__";
  if (isPackage) parts.pop();
  const name = [root.name, ...parts].join(".");
  const slot = file.endsWith(".pyi") ? "stub" : "file";
  let module = modules.get(name);
  const rival = module?.[slot];
  if (rival === file) return;
  if (module && rival !== undefined) {
    // As in Python, a package shadows a module of its name; otherwise the first found wins.
    const wins = isPackage && !module.isPackage;
    const [kept, dropped] = wins ? [file, rival] : [rival, file];
    if (!isPackage || wins) warn({ file: dropped, message: `left out: ${kept} is also the module ${name}` });
    if (!wins) return;
  }
  module ??= { name, isPackage, excluded: false, private: isPrivate(name, root) };
  module[slot] = file;
  module.isPackage ||= isPackage;
  if (name === root.name) module.title ??= root.title;
  modules.set(name, module);
}

/** Gives every module its parents, as far up as there will be pages. */
function addNamespaces(modules: Map<string, SourceModule>, roots: Root[], onlyPackage: string | undefined): void {
  for (const module of modules.values()) {
    const name = parentName(module.name);
    if (!name || module.name === onlyPackage) continue;
    const root = roots.find((candidate) => isWithin(name, candidate.name));
    const title = root?.name === name ? root.title : undefined;
    const parent = modules.get(name) ?? {
      name,
      isPackage: true,
      excluded: false,
      private: isPrivate(name, root),
      title,
    };
    parent.isPackage = true;
    modules.set(name, parent);
  }
}

function markExcluded(modules: SourceModule[], patterns: string[], warn: Warn): void {
  for (const pattern of patterns) {
    const matches = exclusionTest(pattern);
    const matched = modules.filter(matches);
    for (const module of matched) module.excluded = true;
    if (matched.length === 0 && modules.length > 0) {
      warn({ message: `the exclude pattern "${pattern}" matches no module that would be documented` });
    }
  }
}

function exclusionTest(pattern: string): (module: SourceModule) => boolean {
  if (!/\/|\.pyi?$/.test(pattern)) {
    const matches = dottedPattern(pattern);
    return ({ name }) => matches.test(name);
  }
  const matches = pathPattern(pattern);
  return ({ name, file, stub }) => {
    const path = file ?? stub;
    if (path === undefined) return false;
    // Also from the package's own folder, so that `pkg/old.py` works in a `src` layout.
    const depth = name.split(".").length + (/(?:^|\/)__init__\.pyi?$/.test(path) ? 1 : 0);
    return matches(path) || matches(path.split("/").slice(-depth).join("/"));
  };
}
