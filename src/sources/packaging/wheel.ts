import { posix } from "node:path";
import { isSkippedFolder } from "../conventions.js";
import { namePart, type Root } from "../roots.js";
import { isBelow, tidy } from "./patterns.js";
import type { PackagedProject } from "./project.js";

/** The modules' files that a wheel would hold: each one's path in the project, and its path once installed. */
export type Wheel = [file: string, installed: string][];

export interface Backend {
  name: string;
  /** How its `build-backend` starts. */
  module: string;
  /** The table of its settings, which tells that it is meant where `build-backend` does not. */
  table: string;
  /** Empty if the settings lead to no file. */
  wheel(project: PackagedProject): Wheel;
}

/** Installs files with the folder `from` at the start of their paths replaced by `to`. */
export function moved(files: string[], from = ".", to = "."): Wheel {
  const start = tidy(from);
  return files.map((file) => [
    file,
    isBelow(file, start) ? tidy(to, start === "." ? file : file.slice(start.length)) : file,
  ]);
}

/** The package or module of one of some dotted names, from the first of some folders that has one. */
export function firstModule(project: PackagedProject, names: string[], folders: string[]): Wheel {
  for (const folder of folders) {
    // Where letter case is ignored, only a listing tells which spelling is the real one.
    const isFolder = project.tree.kindOf(project.pathOf(folder)) === "folder";
    const listed = isFolder ? project.tree.children(project.pathOf(folder)).map(({ name }) => namePart(name)) : [];
    for (const parts of names.map((name) => name.split("."))) {
      const files = listed.includes(namePart(parts[0] ?? "")) ? project.module(tidy(folder, ...parts)) : [];
      if (files.length > 0) return moved(files, folder);
    }
  }
  return [];
}

/** The outermost folder, or else the file, below which the two paths agree, with its installed name. */
function rootOf(file: string, installed: string): Root {
  const [own, wanted] = [file.split("/"), installed.split("/")];
  const isFolder = wanted.length > 1 && own.at(-1) === wanted.at(-1);
  if (isFolder) {
    do {
      own.pop();
      wanted.pop();
    } while (wanted.length > 1 && own.at(-1) === wanted.at(-1) && own.at(-2) === wanted.at(-2));
  }
  return { path: tidy(...own), name: wanted.map(namePart).join("."), isFolder };
}

/** Gathers a wheel's files into packages and modules. */
export function rootsOfWheel(project: PackagedProject, wheel: Wheel): Root[] {
  const roots = new Map<string, Root & { holds: Set<string> }>();
  for (const [file, installed] of wheel) {
    const folders = installed.split("/").slice(0, -1);
    if (folders.some(isSkippedFolder) || (posix.parse(installed).name === "__init__" && folders.length === 0)) continue;
    const found = rootOf(file, installed);
    const key = `${found.name} ${found.path}`;
    const root = roots.get(key) ?? { ...found, path: project.pathOf(found.path), holds: new Set<string>() };
    root.holds.add(project.pathOf(file));
    roots.set(key, root);
  }
  return [...roots.values()];
}
