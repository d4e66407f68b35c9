/** What one Python file says, with no knowledge of any other file. All of it is plain data. */

import type { Program } from "./statement.js";
import type { Stretch } from "./stretch.js";

export interface Docstring {
  text: string;
  /** The line on which `text` starts. */
  line: number;
}

export type ParameterKind = "positional-only" | "ordinary" | "variadic" | "keyword-only" | "keywords";

export interface Parameter {
  name: string;
  kind: ParameterKind;
  annotation?: string;
  default?: string;
}

export interface Signature {
  async: boolean;
  decorators: string[];
  typeParameters?: string;
  parameters: Parameter[];
  returns?: string;
}

interface Statement {
  line: number;
  /** Hidden by an `# apidoc` directive: it still binds its name, but is not shown. */
  hidden?: boolean;
}

interface Named extends Statement {
  name: string;
  endLine: number;
  doc?: Docstring;
}

export interface FunctionDefinition extends Named {
  kind: "function";
  signature: Signature;
  overloads: Signature[];
  /** Its body calls the method of the same name on `super()`. */
  callsSuper?: boolean;
  /** The definitions in its body, where those were asked for. */
  body: Item[];
}

export interface PropertyDefinition extends Named {
  kind: "property";
  decorators: string[];
  annotation?: string;
  writable: boolean;
  deletable: boolean;
}

export interface ClassDefinition extends Named {
  kind: "class";
  decorators: string[];
  typeParameters?: string;
  /** As written, keywords such as `metaclass=ABCMeta` included. */
  bases: string[];
  body: Item[];
  /** Attributes that some method assigns on `self`, whichever method that is. */
  assigned: string[];
}

export interface VariableDefinition extends Named {
  kind: "variable";
  annotation?: string;
  /** The type from a `# type:` comment, or from the parameter that is stored in it. */
  impliedType?: string;
  value?: string;
  /** Assigned on `self`, and not in the class body. */
  instance?: boolean;
  /** Described by a `:field` or `:class_var` string, which shows it even if it is private. */
  marked?: boolean;
  /** The ordinary comment at the end of its line. */
  comment?: string;
}

export interface TypeAliasDefinition extends Named {
  kind: "type-alias";
  typeParameters?: string;
  value: string;
  /** Written as `X: TypeAlias = ...` rather than with the `type` statement. */
  annotation?: string;
}

export type Definition =
  FunctionDefinition | PropertyDefinition | ClassDefinition | VariableDefinition | TypeAliasDefinition;

export interface Import extends Statement {
  kind: "import";
  /** The name that it binds, or `*`. */
  name: string;
  /** With its leading dots, if relative. */
  module: string;
  /** What is taken from the module; absent if the module itself is bound. */
  attribute?: string;
  /** `import x as x`, the typing convention for a re-export. */
  redundantAlias?: boolean;
  /** Under `TYPE_CHECKING`, so absent at run time. */
  typeOnly?: boolean;
}

export interface Prose extends Statement {
  kind: "prose";
  doc: Docstring;
}

export interface Include extends Statement {
  kind: "include";
  path: string;
  language: string;
  first: number;
  last: number;
}

export type Item = Definition | Import | Prose | Include;

/** One statement that builds `__all__`. */
export interface ExportStep {
  operation: "set" | "add" | "remove";
  /** Python text of a sequence of names. */
  expression: string;
  line: number;
}

export interface ImportedName {
  module: string;
  attribute?: string;
}

export interface Module {
  /** `partial`: some statements have syntax errors. `unreadable`: nothing could be read. */
  state: "whole" | "partial" | "unreadable";
  doc?: Docstring;
  body: Item[];
  program: Program;
  exportSteps: ExportStep[];
  /** Imports at any depth, where those were asked for. */
  imports: ImportedName[];
  /** Names that a module-level `__getattr__` may supply: those the file holds as strings. */
  lazyNames: string[];
  /** The stub that is merged in. */
  stub?: Module;
  /** Its own imports, if a stub is merged in: the stub may define their names anew, without the docstrings. */
  ownImports?: Import[];
  /** Where its lines really stand, if its text comes from several files. */
  stretches?: Stretch[];
  problems: { line?: number; message: string }[];
}

export function emptyModule(state: Module["state"] = "whole", problems: Module["problems"] = []): Module {
  return {
    state,
    body: [],
    program: { doc: undefined, statements: [] },
    exportSteps: [],
    imports: [],
    lazyNames: [],
    problems,
  };
}

export function isDefinition(item: Item): item is Definition {
  return item.kind !== "import" && item.kind !== "prose" && item.kind !== "include";
}
