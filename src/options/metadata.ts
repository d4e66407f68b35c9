import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { UserError } from "../model/diagnostic.js";
import { suggest } from "./suggest.js";

export interface MethodSection {
  title: string;
  description: string;
  methods: { name: string; line: number }[];
}

/** py-md-doc's grouping of methods, by the plain or dotted name of their class. */
export interface Metadata {
  file: string;
  classes: Map<string, { line: number; sections: MethodSection[] }>;
}

const SECTION_KEYS = ["description", "functions"];
/** The `E` of `CommaExpected`. */
const INNER_CAPITAL = /\B[A-Z]/g;

/** Unlike `JSON.parse`, this parser keeps positions, and the order of keys that look like numbers. */
export function parseMetadata(text: string, file: string): Metadata {
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  const refuse = (offset: number, message: string): never => {
    const column = offset - text.slice(0, offset).lastIndexOf("\n");
    throw new UserError(`${message} (column ${column})`, { file, line: lineAt(offset) });
  };
  const properties = (node: Node | undefined, what: string): [key: Node, value: Node | undefined][] => {
    if (node?.type !== "object") return refuse(node?.offset ?? 0, `${what} must be a JSON object`);
    return (node.children ?? []).map(({ children: [key, value] = [] }) => [key as Node, value]);
  };
  const textOf = (node: Node, what: string): string =>
    node.type === "string" ? node.value : refuse(node.offset, `${what} must be a string`);

  const readSection = (title: string, node: Node | undefined): MethodSection => {
    const section: MethodSection = { title, description: "", methods: [] };
    for (const [key, value = key] of properties(node, `section "${title}"`)) {
      if (key.value === "description") {
        section.description = textOf(value, '"description"');
      } else if (key.value !== "functions") {
        refuse(key.offset, `unknown key "${key.value}". ${suggest(key.value, SECTION_KEYS)}`);
      } else if (value.type !== "array") {
        refuse(value.offset, '"functions" must be a list of names');
      } else {
        section.methods = (value.children ?? []).map((name) => ({
          name: textOf(name, "a method's name"),
          line: lineAt(name.offset),
        }));
      }
    }
    return section;
  };

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  for (const { error, offset } of errors) {
    refuse(offset, `not valid JSON: ${printParseErrorCode(error).replace(INNER_CAPITAL, " $&").toLowerCase()}`);
  }
  const classes = properties(root, "the metadata").map(([name, value]) => {
    const sections = properties(value, `class "${name.value}"`).map(([title, section]) =>
      readSection(title.value, section),
    );
    return [name.value, { line: lineAt(name.offset), sections }] as const;
  });
  return { file, classes: new Map(classes) };
}
