import type { Node } from "web-tree-sitter";
import type { Definition } from "../model/module.js";
import { escapeRegExp } from "../model/names.js";
import { BodyReader, type FileContext } from "./body-reader.js";
import { readSignature, typeParametersAt } from "./signatures.js";
import { childrenOf } from "./source.js";
import { flatten } from "./tokens.js";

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
  const node = parts.pop();
  const nameNode = node?.childForFieldName("name");
  if (!node || !nameNode) return undefined;

  const decorators = parts.map((decorator) => {
    const { start, end } = source.lineOf(decorator);
    return flatten(source.scan.text.slice(start + 1, end)).trim();
  });
  const name = source.name(nameNode);
  const header = source.lineOf(node);
  const lastLine = source.lastLineOf(node);
  const typeParameters = typeParametersAt(source, source.end(nameNode), header.end);
  const statements = childrenOf(node.childForFieldName("body"));
  const text = source.scan.text.slice(header.start, lastLine.end);
  const place = { name, line: header.row, endLine: lastLine.endRow };

  if (node.type === "class_definition") {
    const { doc, scope } = new BodyReader(file, "class").read(statements, header.start);
    const bases = childrenOf(node.childForFieldName("superclasses")).map((base) => source.code(base));
    const assigned = [...new Set(Array.from(text.matchAll(SELF_ASSIGNMENT), (match) => match[1] as string))];
    return { kind: "class", ...place, doc, decorators, typeParameters, bases, body: scope.body, assigned };
  }

  const signature = readSignature(source, node, decorators, typeParameters);
  const isPlugin = options.plugin && outer.kind === "module" && name === "extend" && header.depth === 0;
  const initialises = outer.kind === "class" && INITIALISERS.has(name);
  const instance = initialises ? { scope: outer.scope, parameters: signature.parameters } : undefined;
  const relevant = isPlugin || initialises || options.nested ? statements : statements.slice(0, 1);
  const { doc, scope } = new BodyReader(file, isPlugin ? "plugin" : "function", instance).read(relevant, header.start);
  const callsSuper = text.includes("super(") && new RegExp(`super\\([^()]*\\)\\.${escapeRegExp(name)}\\(`).test(text);
  return { kind: "function", ...place, doc, signature, overloads: [], callsSuper, body: scope.body };
}
