import type { LocatedClass } from "../facts/classes.js";

/** One alternative of a union, with its names resolved. */
export interface Alternative {
  /**
   * `any` also stands for what cannot be resolved. A `variable` has its bound as `items[0]`, and a `list` is the
   * parameters of a `Callable`.
   */
  kind: "class" | "literal" | "any" | "variable" | "list";
  /** The full name of its class; for a literal, that of the value's class. */
  name: string;
  items: Type[];
  /** Equal for alternatives that mean the same. */
  key: string;
  /** As written. */
  text: string;
  /** The class, if it is the project's. */
  own?: LocatedClass;
  /** What a `NewType` is made of. */
  parent?: Type;
}

/** A union. `Never` has no alternative. */
export type Type = Alternative[];

export function keyOf(type: Type): string {
  return type
    .map(({ key }) => key)
    .sort()
    .join("|");
}

export function alternative(kind: Alternative["kind"], name: string, text: string, items: Type[] = []): Alternative {
  return { kind, name, items, text, key: `${kind} ${name}[${items.map(keyOf).join()}]` };
}

export function union(alternatives: Alternative[]): Type {
  return [...new Map(alternatives.map((one) => [one.key, one])).values()];
}

/** The alternatives of one type that another does not have. */
export function without(type: Type, other: Type): Type {
  const keys = new Set(other.map(({ key }) => key));
  return type.filter(({ key }) => !keys.has(key));
}
