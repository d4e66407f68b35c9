import { dedent, hanging, indentedEnd, indentOf, joinLines, runEnd, skipBlank } from "../lines.js";
import type { Reader } from "../reader.js";
import { type DocEntry, RESULT_ROLES, type Role, type Section } from "../sections.js";
import { looksLikeType, readType } from "../types.js";
import { NAMES, proseSection, type StyleRule, splitNames, titleKind } from "./headers.js";
import { seeAlso } from "./see-also.js";

const HEADER = /^ *([A-Z][A-Za-z]+(?: [A-Za-z]+)?) ?:(?: +(\S.*))?$/;
const NAMED = new RegExp(
  String.raw`^(?:[-*] +)?(${NAMES})(?: *\((.{1,600}?)\))?(?: *:(?![\w:]+:\x60|//|:)| +(?:--?|—)(?= )|(?<=\))$) *(.*)$`,
  "u",
);
/** Titles that are also ordinary words, and so count only above an indented block. */
const NEEDS_BLOCK = /^(?:inputs?|error|methods|keywords|exceptions|usage|authors?|references?|examples?|notes)$/i;

type Head = Pick<DocEntry, "names" | "type" | "optional" | "default"> & { text: string };

function namedHead(line: string, reader: Reader): Head | undefined {
  const [, names, type, text = ""] = NAMED.exec(line) ?? [];
  return names ? { names: splitNames(names), ...(type ? readType(type, reader) : {}), text } : undefined;
}

/** `type: text`, where the type may itself hold colons in roles or brackets. */
function typedHead(line: string, reader: Reader): Head | undefined {
  const text = line.replace(/^[-*] +/, "");
  for (const { index } of text.slice(0, 600).matchAll(/(?<=\S) ?:(?: |$)/g)) {
    const type = text.slice(0, index);
    if (looksLikeType(type)) return { names: [], ...readType(type, reader), text: text.slice(index + 2).trim() };
  }
  return undefined;
}

function headOf(role: Role, line: string, reader: Reader): Head | undefined {
  if (role === "raises" || role === "warns") {
    return typedHead(line, reader) ?? (/^[\w.]*[A-Z]\w*$/.test(line) ? typedHead(`${line}:`, reader) : undefined);
  }
  if (!RESULT_ROLES.includes(role)) {
    const call = role === "methods" ? /^(\w+\(.*?\)) *:(?: +(.*))?$/.exec(line) : null;
    return call ? { names: [call[1] ?? ""], text: call[2] ?? "" } : namedHead(line, reader);
  }
  return (/^\w+ \(.*\):/.test(line) ? namedHead(line, reader) : undefined) ?? typedHead(line, reader);
}

/** Moves the rest of a type that wraps inside its parentheses up to the entry's first line. Blank lines keep the count. */
function withTypesUnwrapped(lines: string[]): string[] {
  const body = [...lines];
  for (const [index, line] of lines.entries()) {
    if (!/^[\w*]+ \(/.test(line) || /\) ?:|\)$/.test(line)) continue;
    const last =
      lines.slice(index + 1, index + 6).findIndex((next) => !next.startsWith(" ") || next.includes("):")) + index + 1;
    if (last === index || !lines[last]?.startsWith(" ")) continue;
    const end = indentedEnd(lines, last + 1);
    body.splice(
      index,
      end - index,
      joinLines(lines.slice(index, last + 1)),
      ...lines.slice(last + 1, end),
      ...Array(last - index).fill(""),
    );
  }
  return body;
}

function readEntries(role: Role, body: string[], offset: number, reader: Reader): DocEntry[] {
  const starts: { index: number; head: Head | undefined }[] = [];
  for (let index = skipBlank(body, 0); index < body.length; index++) {
    const line = body[index] ?? "";
    const isFirst = starts.length === 0;
    const head = isFirst || /^\S/.test(line) ? headOf(role, line.trimStart(), reader) : undefined;
    // A line that names nothing wraps the entry before it, unless that one shows its wrapping by indenting.
    const standsApart =
      /^[^\s>]/.test(line) &&
      !RESULT_ROLES.includes(role) &&
      (!body[index - 1] || (/^[\w*]+$/.test(line) && Boolean(body[index + 1]?.startsWith(" "))));
    const inProse = RESULT_ROLES.includes(role) && !isFirst && !starts[0]?.head;
    if (isFirst || standsApart || (head && !inProse)) starts.push({ index, head });
  }
  return starts.map(({ index, head }, at) => {
    const lines = body.slice(index, starts[at + 1]?.index);
    const { text = "", ...entry } = head ?? { names: [] };
    return {
      ...entry,
      description: head ? reader.entry(text, lines.slice(1)) : reader.blocks(lines),
      offset: offset + index,
    };
  });
}

/** `Args:` and its kin, above an indented block or before text on the same line. */
export const google: StyleRule = (lines, index, reader) => {
  const line = lines[index] ?? "";
  const [, title = "", text] = HEADER.exec(line) ?? [];
  const kind = title ? titleKind(title) : undefined;
  if (!kind) return undefined;
  const indent = indentOf(line);
  let end = indentedEnd(lines, index + 1, indent);
  const isProse = kind === "prose" || kind === "remark";
  if (text !== undefined || end === index + 1) {
    const startsParagraph =
      !lines[index - 1] ||
      (!isProse && (/[.:]$/.test(lines[index - 1] ?? "") || indentOf(lines[index - 1] ?? "") > indent));
    if (!startsParagraph || indent > 0 || NEEDS_BLOCK.test(title) || !(text ?? lines[index + 1])) return undefined;
    // Text that is not indented, as after a docstring's first line, runs to the next blank line or title.
    const stop = runEnd(
      lines,
      index + 1,
      (next) => titleKind(HEADER.exec(next)?.[1] ?? "") !== undefined || /^(?:[:@]\w.*:|>>>)/.test(next),
    );
    end = indentedEnd(lines, stop, indent);
    if (end === index + 1 && text === undefined) return undefined;
  }
  const below = lines.slice(index + 1, end);
  const body = text === undefined ? dedent(below) : hanging(text, below);
  const offset = text === undefined ? index + 1 : index;
  let nodes: Section[];
  if (isProse) {
    nodes = [proseSection(title, body, reader)];
  } else if (kind === "see-also") {
    nodes = seeAlso(body, offset, reader);
  } else {
    nodes = [{ role: kind, entries: readEntries(kind, withTypesUnwrapped(body), offset, reader) }];
  }
  return { nodes, end };
};
