import type { Node, Parser } from "web-tree-sitter";
import { UserError } from "../model/diagnostic.js";
import { emptyModule, isDefinition, type Module } from "../model/module.js";
import { BodyReader, type FileContext } from "./body-reader.js";
import { type ExtractOptions, INITIALISERS, readDefinition } from "./definitions.js";
import { IMPORT_TYPES, importedNames, markOnlyUsed } from "./imports.js";
import { readProgram } from "./program.js";
import { checkBlocks, mark } from "./syntax/blocks.js";
import { type Parsed, parseOutline } from "./syntax/parse.js";
import { type Scan, scan } from "./syntax/scan.js";
import { childrenOf, Source } from "./syntax/source.js";

const ERRORS_REPORTED = 3;
/** `Boat` in `"Boat"` or `'Boat'`. */
const QUOTED_WORD = /(?<=["'])\w+(?=["'])/g;

/** Reads the text of one Python file into its module. Problems with the text are part of the result. */
export function extractModule(parser: Parser, text: string, options: ExtractOptions): Module {
  const showsBody = (name: string, depth: number): boolean =>
    options.nested || options.imports || INITIALISERS.has(name) || (options.plugin && name === "extend" && depth === 0);
  try {
    const scanned = scan(text);
    checkBlocks(scanned);
    return readModule(scanned, parseOutline(parser, scanned, showsBody), options);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return emptyModule("unreadable", [{ line: error.line, message: `not documented: ${error.message}` }]);
  }
}

/** Reads a parsed file, and frees its tree. */
export function readModule(scanned: Scan, { tree, outline }: Parsed, options: ExtractOptions): Module {
  try {
    const module = emptyModule();
    const source = new Source(scanned, outline);
    const file: FileContext = {
      source,
      module,
      commentsAbove: new Map(),
      readDefinition: (node, outer) => readDefinition(file, node, outer, options),
    };
    const root = tree.rootNode;
    const { doc, scope } = new BodyReader(file, "module").read(childrenOf(root), -1, scanned.tail);
    module.doc = doc;
    module.body = scope.body;
    if (!module.body.some(({ kind }) => kind === "class" || kind === "function")) {
      for (const [variable, comment] of file.commentsAbove) variable.doc ??= comment;
    }
    if (scope.lookUp("__getattr__")) module.lazyNames = [...new Set(scanned.text.match(QUOTED_WORD))];
    if (options.imports) module.imports = allImports(source, root);
    if (root.hasError) mark(source.lineOf(firstError(root)), "invalid syntax");
    markOnlyUsed(module.body, scanned);
    module.program = readProgram(scanned);
    reportErrors(scanned, module);
    return module;
  } finally {
    tree.delete();
  }
}

function allImports(source: Source, root: Node): Module["imports"] {
  return root.descendantsOfType([...IMPORT_TYPES, "future_import_statement"]).flatMap((node) => {
    if (!node || node.type === "future_import_statement") return [{ module: "__future__" }];
    return importedNames(source.code(node)).map(({ from, name }) =>
      from === undefined ? { module: name } : { module: from, attribute: name },
    );
  });
}

function firstError(root: Node): Node {
  let node = root;
  for (let child: Node | null | undefined = root; child; child = node.children.find((next) => next?.hasError)) {
    node = child;
  }
  return node;
}

function reportErrors({ lines }: Scan, module: Module): void {
  const errors = lines.flatMap(({ error }) => error ?? []);
  if (errors.length === 0) return;
  const hasContent = module.doc !== undefined || module.body.some(isDefinition);
  module.state = hasContent ? "partial" : "unreadable";
  const outcome = hasContent ? "the rest of the file is documented" : "nothing in the file can be documented";
  const shown = errors.slice(0, hasContent ? ERRORS_REPORTED : 1);
  module.problems.unshift(
    ...shown.map(({ row, cause }) => ({ line: row, message: `syntax error: ${cause}; ${outcome}` })),
  );
}
