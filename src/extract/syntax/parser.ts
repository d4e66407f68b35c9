import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Language, Parser, type Tree } from "web-tree-sitter";

let loading: Promise<void> | undefined;
let parser: Parser | undefined;

/** The bundle has the WASM files beside it; the unbundled source finds them in their packages. */
function locate(name: string, packagePath: string): string {
  const bundled = fileURLToPath(new URL(name, import.meta.url));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(`${packagePath}/${name}`);
}

/** Must be awaited once before any Python is read. */
export function loadParser(): Promise<void> {
  loading ??= (async (): Promise<void> => {
    await Parser.init({ locateFile: () => locate("tree-sitter.wasm", "web-tree-sitter") });
    const grammar = readFileSync(locate("tree-sitter-python.wasm", "tree-sitter-wasms/out"));
    parser = new Parser().setLanguage(await Language.load(grammar));
  })();
  return loading;
}

/** Gives up at the first error, as recovering from many takes more than linear time. */
export function parseIfSound(text: string): Tree | undefined {
  if (!parser) throw new Error("Python was read before the parser was loaded");
  const tree = parser.parse(text, null, { progressCallback: (state) => state.hasError });
  if (tree && !tree.rootNode.hasError) return tree;
  tree?.delete();
  parser.reset();
  return undefined;
}
