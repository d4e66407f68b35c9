import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Language, Parser } from "web-tree-sitter";

export type { Parser };

let loading: Promise<Parser> | undefined;

/** The bundle has the WASM files beside it; the unbundled source finds them in their packages. */
function locate(name: string, packagePath: string): string {
  const bundled = fileURLToPath(new URL(name, import.meta.url));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(`${packagePath}/${name}`);
}

export function loadParser(): Promise<Parser> {
  loading ??= (async (): Promise<Parser> => {
    await Parser.init({ locateFile: () => locate("tree-sitter.wasm", "web-tree-sitter") });
    return new Parser().setLanguage(await Language.load(locate("tree-sitter-python.wasm", "tree-sitter-wasms/out")));
  })();
  return loading;
}
