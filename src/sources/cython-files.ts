import { posix } from "node:path";
import { causeOf, UserError } from "../model/diagnostic.js";
import { LIMITS } from "../model/limits.js";
import { decodePython } from "./decode.js";
import type { SourceModule } from "./modules.js";
import { importFolderOf } from "./roots.js";
import type { Tree } from "./tree.js";

export interface TextFile {
  file: string;
  text: string;
}

/** Says that a file is absent because the build makes it, which is nobody's mistake. */
export class GeneratedFile extends Error {}

const TEMPLATE_EXTENSIONS = [".in", ".tp"];

/** The other files of one `.pyx` module. */
export class CythonFiles {
  constructor(
    private readonly tree: Tree,
    private readonly source: SourceModule,
    private readonly file: string,
    private readonly encoding?: string,
  ) {}

  /** The `.pxd` file of the same name, which Cython reads unasked. */
  declarations(): TextFile | undefined {
    const file = `${this.file.slice(0, -".pyx".length)}.pxd`;
    try {
      return this.tree.kindOf(file) === "file" ? this.read(file, LIMITS.fileBytes) : undefined;
    } catch (error) {
      throw new UserError(`${file} cannot be read: ${causeOf(error)}`);
    }
  }

  /** What `include "path"` names in the first of `holders`, which the others include in turn. Throws the reason. */
  included(path: string, holders: string[]): TextFile {
    const { tree, source } = this;
    const importFolder = importFolderOf({ path: this.file, name: source.name });
    const folders = [...holders.map((holder) => posix.dirname(holder)), importFolder, "."];
    const candidates = posix.isAbsolute(path) ? [path] : folders.map((folder) => posix.join(folder, path));
    const found = candidates.find((candidate) => tree.kindOf(candidate));
    // A pull request chooses the path, so it is held to the rules of `# apidoc include`.
    if (found) return this.read(tree.includable(found, source.folder ? [source.folder] : []), LIMITS.includedBytes);
    if (TEMPLATE_EXTENSIONS.some((extension) => tree.kindOf(candidates[0] + extension))) {
      throw new GeneratedFile("the build makes it from a template, so what it defines is not documented");
    }
    throw new Error("no such file, from this file's folder or from the project root");
  }

  private read(file: string, maxBytes: number): TextFile {
    this.tree.preload?.([file]);
    return { file, text: decodePython(this.tree.read(file, maxBytes), this.encoding) };
  }
}
