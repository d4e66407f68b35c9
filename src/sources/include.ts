import { posix } from "node:path";
import { LIMITS } from "../model/limits.js";
import type { Include } from "../model/module.js";
import { decodePython, decodeText } from "./decode.js";
import type { Selection } from "./select.js";
import type { Tree } from "./tree.js";

/** Sphinx reads a path from the page that shows the docstring, which mostly stands in one of these. */
const SPHINX_FOLDERS = ["docs", "doc", "docs/source", "doc/source"];

/** Where `# apidoc include` looks: from the project root, then from the folder of the file that asks. */
export function includeCandidates(holder: string, path: string): string[] {
  const given = path.replaceAll("\\", "/");
  return posix.isAbsolute(given) ? [given] : [posix.normalize(given), posix.join(posix.dirname(holder), given)];
}

/** Where a docstring's directive looks: beside its file as in pdoc, from the project root, then as Sphinx would. */
export function directiveCandidates(holder: string, path: string): string[] {
  const inManual = SPHINX_FOLDERS.map((folder) => posix.join(folder, path.replaceAll("\\", "/")));
  return [...includeCandidates(holder, path).reverse(), ...inManual];
}

/** The first of the candidates that may be shown. Throws the reason if there is none. */
export function readIncluded(
  tree: Tree,
  selection: Selection,
  candidates: string[],
  encoding?: string,
): { file: string; text: string } {
  const sourceFolders = selection.roots.map((root) => (root.isFolder ? root.path : posix.dirname(root.path)));
  let failure: unknown = new Error("no such file, from the project root or from this file's folder");
  for (const file of candidates.filter((path) => tree.kindOf(path))) {
    try {
      const bytes = tree.read(tree.includable(file, sourceFolders), LIMITS.includedBytes);
      return { file, text: (file.endsWith(".py") ? decodePython : decodeText)(bytes, encoding) };
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

/** The lines that an `# apidoc include` asks for. Throws the reason if the text lacks them. */
export function cutLines(text: string, { first, last }: Include): string {
  const lines = text.replace(/\n$/, "").split("\n");
  const end = last < 0 ? lines.length + 1 + last : last;
  if (first < 1 || first > end || end > lines.length) {
    throw new Error(`lines ${first} to ${last} are not a range within its ${lines.length} lines`);
  }
  return lines.slice(first - 1, end).join("\n");
}
