import { admonition } from "../admonitions.js";
import { dedent, indentedEnd, joinLines, runEnd } from "../lines.js";
import { paragraph, strong } from "../nodes.js";
import type { BlockRule } from "../reader.js";

export const MKDOCS_BLOCK = /^(?:(?:!!!|\?\?\?\+?) *([\w-]+)(?: +"(.*)"| +(.*))?|=== +"(.*)")$/;

/** MkDocs' `!!! note "Title"` and its tabs. */
export const mkdocsBlock: BlockRule = (lines, index, reader) => {
  const [whole, name, title, rest, tab] = MKDOCS_BLOCK.exec(lines[index] ?? "") ?? [];
  if (!whole) return undefined;
  const indented = indentedEnd(lines, index + 1);
  const end = indented === index + 1 ? runEnd(lines, indented, (line) => MKDOCS_BLOCK.test(line)) : indented;
  const body = reader.blocks([rest ?? "", ...dedent(lines.slice(index + 1, end))]);
  if (!name) return { nodes: [paragraph(strong(reader.inline(tab ?? ""))), ...body], end };
  return { nodes: [admonition(name.toLowerCase(), body, title?.replaceAll("`", "") || undefined)], end };
};

/** Block quotes, and GitHub's alerts. */
export const quote: BlockRule = (lines, index, reader) => {
  const isQuoted = (line: string): boolean => /^>(?: |$)/.test(line);
  if (!isQuoted(lines[index] ?? "") || (/^> ?[\d.-]/.test(lines[index] ?? "") && !isQuoted(lines[index + 1] ?? ""))) {
    return undefined;
  }
  const end = runEnd(lines, index, (line) => !isQuoted(line));
  const inner = lines.slice(index, end).map((line) => line.slice(2));
  const alert = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]$/i.exec(inner[0] ?? "")?.[1];
  const children = reader.blocks(alert ? inner.slice(1) : inner);
  if (alert) return { nodes: [admonition(alert.toLowerCase(), children)], end };
  return {
    nodes: [children.length > 0 ? { type: "blockquote", children } : paragraph(joinLines(lines.slice(index, end)))],
    end,
  };
};

export const rule: BlockRule = (lines, index) =>
  /^(?:-{3,}|\*{3,}|_{3,}|={4,})$/.test(lines[index] ?? "")
    ? { nodes: [{ type: "thematicBreak" }], end: index + 1 }
    : undefined;
