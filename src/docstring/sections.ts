import type { Block, Inline } from "./nodes.js";

/** The kinds of section that list entries, whatever the docstring's style. */
export type Role =
  | "parameters"
  | "keywords"
  | "other-parameters"
  | "type-parameters"
  | "attributes"
  | "methods"
  | "functions"
  | "classes"
  | "modules"
  | "returns"
  | "yields"
  | "receives"
  | "type"
  | "raises"
  | "warns"
  | "see-also"
  | "facts";

export interface DocEntry {
  /** Several where they share a description; none for an unnamed result or text that fits no pattern. */
  names: string[];
  type?: Inline[];
  optional?: boolean;
  default?: string;
  /** What a class attribute is set to. */
  value?: Inline[];
  description: Block[];
  /** Lines below the start of the docstring. */
  offset: number;
  /** From a field such as `:type x:`, which only completes another entry. */
  typeOnly?: boolean;
}

export type Section = { role: "text"; blocks: Block[] } | EntrySection;

export interface EntrySection {
  role: Role;
  entries: DocEntry[];
  /** The entries come from fields such as `:param a:`, whose order has no meaning. */
  unordered?: boolean;
}

export const PARAMETER_ROLES: readonly string[] = ["parameters", "keywords", "other-parameters"];
export const RESULT_ROLES: readonly string[] = ["returns", "yields", "receives", "type"];

export function bareName(name: string): string {
  return name.replace(/^\*+/, "");
}

export function entriesOf(sections: Section[], roles: readonly string[]): DocEntry[] {
  let entries: DocEntry[] = [];
  for (const section of sections) {
    if (section.role !== "text" && roles.includes(section.role)) entries = entries.concat(section.entries);
  }
  return entries;
}

/** Gathers the entries of each role where that role first appears, and gives type fields to their entries. */
export function mergeSections(sections: Section[]): Section[] {
  if (sections.length === 1 && sections[0]?.role === "text") return sections[0].blocks.length > 0 ? sections : [];
  const described = new Map<string, DocEntry[]>();
  const keyOf = (role: Role, entry: DocEntry): string =>
    RESULT_ROLES.includes(role) ? role : `.${bareName(entry.names[0] ?? "")}`;
  const lists = sections.filter((section) => section.role !== "text");
  const hasTypeFields = lists.some(({ entries }) => entries.some(({ typeOnly }) => typeOnly));
  for (const { role, entries } of hasTypeFields ? lists : []) {
    for (const entry of entries.filter(({ typeOnly, type }) => !typeOnly && !type)) {
      const key = keyOf(role, entry);
      described.set(key, described.get(key) ?? []);
      described.get(key)?.push(entry);
    }
  }
  const completes = (role: Role, entry: DocEntry): boolean => {
    const others = entry.typeOnly ? described.get(keyOf(role, entry)) : undefined;
    if (!others) return false;
    described.delete(keyOf(role, entry));
    for (const other of others) {
      const description = [...other.description, ...entry.description];
      Object.assign(other, { type: entry.type, optional: entry.optional, default: entry.default, description });
    }
    return true;
  };

  const byRole = new Map<Role, EntrySection>();
  return sections.flatMap((section): Section[] => {
    if (section.role === "text") return section.blocks.length > 0 ? [section] : [];
    const entries = section.entries.filter((entry) => !completes(section.role, entry));
    const first = byRole.get(section.role);
    for (const entry of first ? entries : []) first?.entries.push(entry);
    if (first || entries.length === 0) return [];
    const merged = { ...section, entries };
    byRole.set(section.role, merged);
    return [merged];
  });
}
