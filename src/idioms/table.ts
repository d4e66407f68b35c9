import { firstPart, lastPart, parentName } from "../model/names.js";
import { ATTRS } from "./attrs.js";
import { COLLECTIONS } from "./collections.js";
import { DATACLASSES } from "./dataclasses.js";
import { DJANGO } from "./django.js";
import { ENUM } from "./enum.js";
import { FUNCTOOLS } from "./functools.js";
import type { Idiom } from "./idiom.js";
import { IMPORTLIB } from "./importlib.js";
import { INSPECT } from "./inspect.js";
import { LAZY_LOADER } from "./lazy-loader.js";
import { LOGGING } from "./logging.js";
import { MSGSPEC } from "./msgspec.js";
import { NUMPY } from "./numpy.js";
import { PATHLIB } from "./pathlib.js";
import { PYDANTIC } from "./pydantic.js";
import { RE } from "./re.js";
import { SIGNATURES } from "./signatures.js";
import { SQLALCHEMY } from "./sqlalchemy.js";
import { STANDARD } from "./standard.js";
import { TEXT } from "./text.js";
import { TYPING } from "./typing.js";
import { ZOPE } from "./zope.js";

/** Of two with the same last name, the first is meant by that name alone. */
const LIBRARIES = [
  STANDARD,
  TYPING,
  DATACLASSES,
  COLLECTIONS,
  ENUM,
  FUNCTOOLS,
  IMPORTLIB,
  INSPECT,
  TEXT,
  RE,
  SIGNATURES,
  PATHLIB,
  LOGGING,
  ATTRS,
  PYDANTIC,
  MSGSPEC,
  SQLALCHEMY,
  LAZY_LOADER,
  NUMPY,
  ZOPE,
  DJANGO,
];

const ROWS = LIBRARIES.flatMap((library) => Object.entries(library));
const BY_NAME = new Map(ROWS);
/** What is only called is left out, as a bare `compile` or `copy` may be anyone's. */
const BY_LAST_NAME = new Map(
  ROWS.filter(([, idiom]) => Object.keys(idiom).some((fact) => !["call", "value", "parameters"].includes(fact)))
    .concat(Object.entries(FUNCTOOLS))
    .reverse()
    .map(([name, idiom]) => [lastPart(name), idiom]),
);
const BY_LIBRARY = new Map<string, Map<string, Idiom>>();
for (const [name, idiom] of ROWS.filter(([name]) => parentName(name) === firstPart(name))) {
  BY_LIBRARY.set(firstPart(name), (BY_LIBRARY.get(firstPart(name)) ?? new Map()).set(lastPart(name), idiom));
}
const SAME_LIBRARY = new Map([["typing_extensions", "typing"]]);

/**
 * What is known of a full dotted name. A library's inner modules do not count: `pydantic.fields.Field` is
 * `pydantic.Field`. A name with no dot is a built-in, or came with a star import from a library.
 */
export function idiomOf(name: string): Idiom | undefined {
  if (!name.includes(".")) return BY_LAST_NAME.get(name);
  const library = firstPart(name);
  return BY_NAME.get(name) ?? BY_LIBRARY.get(SAME_LIBRARY.get(library) ?? library)?.get(lastPart(name));
}
