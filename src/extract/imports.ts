import type { Import } from "../model/module.js";
import { firstPart } from "../model/names.js";
import type { ImportedItem } from "../model/statement.js";
import { identifier } from "./syntax/source.js";

export const IMPORT_TYPES = ["import_statement", "import_from_statement"];

/** What an import statement, on one line, says: `import a.b` names `a.b`, though it binds only `a`. */
export function importedNames(statement: string): ImportedItem[] {
  const [, from, list = ""] = /^(?:from\b(.*?))?\bimport\b(.*)$/.exec(statement) ?? [];
  const dotted = (text: string): string => identifier(text.replace(/[\s()]+/g, ""));
  const module = from === undefined ? undefined : dotted(from);
  return list.split(",").flatMap((item) => {
    const [name = "", alias] = item.split(/\sas\s/).map(dotted);
    return name ? [{ from: module, name, alias }] : [];
  });
}

export function readImports(statement: string, line: number, hidden: boolean, typeOnly: boolean): Import[] {
  return importedNames(statement).map(({ from, name, alias }) => ({
    kind: "import",
    line,
    name: alias ?? firstPart(name),
    module: from ?? (alias ? name : firstPart(name)),
    attribute: from === undefined ? undefined : name,
    redundantAlias: alias === name,
    hidden,
    typeOnly,
  }));
}
