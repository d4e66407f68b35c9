import { type Idioms, type RecordRules, recordDecorators } from "./idiom.js";
import { dataclassInitialiser } from "./instances.js";

export const DATACLASS: RecordRules = { library: "dataclass", initialiser: dataclassInitialiser };

export const DATACLASSES: Idioms = {
  ...recordDecorators("dataclasses.dataclass", DATACLASS),
  "dataclasses.field": { field: {} },
  "dataclasses.KW_ONLY": { form: "KW_ONLY" },
  "dataclasses.InitVar": { form: "InitVar" },
};
