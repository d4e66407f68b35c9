import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Language, Parser, type Tree } from "web-tree-sitter";

export type { Parser };

let loading: Promise<Parser> | undefined;
let loaded: Parser | undefined;

/** The bundle has the WASM files beside it; the unbundled source finds them in their packages. */
function locate(name: string, packagePath: string): string {
  const bundled = fileURLToPath(new URL(name, import.meta.url));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(`${packagePath}/${name}`);
}

export function loadParser(): Promise<Parser> {
  loading ??= (async (): Promise<Parser> => {
    await Parser.init({ locateFile: () => locate("tree-sitter.wasm", "web-tree-sitter") });
    loaded = new Parser().setLanguage(await Language.load(locate("tree-sitter-python.wasm", "tree-sitter-wasms/out")));
    return loaded;
  })();
  return loading;
}

/** The parser, for what is parsed on demand after the files have been read. */
export function loadedParser(): Parser {
  if (!loaded) throw new Error("an expression was read before the parser was loaded");
  return loaded;
}

/** Gives up at the first error, as recovering from many takes more than linear time. */
export function parseIfSound(parser: Parser, text: string): Tree | undefined {
  const tree = parser.parse(text, null, { progressCallback: (state) => state.hasError });
  if (tree && !tree.rootNode.hasError) return tree;
  tree?.delete();
  parser.reset();
  return undefined;
}
