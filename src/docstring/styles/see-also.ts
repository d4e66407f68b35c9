import { crossReference } from "../inline/references.js";
import { indentedEnd, skipBlank } from "../lines.js";
import { joinInlines } from "../nodes.js";
import type { Reader } from "../reader.js";
import type { DocEntry, Section } from "../sections.js";

/** `a.b`, `~a.b()`, a code span or a role. */
const NAME = String.raw`(?:(?::[\w:]+:)?\x60[^\x60]+\x60|~?[\w.]*\w(?:\(\))?)`;
/** `a, b` or `a : text`. */
const ENTRY = new RegExp(`^(${NAME}(?:, *${NAME}){0,60})[,.]?(?: *:(?: +(.*))?)?$`);
const EACH_NAME = new RegExp(NAME, "g");

/** Names with optional descriptions, as NumPy lists them. From the first line that is none, the rest is prose. */
export function seeAlso(body: string[], offset: number, reader: Reader): Section[] {
  const entries: DocEntry[] = [];
  let index = skipBlank(body, 0);
  for (let entry = ENTRY.exec(body[index] ?? ""); entry; entry = ENTRY.exec(body[index] ?? "")) {
    const end = indentedEnd(body, index + 1);
    const names = (entry[1]?.match(EACH_NAME) ?? []).map((name) =>
      name.startsWith(":") ? reader.inline(name) : crossReference(reader, name.replaceAll("`", "")),
    );
    const description = reader.entry(entry[2] ?? "", body.slice(index + 1, end));
    entries.push({ names: [], type: joinInlines(names, ", "), description, offset: offset + index });
    index = skipBlank(body, end);
  }
  const blocks = reader.blocks(body.slice(index));
  if (entries.length > 0) {
    return [
      { role: "see-also", entries },
      { role: "text", blocks },
    ];
  }
  return [{ role: "see-also", entries: [{ names: [], description: blocks, offset }] }];
}
