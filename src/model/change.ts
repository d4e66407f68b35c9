export type ChangeKind =
  | "added"
  | "removed"
  | "kind-changed"
  | "parameter-added"
  | "parameter-removed"
  | "parameter-renamed"
  | "parameter-moved"
  | "parameter-required"
  | "parameter-optional"
  | "parameter-kind-changed"
  | "default-changed"
  | "type-changed"
  | "value-changed"
  | "async-changed"
  | "setter-added"
  | "setter-removed"
  | "abstract-added"
  | "base-added"
  | "base-removed"
  | "overload-added"
  | "overload-removed"
  | "deprecated"
  | "docstring-changed";

export interface Change {
  /** The object's public dotted name. */
  name: string;
  kind: ChangeKind;
  breaking: boolean;
  /** A breaking change that `accept-breaking` or the label lets through. */
  accepted?: boolean;
  /** One clause or sentence; names in it stand in backticks. */
  message: string;
  /** Where the object, or the nearest thing around it, stands in the head. */
  file?: string;
  line?: number;
  /** The declaration, or the docstring, on each side. */
  before?: string;
  after?: string;
}

export interface PageChange {
  path: string;
  status: "added" | "changed" | "removed";
}

export interface UncomparedModule {
  module: string;
  file: string;
  reason: string;
  /** The file or submodule changed and its new form cannot be read, which fails the gate. */
  blocking: boolean;
}

export type Bump = "major" | "minor" | "patch" | "none";

export interface Report {
  changes: Change[];
  bump: Bump;
  pages: PageChange[];
  notCompared: UncomparedModule[];
  /** Percentages of public objects with a docstring; `before` is null if the base has no API. */
  coverage: { before: number | null; after: number };
}
