import { lastPart } from "../model/names.js";
import { leadingName } from "./syntax/expression.js";

/** `wraps` for `functools.wraps(f)`. */
export function decoratorName(decorator: string): string {
  return lastPart(leadingName(decorator) ?? "");
}

export function hasDecorator(decorators: string[], name: string | RegExp): boolean {
  return decorators.some((decorator) =>
    typeof name === "string" ? decoratorName(decorator) === name : name.test(decoratorName(decorator)),
  );
}

/** `property` and its many imitations, such as `cached_property`, `classproperty` and Pyramid's `reify`. */
export const PROPERTY = /property$|^(?:reify|DynamicClassAttribute|lazy_?attribute)$/i;
/** A property that stores its value, and so can be set: `cached_property`, `lazy_attribute`, `memoized_property`. */
export const CACHING = /cache|lazy|memo|reify/i;
