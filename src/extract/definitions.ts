import type { Definition } from "../model/module.js";
import { lastPart } from "../model/names.js";
import { BodyReader, type FileContext } from "./body-reader.js";
import { type Header, readSignature } from "./signatures.js";
import type { StatementBlock } from "./statement-tree.js";
import { withTypeComments } from "./type-comments.js";

/** Which function bodies matter, beyond those of constructors. */
export interface ExtractOptions {
  /** Read the definitions nested in functions. */
  nested: boolean;
  /** List the imports at any depth. */
  imports: boolean;
  /** The module lies below a package named `plugins`, so the body of its `extend` is documented. */
  plugin: boolean;
  isPackage?: boolean;
}

export const INITIALISERS = new Set(["__init__", "__post_init__", "__attrs_post_init__"]);
/** `self.a` in `self.a = 1`, `cls.a: int = 1` or `self.a, self.b = pair`, but not in `self.a == 1`. */
const SELF_ASSIGNMENT = /\b(?:self|cls|obj)\.\w+(?=[ \t]*(?::[^=\n]+|(?:,[ \t]*[\w.]+){1,9}[ \t]*)?=[^=])/g;

export function readDefinition(
  file: FileContext,
  block: StatementBlock,
  outer: BodyReader,
  options: ExtractOptions,
): Definition | undefined {
  if (outer.kind === "function" && !options.nested) return undefined;
  const { tree } = file;
  const { decorators } = block;
  const header = block.header as Header;
  const { name, typeParameters } = header;
  const first = tree.lineAt(block.index);
  const whole = tree.sourceOf(block);
  const line = first.row;
  const endLine = tree.lineAt(block.end - 1).endRow;

  if (whole.startsWith("class")) {
    const { doc, scope } = new BodyReader(file, "class").read(tree.bodyOf(block), first.start);
    const assigned = [...new Set(whole.match(SELF_ASSIGNMENT)?.map(lastPart))];
    return {
      kind: "class",
      name,
      line,
      endLine,
      doc,
      decorators,
      typeParameters,
      bases: header.items,
      body: scope.body,
      assigned,
    };
  }

  const signature = withTypeComments(readSignature(header, whole.startsWith("async"), decorators), block, tree);
  const isPlugin = options.plugin && outer.kind === "module" && name === "extend" && first.depth === 0;
  const initialises = outer.kind === "class" && INITIALISERS.has(name);
  const instance = initialises ? { scope: outer.scope, parameters: signature.parameters } : undefined;

  const readsBody = isPlugin || initialises || options.nested;
  const relevant = readsBody ? tree.bodyOf(block) : tree.openingOf(block);
  const body =
    relevant.length > 0
      ? new BodyReader(file, isPlugin ? "plugin" : "function", instance).read(relevant, first.start)
      : undefined;
  const callsSuper = whole.includes("super(") && whole.includes(`).${name}(`);
  return {
    kind: "function",
    name,
    line,
    endLine,
    doc: body?.doc,
    signature,
    overloads: [],
    callsSuper,
    body: body?.scope.body ?? [],
  };
}
