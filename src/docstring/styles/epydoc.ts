import { type FieldStart, fieldWithoutColon, isKnownField, readField } from "./fields.js";
import type { StyleRule } from "./headers.js";

const FIELD = /^@([A-Za-z]\w*)((?: +[^:]{0,120})?):(.*)$/;
const EPYTEXT =
  /(?<![\w\\{])(?:[CLU]\{[^}]|[IB]\{[^{}\d,]*[A-Za-z]|M\{[^}]*[\w)]\}|E\{(?:lb|rb|\W)\})|^ *@(?:param|type|returns?|rtype|raises?|[ic]?var)\b[^:\n]*:/m;

function startOf(line: string): FieldStart | undefined {
  if (!line.startsWith("@")) return undefined;
  const [, name, argument = "", text = ""] = FIELD.exec(line) ?? [];
  const words = argument.trim().split(" ").length;
  if (!name || (words > 3 && !argument.includes(","))) return fieldWithoutColon(line);
  return isKnownField(name) || words === 1 ? { name, argument: argument.trim(), text: text.trim() } : undefined;
}

export function usesEpytext(text: string): boolean {
  return text.includes("{") && EPYTEXT.test(text);
}

/** `@param name: text`. */
export const epydoc: StyleRule = (lines, index, reader) => readField(lines, index, reader, startOf);
