import { indentedEnd, indentOf, joinLines } from "./lines.js";
import { normaliseLabel, type Reader } from "./reader.js";

export const TARGET = /^\.\. +_(`[^`]+`|[^:`]+):(?: +(.*))?$|^__ +(https?:\S+)$/;
export const NOTE = /^\.\. +\[([^\]\s]+)\]_?:?(?: +(.*))?$|^\[\^([^\]\s]+)\]:(?: +(.*))?$/;
export const MARKDOWN_TARGET = /^\[([^\]^][^\]]*)\]: +<?((?:https?:\/\/|mailto:)[^\s>]+)>?(?: +["(].*[")])?$/;
const SUBSTITUTION = /^\.\. +\|([^|]+)\| +(?:replace|unicode)::(.*)$/;

/** Notes the link targets, footnotes and substitutions of a docstring, as they may be used before they stand. */
export function collectDefinitions(lines: string[], reader: Reader): void {
  for (const [index, line] of lines.entries()) {
    const indent = indentOf(line);
    if (!".[_".includes(line[indent] ?? " ")) continue;
    const text = line.slice(indent);
    const below = (): string[] => lines.slice(index + 1, indentedEnd(lines, index + 1, indent));
    const target = TARGET.exec(text) ?? MARKDOWN_TARGET.exec(text);
    const note = NOTE.exec(text);
    const substitution = SUBSTITUTION.exec(text);
    if (target) {
      const name = normaliseLabel(target[1]?.replaceAll("`", "") ?? "_");
      const address = [target[2] ?? target[3] ?? "", ...(text.startsWith("[") ? [] : below())]
        .join("")
        .replace(/\s/g, "");
      reader.targets.set(name, reader.targets.get(name) ?? []);
      reader.targets.get(name)?.push(address);
    } else if (note) {
      const label = normaliseLabel(note[1] ?? note[3] ?? "");
      if (!reader.notes.has(label)) {
        reader.notes.set(label, /^[#*]$/.test(label) ? undefined : reader.context.anchor(label));
      }
    } else if (substitution) {
      const value = joinLines([substitution[2] ?? "", ...below()]);
      const character = /^(?:0x|U\+)([\da-f]{1,5})\b/i.exec(value)?.[1];
      reader.substitutions.set(
        substitution[1] ?? "",
        character ? String.fromCodePoint(Number.parseInt(character, 16)) : value,
      );
    }
  }
}
