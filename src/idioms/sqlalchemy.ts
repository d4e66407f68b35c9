import { createProperty } from "../evaluate/builtins.js";
import { DATACLASS } from "./dataclasses.js";
import { each, type Idioms, transparent } from "./idiom.js";

export const SQLALCHEMY: Idioms = {
  "sqlalchemy.hybrid_property": { property: { writable: false }, call: createProperty },
  "sqlalchemy.declared_attr": { property: { writable: false }, call: createProperty },
  "sqlalchemy.hybrid_method": transparent,
  "sqlalchemy.MappedAsDataclass": { derives: DATACLASS },
  // Their positional arguments are a name, a type or a target, and never a default.
  ...each("sqlalchemy.mapped_column sqlalchemy.relationship", { field: {} }),
};
