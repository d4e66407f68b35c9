import { is, isConstant } from "../evaluate/values.js";
import { argumentOf } from "../model/expression.js";
import { classOf, type Member, namesIn, pairsIn } from "./declarations.js";
import { each, type Idiom, type Idioms } from "./idiom.js";

/** `Enum("Tide", "EBB FLOOD")`. `automatic` gives the value of a member that has none written. */
function functional(automatic: (name: string, index: number, start: number) => string): Idiom {
  return {
    declares: (call, variable, evaluate) => {
      const given = argumentOf(call, "names", 1);
      const listed = evaluate(given);
      const start = evaluate(argumentOf(call, "start"));
      const table = is(listed, "dict") && !listed.partial ? listed.entries : undefined;
      const members: Member[] | undefined =
        pairsIn(given)?.map(([name, value]) => ({ name, value })) ??
        namesIn(listed)?.map((name, index) => ({
          name,
          value: automatic(name, index, typeof start === "number" ? start : 1),
        })) ??
        (table &&
          [...table.keys()].map((name) => {
            const value = table.get(name);
            return {
              name: String(name),
              value: isConstant(value) && typeof value !== "boolean" && value !== null ? JSON.stringify(value) : "...",
            };
          }));
      const mixin = argumentOf(call, "type")?.text;
      return members && classOf(variable, [...(mixin ? [mixin] : []), call.callee.text], members);
    },
  };
}

export const ENUM: Idioms = {
  ...each(
    "enum.Enum enum.IntEnum",
    functional((_, index, start) => String(start + index)),
  ),
  ...each(
    "enum.Flag enum.IntFlag",
    functional((_, index, start) => String(start * 2 ** index)),
  ),
  "enum.StrEnum": functional((name) => JSON.stringify(name.toLowerCase())),
};
