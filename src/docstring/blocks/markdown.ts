import { admonition, titledAdmonition } from "../admonitions.js";
import { dedent, indentedEnd, joinLines, runEnd } from "../lines.js";
import { type Block, paragraph, strong } from "../nodes.js";
import type { BlockRule, Reader } from "../reader.js";

/** `> 0` or `> -1`, where a comparison wrapped. */
const COMPARISON = /^> ?[\d.-]/;
/** `[!NOTE]`. */
const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]$/i;
/** `---`, `***`, `====` or `* * *`. */
const RULE = /^(?:([-*_])(?: *\1){2,}|={4,})$/;
/** `Deprecated` or `Added in 2.0`: a title that lacks its quotes. */
const BARE_TITLE = /^\S+(?: \S+){0,2}(?<![.,:])$/;
/** `!!! note`, `???+ tip "Title"`, `!!! note text` or `=== "Tab"`. */
export const MKDOCS_BLOCK = /^(?:(?:!!!|\?\?\?\+?) *([\w-]+)(?: +"(.*)"| +(.*))?|=== +"(.*)")$/;

/** MkDocs' `!!! note "Title"` and its tabs. */
export const mkdocsBlock: BlockRule = (lines, index, reader) => {
  const [whole, name, title, rest, tab] = MKDOCS_BLOCK.exec(lines[index] ?? "") ?? [];
  if (!whole) return undefined;
  const indented = indentedEnd(lines, index + 1);
  const end = indented === index + 1 ? runEnd(lines, indented, (line) => MKDOCS_BLOCK.test(line)) : indented;
  const isTitle = indented > index + 1 && BARE_TITLE.test(rest ?? "");
  const body = reader.blocks([isTitle ? "" : (rest ?? ""), ...dedent(lines.slice(index + 1, end))]);
  if (!name) return { nodes: [paragraph(strong(reader.inline(tab ?? ""))), ...body], end };
  return { nodes: [titledAdmonition(name.toLowerCase(), isTitle ? rest : title, body, reader)], end };
};

/** Block quotes, and GitHub's alerts. */
export const quote: BlockRule = (lines, index, reader) => {
  const isQuoted = (line: string): boolean => /^>(?: |$)/.test(line);
  if (!isQuoted(lines[index] ?? "") || (COMPARISON.test(lines[index] ?? "") && !isQuoted(lines[index + 1] ?? ""))) {
    return undefined;
  }
  // A sentence may go on below without its mark.
  const isLazy = (line: string, at: number): boolean => /^[a-z]/.test(line) && /[a-z,]$/.test(lines[at - 1] ?? "");
  const end = runEnd(lines, index, (line, at) => !isQuoted(line) && !isLazy(line, at));
  const inner = lines.slice(index, end).map((line) => (isQuoted(line) ? line.slice(2) : line));
  return { nodes: [quotation(inner, reader) ?? paragraph(joinLines(lines.slice(index, end)))], end };
};

/** The quotation or alert of lines that have lost their marks, unless they hold nothing. */
export function quotation(inner: string[], reader: Reader): Block | undefined {
  const alert = ALERT.exec(inner[0]?.trimEnd() ?? "")?.[1];
  const children = reader.blocks(alert ? inner.slice(1) : inner);
  if (alert) return admonition(alert.toLowerCase(), children);
  return children.length > 0 ? { type: "blockquote", children } : undefined;
}

export const rule: BlockRule = (lines, index) =>
  RULE.test(lines[index] ?? "") ? { nodes: [{ type: "thematicBreak" }], end: index + 1 } : undefined;
