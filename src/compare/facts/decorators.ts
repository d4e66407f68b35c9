/** The decorators that may take other calls, or give other results, than the function under them. */

import { leadingName } from "../../extract/syntax/expression.js";
import { firstPart } from "../../model/names.js";
import { type ApiObject, isA } from "../../resolve/objects.js";
import { decoratorsOf } from "../../resolve/traits.js";
import { defOf, mentions } from "./bodies.js";
import { fullNameOf, type Located, meaningOf } from "./names.js";

/** Their decorators leave a function's parameters as they are. */
const PLAIN = new Set(
  `typing abc functools contextlib warnings dataclasses types enum staticmethod classmethod property overload override
  final abstractmethod deprecated contextmanager asynccontextmanager dataclass total_ordering`.split(/\s+/),
);
/** Code that looks into the arguments that it passes on: `kwargs.pop(old)`, `kwargs[new]`, `len(args)`, `old in kwargs`. */
const HANDLES_ARGUMENTS =
  /\.pop\(|\b(?:len|zip)\(|\b(?:args|kwargs|kwds|kw|a|k)(?:\[|\.(?:update|items|get)\()|\bin (?:kw\w*|k)\b/;

interface Decorator {
  text: string;
  name: string;
  /** Its code, if it is the project's. */
  source: string | undefined;
}

function sourceOf(object: ApiObject): string | undefined {
  if (!isA(object, "class")) return defOf(object)?.source;
  return [...object.members.values()].map((member) => defOf(member)?.source).join("\n");
}

function unusualDecorators(at: Located): Decorator[] {
  return decoratorsOf(at.object.definition).flatMap((text) => {
    const [name, target] = [fullNameOf(at, text), meaningOf(at, leadingName(text) ?? "")];
    if (target.kind === "external" && PLAIN.has(firstPart(name))) return [];
    return [{ text, name: leadingName(text) ?? text, source: target.kind === "object" ? sourceOf(target) : undefined }];
  });
}

function onlyOn(at: Located, other: Located): Decorator[] {
  const known = new Set(unusualDecorators(other).map(({ name }) => name));
  return unusualDecorators(at).filter(({ name }) => !known.has(name));
}

/** Whether a decorator names a keyword that the function no longer has, as `@renamed("colour", "color")` does. */
export function isKeptByDecorator(old: Located, now: Located, keyword: string): boolean {
  // One that named it all along, such as `@validate("colour")`, is not there to keep it.
  const known = new Set(decoratorsOf(old.object.definition));
  return unusualDecorators(now).some(
    ({ text, source = "" }) =>
      !known.has(text) && (mentions(text, keyword) || (HANDLES_ARGUMENTS.test(source) && mentions(source, keyword))),
  );
}

/** A new decorator that may adapt the old calls. */
export function newAdapter(old: Located, now: Located): string | undefined {
  return onlyOn(now, old).find(({ source }) => source === undefined || HANDLES_ARGUMENTS.test(source))?.name;
}

/** A decorator that came or went, and that may have made the result something else. */
export function changedDecorator(old: Located, now: Located): string | undefined {
  return [...onlyOn(now, old), ...onlyOn(old, now)][0]?.name;
}
