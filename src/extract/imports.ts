import type { Node } from "web-tree-sitter";
import type { Import } from "../model/module.js";
import { firstPart } from "../model/names.js";
import { childrenOf, type Source } from "./source.js";

export const IMPORT_TYPES = ["import_statement", "import_from_statement"];

/** `written` is the module as the statement spells it: `import a.b` binds only `a`. */
export function readImports(source: Source, node: Node): (Import & { written: string })[] {
  const line = source.lineOf(node).row;
  const dotted = (name: Node | null | undefined): string => (name ? source.name(name).replace(/[\s\\]+/g, "") : "");
  const names = childrenOf(node);
  const from = node.type === "import_from_statement" ? dotted(names.shift()) : undefined;
  return names.map((child) => {
    const [original, renamed] = child.type === "aliased_import" ? childrenOf(child) : [child];
    const name = dotted(original);
    const alias = dotted(renamed);
    const common = { kind: "import", line, redundantAlias: alias === name } as const;
    if (from !== undefined) return { ...common, name: alias || name, module: from, attribute: name, written: from };
    return { ...common, name: alias || firstPart(name), module: alias ? name : firstPart(name), written: name };
  });
}
