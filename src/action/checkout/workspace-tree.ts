import { realpathSync } from "node:fs";
import path, { posix } from "node:path";
import * as glob from "@actions/glob";
import type { Git } from "../../git/git.js";
import { DiskTree } from "../../sources/disk-tree.js";
import { isInside } from "../../sources/paths.js";

/** A line break or `##[`, which the toolkit would write to the log as a command. */
const UNSAFE_IN_LOG = /[\n\r]|##\[/;

/** The checkout, which may be a stranger's: nothing is read from outside the workspace, and only tracked files are included. */
export class WorkspaceTree extends DiskTree {
  private readonly workspace: string;

  constructor(
    root: string,
    workspace: string,
    private readonly git: Git | undefined,
  ) {
    super(root);
    this.workspace = realpathSync.native(workspace);
  }

  override read(file: string, maxBytes: number): Buffer {
    if (!isInside(this.workspace, realpathSync.native(this.absolute(file)))) {
      throw new Error("it is outside the workspace");
    }
    return super.read(file, maxBytes);
  }

  override includable(file: string, sourceFolders: string[]): string {
    const real = super.includable(file, sourceFolders);
    if (!this.git) throw new Error("the workspace has no .git, so it is not known to be tracked");
    const tracked = this.git.optional([
      "--literal-pathspecs",
      "ls-files",
      "--error-unmatch",
      "--",
      this.git.fromTop(real),
    ]);
    if (tracked === undefined) throw new Error("git does not track it");
    return real;
  }

  async pythonFilesBelow(folder: string): Promise<string[] | undefined> {
    const real = realpathSync.native(this.absolute(folder));
    // The toolkit walks all that is below, and only the plain walk knows what to skip and what to warn of.
    if (folder === "." || UNSAFE_IN_LOG.test(real)) return undefined;
    const literal = real.replaceAll(path.sep, "/").replace(/[[*?]/g, "[$&]");
    try {
      const globber = await glob.create(`${literal}/**`, {
        followSymbolicLinks: false,
        implicitDescendants: false,
        matchDirectories: false,
      });
      const files = (await globber.glob()).map((file) =>
        posix.join(folder, path.relative(real, file).replaceAll(path.sep, "/")),
      );
      const isUnusual = (file: string): boolean =>
        file.endsWith("/pyvenv.cfg") || (!posix.extname(file) && this.kindOf(file) === "folder");
      return files.length === 0 || files.some(isUnusual) ? undefined : files;
    } catch {
      return undefined;
    }
  }
}
