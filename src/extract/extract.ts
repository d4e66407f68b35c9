import { UserError } from "../model/diagnostic.js";
import { OutOfMemory } from "../model/memory.js";
import { emptyModule, type ImportedName, isDefinition, type Module } from "../model/module.js";
import { BodyReader, type FileContext } from "./body-reader.js";
import { commentAbove } from "./comments.js";
import { type ExtractOptions, INITIALISERS, readDefinition } from "./definitions.js";
import { markUsed } from "./imports.js";
import { readProgram } from "./program.js";
import { type StatementNode, StatementTree } from "./statement-tree.js";
import { checkBlocks } from "./syntax/blocks.js";
import { checkSyntax } from "./syntax/check.js";
import { type Scan, scan } from "./syntax/scan.js";

const ERRORS_REPORTED = 3;
/** `Boat` in `"Boat"` or `'Boat'`. */
export const QUOTED_WORD = /(?<=["'])\w+(?=["'])/g;

/** Reads the text of one Python file into its module. Problems with the text are part of the result. */
export function extractModule(text: string, options: ExtractOptions): Module {
  const showsBody = (name: string, depth: number): boolean =>
    options.nested || options.imports || INITIALISERS.has(name) || (options.plugin && name === "extend" && depth === 0);
  try {
    const scanned = scan(text);
    checkBlocks(scanned);
    checkSyntax(scanned, showsBody);
    return readModule(scanned, options);
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof OutOfMemory) throw error;
    return emptyModule("unreadable", [{ line: error.line, message: `not documented: ${error.message}` }]);
  }
}

function readModule(scanned: Scan, options: ExtractOptions): Module {
  const module = emptyModule();
  const tree = new StatementTree(scanned);
  const body = tree.all();
  const file: FileContext = {
    tree,
    module,
    commented: new Map(),
    readDefinition: (block, outer) => readDefinition(file, block, outer, options),
  };
  const { doc, scope } = new BodyReader(file, "module").read(body, -1, scanned.tail);
  module.doc = doc;
  module.body = scope.body;
  if (!module.body.some(({ kind }) => kind === "class" || kind === "function")) {
    for (const [variable, line] of file.commented) {
      if (scope.bindingsOf(variable.name).some((other) => "doc" in other && other.doc)) continue;
      variable.doc = commentAbove(line);
    }
  }
  if (scope.bindingsOf("__getattr__").length > 0) module.lazyNames = [...new Set(scanned.text.match(QUOTED_WORD))];
  if (options.imports) module.imports = allImports(body, tree);
  markUsed(module.body, scanned, options.isPackage === true);
  module.program = readProgram(body, tree);
  reportErrors(scanned, module);
  return module;
}

function allImports(body: StatementNode[], tree: StatementTree): ImportedName[] {
  return body.flatMap((node): ImportedName[] => {
    if (node.word !== undefined)
      return [node, ...node.clauses].flatMap((block) => allImports(tree.bodyOf(block), tree));
    const items = node.statement?.kind === "import" ? node.statement.items : [];
    return items.map(({ from, name }) => (from === undefined ? { module: name } : { module: from, attribute: name }));
  });
}

function reportErrors({ lines }: Scan, module: Module): void {
  const errors = lines.map(({ error }) => error).filter((error) => error !== undefined);
  if (errors.length === 0) return;
  const hasContent = module.doc !== undefined || module.body.some(isDefinition);
  module.state = hasContent ? "partial" : "unreadable";
  const outcome = hasContent ? "the rest of the file is documented" : "nothing in the file can be documented";
  const shown = errors.slice(0, hasContent ? ERRORS_REPORTED : 1);
  module.problems.unshift(
    ...shown.map(({ row, cause }) => ({ line: row, message: `syntax error: ${cause}; ${outcome}` })),
  );
}
