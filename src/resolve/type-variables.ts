/** Finds the type variables in a signature that have a bound or constraints, since few have an entry of their own. */

import { memoize } from "../model/memoize.js";
import { type ApiModule, type ApiObject, isA } from "./objects.js";

export interface BoundedVariable {
  /** As the signature spells it. */
  name: string;
  object: ApiObject;
  bound: string | undefined;
  constraints: string[];
}

/** A dotted name whose last part does not start in lower case: `T`, `_T_co`, `types.AnyPath`. */
const CANDIDATE = /(?<![\w."'])(?:\w+\.)*_*[A-Z]\w*(?![\w.[])/g;
const MAX_CACHED = 20_000;

const candidatesIn = memoize(MAX_CACHED, (annotation) => annotation.match(CANDIDATE) ?? []);
const known = new WeakMap<ApiModule, Map<string, BoundedVariable | false>>();

function variableNamed(name: string, scope: ApiObject): BoundedVariable | false {
  const object = scope.resolve(name);
  const { bound, constraints = [] } = (isA(object, "variable") && object.definition.typeVariable) || {};
  return object.kind === "object" && (!!bound || constraints.length > 0) && { name, object, bound, constraints };
}

export function boundedVariables(annotations: (string | undefined)[], scope: ApiObject): BoundedVariable[] {
  const inModule = known.get(scope.module) ?? new Map<string, BoundedVariable | false>();
  known.set(scope.module, inModule);
  const found: BoundedVariable[] = [];
  for (const annotation of annotations) {
    for (const name of annotation ? candidatesIn(annotation) : []) {
      const variable = inModule.get(name) ?? variableNamed(name, scope);
      inModule.set(name, variable);
      if (variable) found.push(variable);
    }
  }
  if (found.length === 0) return found;
  // `def f[T](x: T)` has a `T` of its own, whose bound the signature shows.
  const own = [scope, scope.parent].flatMap((owner) => typeParametersOf(owner)?.match(/\w+/g) ?? []);
  return [...new Map(found.map((variable) => [variable.name, variable])).values()].filter(
    ({ name }) => !own.includes(name),
  );
}

function typeParametersOf(object: ApiObject | undefined): string | undefined {
  if (isA(object, "function")) return object.definition.signature.typeParameters;
  return isA(object, "class") || isA(object, "type-alias") ? object.definition.typeParameters : undefined;
}
