import type { Parameter } from "../../model/module.js";
import { classLines, shownConstructor } from "../../render/signatures.js";
import { type Constructor, constructorOf } from "../../resolve/constructors.js";
import { type ApiClass, isEmptyBase } from "../../resolve/hierarchy.js";
import { classKind } from "../../resolve/traits.js";
import type { Finding } from "../finding.js";
import type { Sides } from "../recorder.js";
import type { ClassPair, Surface } from "../surface.js";
import { compareParameters } from "./parameters.js";
import { compareOverloads } from "./signatures.js";

/** The class's parameters: none if it has no constructor, and unknown if one may come from outside. */
function parametersOf({ project }: Surface, object: ApiClass, made: Constructor | undefined): Parameter[] | undefined {
  if (made) return made.method?.definition.hidden ? undefined : made.parameters;
  const { decorators, bases } = object.definition;
  const mayBeSupplied =
    decorators.length > 0 ||
    bases.some((text) => /^metaclass\b(?!.*ABCMeta)/.test(text)) ||
    project.hierarchy.ancestors(object).some((ancestor) => ancestor.kind === "external" && !isEmptyBase(ancestor));
  return mayBeSupplied ? undefined : [];
}

function isBuiltinException({ project }: Surface, object: ApiClass): boolean {
  return (
    classKind(project, object) === "exception" &&
    project.hierarchy.externalNames(object).every((name) => !name.includes("."))
  );
}

function declarationOf(object: ApiClass, made: Constructor | undefined): string {
  return classLines(object.name, object.definition, made && shownConstructor(made, made.owner)).join("\n");
}

export function compareConstructors({ base, head, old, now }: ClassPair): { findings: Finding[]; sides: Sides } {
  const [was, is] = [constructorOf(base.project, old), constructorOf(head.project, now)];
  if (was?.method && was.method.definition === is?.method?.definition) return { findings: [], sides: {} };
  // Python's own exceptions require no argument.
  const before = parametersOf(base, old, was) ?? (!was && isBuiltinException(base, old) ? [] : undefined);
  const after = parametersOf(head, now, is);
  const findings = [
    ...(before && after ? compareParameters(before, after) : []),
    ...(was?.method && is?.method ? compareOverloads(was.method, is.method) : []),
  ];
  const sides = findings.length > 0 ? { before: declarationOf(old, was), after: declarationOf(now, is) } : {};
  return { findings, sides };
}
