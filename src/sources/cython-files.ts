import { posix } from "node:path";
import { AbsentFile, type CythonFiles, type TextFile } from "../extract/cython/files.js";
import { causeOf, UserError } from "../model/diagnostic.js";
import { LIMITS } from "../model/limits.js";
import { decodePython } from "./decode.js";
import type { SourceModule } from "./modules.js";
import { importFolderOf } from "./roots.js";
import type { Tree } from "./tree.js";

/** The path in `include "handles/tcp.pyx"`. */
const INCLUDED_PYX = /^[ \t]*include[ \t]*["']([^"'\n]+\.pyx)["']/gm;

/** Some files without the `.pyx` ones that another of them includes: those are parts, and no modules. */
export function withoutIncluded(tree: Tree, files: string[]): string[] {
  const cython = files.filter((file) => file.endsWith(".pyx"));
  if (cython.length < 2) return files;
  tree.preload?.(cython);
  const parts = new Set(cython.flatMap((file) => includedBy(tree, file).filter((part) => part !== file)));
  return files.filter((file) => !parts.has(file));
}

function includedBy(tree: Tree, file: string): string[] {
  try {
    const includes = tree.read(file, LIMITS.fileBytes).toString().matchAll(INCLUDED_PYX);
    return [...includes].flatMap(([, path = ""]) => [posix.join(posix.dirname(file), path), posix.normalize(path)]);
  } catch {
    // The file is reported when it is read for its pages.
    return [];
  }
}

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
    throw new AbsentFile("no such file; unless the build makes it, the path is wrong");
  }

  private read(file: string, maxBytes: number): TextFile {
    this.tree.preload?.([file]);
    return { file, text: decodePython(this.tree.read(file, maxBytes), this.encoding) };
  }
}
