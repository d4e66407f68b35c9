import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path, { posix } from "node:path";
import { storedContent, storedText } from "../links/inventory.js";
import { causeOf, UserError } from "../model/diagnostic.js";
import { isInside, realLocation } from "../sources/paths.js";
import { isInGitFolder } from "../sources/tree.js";
import { isMarkdown } from "./committed.js";
import type { Existing, FileChange } from "./plan.js";

/** A text that is set aside, with the id of the process that wrote it: `.pyapidoc-4711-0.tmp`. */
const ASIDE = /^\.pyapidoc-(\d+)-\d+\.tmp$/;

function isOtherProcess(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Makes a folder, or clears it of what a killed run had set aside. */
function prepare(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) {
    const writer = ASIDE.exec(name)?.[1];
    if (writer && !isOtherProcess(Number(writer))) rmSync(path.join(folder, name), { force: true });
  }
}

/** `a` and `a/b` for `a/b/c.md`. */
function foldersAbove(file: string): string[] {
  const folder = posix.dirname(file);
  return folder === "." || folder === file ? [] : [...foldersAbove(folder), folder];
}

/** The pages of a project on disk. */
export class Folder implements Existing {
  /** `boundary` is a folder that nothing may be written outside of. */
  constructor(
    private readonly root: string,
    private readonly boundary?: string,
  ) {}

  pagesBelow(folder: string): string[] {
    return this.attempt(folder, "listed", () => {
      if (!lstatSync(realLocation(this.absolute(folder)), { throwIfNoEntry: false })) return [];
      return readdirSync(this.absolute(folder), { withFileTypes: true }).flatMap((entry) => {
        const child = posix.join(folder, entry.name);
        if (entry.isDirectory()) {
          return entry.name.startsWith(".") || entry.name === "node_modules" ? [] : this.pagesBelow(child);
        }
        return entry.isFile() && isMarkdown(entry.name) ? [child] : [];
      });
    });
  }

  read(file: string): string | undefined {
    return this.attempt(file, "written", () => {
      const stats = lstatSync(this.absolute(file), { throwIfNoEntry: false });
      if (stats && !stats.isFile()) {
        throw new Error(stats.isSymbolicLink() ? "it is a symbolic link" : "it is not a regular file");
      }
      return stats && storedText(readFileSync(this.absolute(file)));
    });
  }

  /** Refuses, before anything is written, if a link would lead a file out of the target or the boundary. */
  checkPlaces(target: string, files: Iterable<string>): void {
    const realTarget = realLocation(this.absolute(target));
    const realRoot = realLocation(this.root);
    const limit = this.boundary && realLocation(this.boundary);
    for (const folder of new Set([target, ...Array.from(files, (file) => posix.dirname(file))])) {
      const real = realLocation(this.absolute(folder));
      const belongsInTarget = isInside(this.absolute(target), this.absolute(folder));
      if (belongsInTarget && !isInside(realTarget, real)) {
        throw new UserError("nothing was written: this is a link that leaves the target", { file: folder });
      }
      if (limit && !isInside(limit, real)) {
        throw new UserError("nothing was written: this is outside the workspace", { file: folder });
      }
      if (isInGitFolder(path.relative(realRoot, real))) {
        throw new UserError("nothing was written: this is inside .git", { file: folder });
      }
    }
  }

  /** Writes every new text aside first, so that a full or read-only disk leaves the old pages as they were. */
  apply(changes: FileChange[], target: string): void {
    const staged = new Map<string, string>();
    const folders = new Set<string>();
    const moveIntoPlace = (file: string): void => {
      this.attempt(file, "written", () => renameSync(staged.get(file) as string, this.absolute(file)));
      staged.delete(file);
    };
    try {
      for (const { path: file, before, after, isHandWritten } of changes) {
        if (after === undefined) continue;
        const folder = path.dirname(this.absolute(file));
        const aside = path.join(folder, `.pyapidoc-${process.pid}-${staged.size}.tmp`);
        staged.set(file, aside);
        this.attempt(file, "written", () => {
          if (!folders.has(folder)) prepare(folder);
          folders.add(folder);
          // Node writes a string without a copy only if the encoding is named.
          writeFileSync(aside, storedContent(after), { flag: "wx", encoding: "utf8" });
          if (isHandWritten && before !== undefined) this.copyPermissions(file, aside);
        });
      }
      const handWritten = changes.filter(({ isHandWritten }) => isHandWritten);
      for (const change of handWritten) this.refuseIfEdited(change);
      // These go first, so that an editor has the least time to save between the check and the rename.
      for (const { path: file } of handWritten) moveIntoPlace(file);
      for (const { path: file } of changes.filter(({ status }) => status === "removed")) {
        this.attempt(file, "removed", () => rmSync(this.absolute(file)));
        this.prune(posix.dirname(file), target);
      }
      for (const file of staged.keys()) moveIntoPlace(file);
      this.renameFolders(changes);
    } finally {
      for (const aside of staged.values()) if (folders.has(path.dirname(aside))) rmSync(aside, { force: true });
    }
  }

  private copyPermissions(file: string, aside: string): void {
    const stats = lstatSync(this.absolute(file), { throwIfNoEntry: false });
    if (stats) chmodSync(aside, stats.mode);
  }

  private refuseIfEdited({ path: file, before }: FileChange): void {
    if (this.read(file) === before) return;
    throw new UserError("nothing was written: this file changed while pyapidoc was running. Run it again", { file });
  }

  /** Where letter case is ignored, pages for `sub/` have just landed in the old `Sub/`, which must take the new name. */
  private renameFolders(changes: FileChange[]): void {
    const foldersOf = (status: FileChange["status"]): Set<string> =>
      new Set(changes.filter((change) => change.status === status).flatMap(({ path: file }) => foldersAbove(file)));
    const old = new Map(Array.from(foldersOf("removed"), (folder) => [folder.toLowerCase(), folder]));
    for (const folder of old.size > 0 ? foldersOf("added") : []) {
      const [parent, oldName] = [posix.dirname(folder), posix.basename(old.get(folder.toLowerCase()) ?? folder)];
      if (oldName === posix.basename(folder)) continue;
      this.attempt(folder, "renamed", () => {
        if (readdirSync(this.absolute(parent)).includes(posix.basename(folder))) return;
        renameSync(this.absolute(posix.join(parent, oldName)), this.absolute(folder));
      });
    }
  }

  private prune(folder: string, target: string): void {
    if (folder === target || readdirSync(this.absolute(folder)).length > 0) return;
    rmdirSync(this.absolute(folder));
    this.prune(posix.dirname(folder), target);
  }

  private attempt<Result>(file: string, verb: string, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw error instanceof UserError ? error : new UserError(`cannot be ${verb}: ${causeOf(error)}`, { file });
    }
  }

  private absolute(file: string): string {
    return path.resolve(this.root, file);
  }
}
