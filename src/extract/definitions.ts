import type { Node } from "web-tree-sitter";
import type { Definition } from "../model/module.js";
import { BodyReader, type FileContext } from "./body-reader.js";
import { readHeader, readSignature } from "./signatures.js";
import { startsWith } from "./syntax/blocks.js";
import { flatten } from "./syntax/flatten.js";
import { MAY_BE_STRING } from "./syntax/outline.js";
import { childrenOf } from "./syntax/source.js";

/** Which function bodies matter, beyond those of constructors. */
export interface ExtractOptions {
  /** Read the definitions nested in functions. */
  nested: boolean;
  /** List the imports at any depth. */
  imports: boolean;
  /** The module lies below a package named `plugins`, so the body of its `extend` is documented. */
  plugin: boolean;
}

export const INITIALISERS = new Set(["__init__", "__post_init__", "__attrs_post_init__"]);
/** The name `a` in `self.a = 1`, `cls.a: int = 1` or `self.a, self.b = pair`, but not in `self.a == 1`. */
const SELF_ASSIGNMENT = /\b(?:self|cls|obj)\.(\w+)(?=[ \t]*(?::[^=\n]+|(?:,[ \t]*[\w.]+){1,9}[ \t]*)?=[^=])/g;

export function readDefinition(
  file: FileContext,
  statement: Node,
  outer: BodyReader,
  options: ExtractOptions,
): Definition | undefined {
  if (outer.kind === "function" && !options.nested) return undefined;
  const { source } = file;
  const parts = statement.type === "decorated_definition" ? childrenOf(statement) : [statement];
  const node = parts.pop() as Node;
  const { text } = source.scan;
  const decorators = parts
    .map((decorator) => source.lineOf(decorator))
    .map(({ start, end }) => flatten(text.slice(start + 1, end)).trim());
  const { first, second, last } = source.linesOf(node);
  const whole = text.slice(first.start, last.end);
  const header = readHeader(text.slice(first.start, first.end));
  const { name, typeParameters } = header;
  const statements = (): Node[] => childrenOf(node.childForFieldName("body"));
  const line = first.row;
  const endLine = last.endRow;

  if (whole.startsWith("class")) {
    const { doc, scope } = new BodyReader(file, "class").read(statements(), first.start);
    const assigned = [...new Set(Array.from(whole.matchAll(SELF_ASSIGNMENT), (match) => match[1] as string))];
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

  const signature = readSignature(header, whole.startsWith("async"), decorators);
  const isPlugin = options.plugin && outer.kind === "module" && name === "extend" && first.depth === 0;
  const initialises = outer.kind === "class" && INITIALISERS.has(name);
  const instance = initialises ? { scope: outer.scope, parameters: signature.parameters } : undefined;

  const mayHaveDoc = !second || startsWith(text, second, MAY_BE_STRING);
  const readsBody = isPlugin || initialises || options.nested;
  const relevant = readsBody || mayHaveDoc ? statements().slice(0, readsBody ? undefined : 1) : [];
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
