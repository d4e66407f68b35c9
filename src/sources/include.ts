import { posix } from "node:path";
import { LIMITS } from "../model/limits.js";
import type { Include } from "../model/module.js";
import { decodePython, decodeText } from "./decode.js";
import type { Selection } from "./select.js";
import type { Tree } from "./tree.js";

/** Where the file is looked for: from the project root, then from the folder of the file that asks. */
export function includeCandidates(holder: string, include: Include): string[] {
  const given = include.path.replaceAll("\\", "/");
  return posix.isAbsolute(given) ? [given] : [posix.normalize(given), posix.join(posix.dirname(holder), given)];
}

/** The lines that an `# apidoc include` in `holder` asks for. Throws the reason if there are none to show. */
export function readInclude(
  tree: Tree,
  selection: Selection,
  holder: string,
  include: Include,
  encoding?: string,
): string {
  const sourceFolders = selection.roots.map((root) => (root.isFolder ? root.path : posix.dirname(root.path)));
  let failure: unknown = new Error("no such file, from the project root or from this file's folder");
  for (const candidate of includeCandidates(holder, include).filter((path) => tree.kindOf(path))) {
    try {
      const bytes = tree.read(tree.includable(candidate, sourceFolders), LIMITS.includedBytes);
      return cutLines((candidate.endsWith(".py") ? decodePython : decodeText)(bytes, encoding), include);
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

function cutLines(text: string, { first, last }: Include): string {
  const lines = text.replace(/\n$/, "").split("\n");
  const end = last < 0 ? lines.length + 1 + last : last;
  if (first < 1 || first > end || end > lines.length) {
    throw new Error(`lines ${first} to ${last} are not a range within its ${lines.length} lines`);
  }
  return lines.slice(first - 1, end).join("\n");
}
