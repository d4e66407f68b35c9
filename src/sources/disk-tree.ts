import { type Dirent, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { Git } from "../git/git.js";
import { isInside, projectPath, realLocation } from "./paths.js";
import { type EntryKind, isInGitFolder, refuseIfLarger, type Tree, type TreeChild } from "./tree.js";

export class DiskTree implements Tree {
  readonly rootName: string;
  /** The git work tree around the root, else the root. */
  protected readonly boundary: string;
  private readonly inRepository: boolean;

  constructor(readonly root: string) {
    const top = Git.around(root)?.top;
    this.rootName = path.basename(root);
    this.boundary = top ?? realpathSync.native(root);
    this.inRepository = top !== undefined;
  }

  kindOf(file: string): EntryKind | undefined {
    try {
      return statSync(this.absolute(file)).isDirectory() ? "folder" : "file";
    } catch {
      return undefined;
    }
  }

  children(folder: string): TreeChild[] {
    const kindOf = (entry: Dirent): TreeChild["kind"] => {
      if (entry.isDirectory()) return "folder";
      return entry.isSymbolicLink() && this.kindOf(`${folder}/${entry.name}`) === "folder" ? "folder-link" : "file";
    };
    return readdirSync(this.absolute(folder), { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: kindOf(entry),
    }));
  }

  read(file: string, maxBytes: number): Buffer {
    const absolute = this.absolute(file);
    let stats = lstatSync(absolute);
    if (stats.isSymbolicLink()) {
      const real = realpathSync.native(absolute);
      // A source that the user named outside the project may link within itself.
      const outsideSource = !isInside(this.boundary, path.resolve(realpathSync.native(this.root), file));
      if ((!isInside(this.boundary, real) && !outsideSource) || isInGitFolder(path.relative(this.boundary, real))) {
        throw new Error("it is a link that leaves the project");
      }
      stats = statSync(real);
    }
    if (!stats.isFile()) throw new Error("it is not a regular file");
    refuseIfLarger(stats.size, maxBytes);
    return readFileSync(absolute);
  }

  includable(file: string, sourceFolders: string[]): string {
    const real = realpathSync.native(this.absolute(file));
    const ownSources = sourceFolders.filter((folder) => !this.inRepository || folder.startsWith("../"));
    const allowed = [this.boundary, ...ownSources.map((folder) => realLocation(this.absolute(folder)))];
    const holder = allowed.find((folder) => isInside(folder, real));
    if (holder === undefined) throw new Error("it is outside the project");
    if (isInGitFolder(path.relative(holder, real))) throw new Error("it is inside .git");
    return projectPath(this.root, real);
  }

  protected absolute(file: string): string {
    return path.resolve(this.root, file);
  }
}
