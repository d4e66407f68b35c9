import { formatBytes } from "../model/limits.js";

export type EntryKind = "file" | "folder";

export interface TreeChild {
  name: string;
  /** A link to a folder is not entered, which rules out loops; any other link counts as a file. */
  kind: EntryKind | "folder-link";
}

/**
 * The files of a project, on disk or in a commit. Paths are relative to the project root and use
 * forward slashes; the root itself is `.`.
 */
export interface Tree {
  /** The name of the root's own folder. */
  readonly rootName: string;
  kindOf(path: string): EntryKind | undefined;
  children(folder: string): TreeChild[];
  /** Throws if the file cannot be read, is larger than `maxBytes`, or is a link out of the project. */
  read(path: string, maxBytes: number): Buffer;
  /** The file that a path really names, unless it is one that may not be shown. Throws the reason. */
  includable(path: string, sourceFolders: string[]): string;
  /** Lets a tree that is slow to read file by file fetch many at once. */
  preload?(paths: string[]): void;
  /** Lists the Python files below a folder, where the front has its own way to. */
  pythonFilesBelow?(folder: string): Promise<string[] | undefined>;
}

export function refuseIfLarger(size: number, maxBytes: number): void {
  if (size > maxBytes) throw new Error(`it is ${formatBytes(size)}, above the limit of ${formatBytes(maxBytes)}`);
}

/** `.git`, `a/.git/config`, `a\.GIT`. */
const GIT_FOLDER = /(?:^|[\\/])\.git(?:[\\/]|$)/i;

export function isInGitFolder(path: string): boolean {
  return GIT_FOLDER.test(path);
}
