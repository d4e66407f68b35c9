import { type Place, UserError } from "../model/diagnostic.js";
import { suggest } from "./suggest.js";
import type { ValueType } from "./table.js";

const SWITCH_WORDS = new Map([
  ["true", true],
  ["false", false],
]);

/** Checks one option's value, which is text from a flag or input, or typed from TOML or a program. */
export function readValue(name: string, spec: ValueType, given: unknown, place?: Place): unknown {
  const refuse = (expected: string, advice = ""): never => {
    throw new UserError(`"${name}" must be ${expected}, not ${JSON.stringify(given)}. ${advice}`.trim(), place);
  };
  const text = typeof given === "string" ? given.trim() : undefined;
  switch (spec.type) {
    case "switch":
      if (typeof given === "boolean") return given;
      return SWITCH_WORDS.get(text?.toLowerCase() ?? "") ?? refuse("true or false");
    case "text":
      if (text === undefined) return refuse("text");
      return !spec.form || spec.form.pattern.test(text) ? text : refuse(spec.form.expected);
    case "path":
      return text?.replaceAll("\\", "/") ?? refuse("a path");
    case "choice": {
      const word = text?.toLowerCase() ?? "";
      if (spec.choices.includes(word)) return word;
      return refuse(`one of ${spec.choices.join(", ")}`, suggest(String(given), spec.choices));
    }
    case "number": {
      const value = text === undefined ? given : Number(text.replace(/(?<=\d)\s*%$/, ""));
      const fits = typeof value === "number" && value >= spec.min && value <= spec.max;
      if (fits && (!spec.whole || Number.isInteger(value))) return value;
      return refuse(`a ${spec.whole ? "whole " : ""}number from ${spec.min} to ${spec.max}`);
    }
    case "list": {
      const items = typeof given === "string" ? given.split(spec.separator) : given;
      if (!Array.isArray(items) || items.some((item) => typeof item !== "string")) return refuse("a list of texts");
      return items.map((item: string) => item.trim().replaceAll("\\", "/")).filter(Boolean);
    }
  }
}
