import { hasDecorator } from "../../extract/decorators.js";
import type { FunctionDefinition, Signature } from "../../model/module.js";
import { isDunder } from "../../model/names.js";
import type { ApiObject } from "../../resolve/objects.js";
import { passedParameters } from "../../resolve/traits.js";
import { breaking, type Finding, harmless, quoted, transition } from "../finding.js";
import { isWithinType, sameType } from "../spelling.js";
import { compareParameters } from "./parameters.js";

type ApiFunction = ApiObject<FunctionDefinition>;

const CALLED_BY_NAME = new Set(["__init__", "__new__", "__call__", "__init_subclass__"]);

export function compareSignatures(old: ApiObject, before: Signature, now: ApiObject, after: Signature): Finding[] {
  const allPositional = isDunder(old.name) && !CALLED_BY_NAME.has(old.name);
  const found = compareParameters(passedParameters(old, before), passedParameters(now, after), allPositional);
  if (!sameType(before.returns, after.returns)) {
    found.push(harmless("type-changed", transition("the return type", before.returns, after.returns)));
  }
  return found;
}

function shown(object: ApiObject, overload: Signature): string {
  const parameters = passedParameters(object, overload).map(({ name, annotation }) =>
    annotation ? `${name}: ${annotation}` : name,
  );
  return quoted(`(${parameters.join(", ")})`);
}

/** Of the overloads that are `gone`, those that were neither merged into another nor edited into a `fresh` one. */
function removedOverloads(old: ApiFunction, gone: Signature[], now: ApiFunction, fresh: Signature[]): Signature[] {
  const takesCalls = (before: Signature, after: Signature): boolean =>
    !compareSignatures(old, before, now, after).some((finding) => finding.breaking);
  const takesTypes = (before: Signature, after: Signature): boolean =>
    before.parameters.every(({ name, annotation }, index) => {
      const other = after.parameters.find((parameter) => parameter.name === name) ?? after.parameters[index];
      return isWithinType(annotation, other?.annotation);
    });
  const unclaimed = new Set(fresh);
  const unmerged = gone.filter((before) => {
    const wider = now.definition.overloads.find((after) => takesCalls(before, after) && takesTypes(before, after));
    if (wider) unclaimed.delete(wider);
    return !wider;
  });
  return unmerged.filter((before) => {
    const edited = [...unclaimed].find((after) => takesCalls(before, after));
    if (edited) unclaimed.delete(edited);
    return !edited;
  });
}

export function compareOverloads(old: ApiFunction, now: ApiFunction): Finding[] {
  const [before, after] = [old.definition.overloads, now.definition.overloads];
  const differ = (was: Signature, is: Signature): boolean => compareSignatures(old, was, now, is).length > 0;
  const gone = before.filter((was) => after.every((is) => differ(was, is)));
  const fresh = after.filter((is) => before.every((was) => differ(was, is)));
  const edited = harmless("type-changed", "its overloads changed");

  const hasImplementation = !hasDecorator(now.definition.signature.decorators, "overload");
  if (gone.length === fresh.length && !hasImplementation) {
    return gone.flatMap((was, index) => compareSignatures(old, was, now, fresh[index] as Signature));
  }
  // A break in the implementation reaches every overload, and is told once.
  const isTold =
    gone.length === fresh.length &&
    compareSignatures(old, old.definition.signature, now, now.definition.signature).some((finding) => finding.breaking);
  const removed = isTold ? [] : removedOverloads(old, gone, now, fresh);
  if (removed.length > 0) {
    return removed.map((was) => breaking("overload-removed", `the overload ${shown(old, was)} was removed`));
  }
  if (gone.length >= fresh.length) return gone.length > 0 ? [edited] : [];
  const [only, another] = fresh;
  return [harmless("overload-added", only && !another ? `new overload ${shown(now, only)}` : "new overloads")];
}
