import type { Node } from "web-tree-sitter";
import type { Parameter, ParameterKind, Signature } from "../model/module.js";
import { childrenOf, type Source } from "./source.js";
import { depthChange, flatten, tokenize } from "./tokens.js";

/** The type parameters after a name. The parser is not shown them, as it fails on their defaults. */
export function typeParametersAt(source: Source, nameEnd: number, lineEnd: number): string | undefined {
  const opening = /[ \t]*\[/y;
  opening.lastIndex = nameEnd;
  if (!opening.test(source.scan.text)) return undefined;
  let text = "";
  let depth = 0;
  for (const token of tokenize(source.scan.text.slice(opening.lastIndex - 1, lineEnd))) {
    text += token.text;
    depth += depthChange(token);
    if (depth === 0) break;
  }
  return flatten(text);
}

function readParameters(source: Source, list: Node | null): Parameter[] {
  const parameters: Parameter[] = [];
  let kind: ParameterKind = "ordinary";
  for (const node of childrenOf(list)) {
    const { type } = node;
    if (type === "positional_separator") {
      for (const parameter of parameters) parameter.kind = "positional-only";
    } else if (type === "keyword_separator") {
      kind = "keyword-only";
    } else {
      const typed = type === "typed_parameter" || type === "typed_default_parameter";
      const defaulted = type === "default_parameter" || type === "typed_default_parameter";
      const written = flatten(source.name((typed || defaulted ? node.firstChild : node) ?? node));
      const stars = written.startsWith("*") ? (written.startsWith("**") ? 2 : 1) : 0;
      parameters.push({
        name: written.slice(stars).trim(),
        kind: stars === 0 ? kind : stars === 1 ? "variadic" : "keywords",
        annotation: typed ? source.annotation(node, "type") : undefined,
        default: defaulted ? source.field(node, "value") : undefined,
      });
      if (stars > 0) kind = "keyword-only";
    }
  }
  return parameters;
}

export function readSignature(source: Source, node: Node, decorators: string[], typeParameters?: string): Signature {
  return {
    async: source.scan.text.startsWith("async", source.start(node)),
    decorators,
    typeParameters,
    parameters: readParameters(source, node.childForFieldName("parameters")),
    returns: source.annotation(node, "return_type"),
  };
}
