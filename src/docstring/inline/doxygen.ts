import { code, strong } from "../nodes.js";
import type { InlineRule } from "./cursor.js";
import { crossReference } from "./references.js";

/** `@brief text`, `\param[in] a text` or the `!` that opens a docstring for Doxygen. */
const DOXYGEN = /^!(?:\s|@)|^ *[@\\](?:(?:brief|details|retval) |param(?:\[| +\w+ +[^:\n]*$))/m;
/** `@p name`, `\c None` or `@ref a.b()`. */
const WORD_COMMAND = /(?<![\w\\])[@\\](p|c|a|e|em|b|ref) +(\w+(?:\.\w+)*(?:\(\))?)/y;

export function usesDoxygen(text: string): boolean {
  return (text.includes("@") || text.includes("\\")) && DOXYGEN.test(text);
}

/** Doxygen's commands that mark the next word. */
export const doxygenWord: InlineRule = (cursor, index) => {
  const [whole, command, word = ""] = (cursor.reader.isDoxygen && cursor.match(WORD_COMMAND, index)) || [];
  if (!whole) return undefined;
  const end = index + whole.length;
  if (command === "ref") return { nodes: crossReference(cursor.reader, word), end };
  if (command === "p" || command === "c") return { nodes: [code(word)], end };
  return {
    nodes: [command === "b" ? strong(word) : { type: "emphasis", children: [{ type: "text", value: word }] }],
    end,
  };
};
