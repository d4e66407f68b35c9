import { posix } from "node:path";
import { type CythonFiles, GeneratedFile, type TextFile } from "../extract/cython/files.js";
import { causeOf, UserError } from "../model/diagnostic.js";
import { LIMITS } from "../model/limits.js";
import { decodePython } from "./decode.js";
import type { SourceModule } from "./modules.js";
import { importFolderOf } from "./roots.js";
import type { Tree } from "./tree.js";

const TEMPLATE_EXTENSIONS = [".in", ".tp"];

export class CythonFilesInTree implements CythonFiles {
  constructor(
    private readonly tree: Tree,
    private readonly source: SourceModule,
    private readonly file: string,
    private readonly encoding?: string,
  ) {}

  declarations(): TextFile | undefined {
    const file = `${this.file.slice(0, -".pyx".length)}.pxd`;
    try {
      return this.tree.kindOf(file) === "file" ? this.read(file, LIMITS.fileBytes) : undefined;
    } catch (error) {
      throw new UserError(`${file} cannot be read: ${causeOf(error)}`);
    }
  }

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
