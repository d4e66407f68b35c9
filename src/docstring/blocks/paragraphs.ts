import { MARKDOWN_TARGET, NOTE, TARGET } from "../definitions.js";
import { dedent, indentedEnd, indentOf, joinLines, runEnd, skipBlank } from "../lines.js";
import { type Block, paragraph } from "../nodes.js";
import type { BlockRule, Match, Reader } from "../reader.js";
import { codeIn, fenceEnd, looksLikePython, PROMPT } from "./code.js";
import { DIRECTIVE } from "./directives.js";
import { FIELD, ITEM } from "./lists.js";
import { MKDOCS_BLOCK } from "./markdown.js";
import { GRID_BORDER, isPipeTable, SIMPLE_BORDER } from "./tables.js";
import { titleAt } from "./titles.js";

const BLOCK_STARTS = [
  PROMPT,
  DIRECTIVE,
  NOTE,
  TARGET,
  MARKDOWN_TARGET,
  MKDOCS_BLOCK,
  GRID_BORDER,
  SIMPLE_BORDER,
  /^\$\$$|^#{2,6} /,
];
const INLINE_MARKUP = /`[^`]+`|\b[CLUIB]\{|\$[^$ ]+\$|\*\*\w[^*]*\*\*(?!\w)|\]_|https?:\/\/\S+\)/;

function startsBlock(lines: string[], index: number): boolean {
  const text = lines[index]?.trimStart() ?? "";
  if (/^[a-zA-Z]/.test(text)) return false;
  return BLOCK_STARTS.some((start) => start.test(text)) || fenceEnd(lines, index) !== undefined;
}

/** Docstrings often leave out the blank line before a block. */
function interrupts(lines: string[], index: number): boolean {
  const line = lines[index] ?? "";
  const previous = lines[index - 1] ?? "";
  if (startsBlock(lines, index) || isPipeTable(lines, index) || previous.endsWith("::")) return true;
  const text = line.trimStart();
  const isIndented = indentOf(line) > indentOf(previous);
  if (previous.endsWith(":") && (isIndented || text.startsWith("> "))) return true;
  if (FIELD.test(text) || titleAt(lines, index)) return /[.:]$/.test(previous) || FIELD.test(text);
  // A dash or a number may also start a line of a wrapped sentence or formula.
  return ITEM.test(text) && (/[.:]$/.test(previous) || isIndented || ITEM.test(lines[index + 1]?.trimStart() ?? ""));
}

function literalBlock(lines: string[], from: number, indent: number, reader: Reader): Match<Block> {
  const start = skipBlank(lines, from);
  let end = indentedEnd(lines, from, indent);
  // After a docstring's first line, the indentation is gone.
  if (end === from && skipBlank(lines, 0) === from - 1 && looksLikePython(lines.slice(start, runEnd(lines, start)))) {
    end = indentedEnd(lines, runEnd(lines, start));
  }
  const body = dedent(lines.slice(start, end));
  const isMarkedUp = fenceEnd(body, 0) !== undefined || DIRECTIVE.test(body[0] ?? "");
  return { nodes: isMarkedUp ? reader.blocks(body) : codeIn(body), end };
}

export function readParagraph(lines: string[], index: number, reader: Reader): Match<Block> {
  let inLiteral = false;
  const end = runEnd(lines, index + 1, (line, at) => {
    // A formula in a literal may wrap at a sign that looks like a bullet.
    if (lines[at - 1]?.includes("``") && (lines[at - 1]?.split(/(?<!`)``(?!`)/).length ?? 1) % 2 === 0) {
      inLiteral = !inLiteral;
    }
    return !(inLiteral && /^ *[-+*] /.test(line)) && interrupts(lines, at);
  });
  const text = joinLines(lines.slice(index, end));
  if (!text.endsWith("::") || reader.context.style === "markdown") {
    return { nodes: [paragraph(reader.inline(text))], end };
  }
  const lead = /(?:^|\s)::$/.test(text) ? text.slice(0, -2).trimEnd() : text.slice(0, -1);
  const lastIndent = indentOf(lines[end - 1] ?? "");
  const literal = literalBlock(
    lines,
    end,
    indentOf(lines[skipBlank(lines, end)] ?? "") > lastIndent ? lastIndent : 0,
    reader,
  );
  return { nodes: [...(lead ? [paragraph(reader.inline(lead))] : []), ...literal.nodes], end: literal.end };
}

/** Whether text reads as sentences rather than as code, a formula or columns. */
function readsAsProse(lines: string[]): boolean {
  if (looksLikePython(lines) && !lines.some((line) => /``|\b[CL]\{/.test(line))) return false;
  if (lines.some((line) => INLINE_MARKUP.test(line) || /^\s*(?:>>>|\.\. )|::$/.test(line))) return true;
  if (lines.some((line) => /\S {3,}\S/.test(line) || /^(?:[$%]|sudo|pip3?|conda|python3? -m) /.test(line))) {
    return false;
  }
  const words = joinLines(lines).split(" ");
  const plain = words.filter((word) => /^["'(]?\p{L}[\p{L}'’-]*[)"'.,;:!?]*$|^https?:/u.test(word));
  return plain.length >= words.length * 0.75 && (words.length >= 5 || /[.:]$|^https?:/.test(words.at(-1) ?? ""));
}

/** Indented text is code in Markdown and a quotation in reST, so its content decides. */
export const indented: BlockRule = (lines, index, reader) => {
  const indent = indentOf(lines[index] ?? "");
  if (indent === 0) return undefined;
  const isSession = PROMPT.test(lines[index] ?? "");
  // Output that strays left of its prompt is still part of the session.
  const end = indentedEnd(lines, isSession ? runEnd(lines, index, (line) => !line.startsWith(" ")) : index);
  const body = dedent(lines.slice(index, end));
  const first = body[0]?.trimStart() ?? "";
  const language = /^:::([\w+#-]+)$/.exec(first)?.[1];
  if (language) return { nodes: codeIn(body.slice(1), language), end };
  const isStructure =
    startsBlock(body, 0) || ITEM.test(first) || FIELD.test(first) || isPipeTable(body, 0) || first.startsWith("$$");
  const isCode =
    reader.context.style === "markdown"
      ? indent >= 4 && !isSession
      : indent >= 2 && !isStructure && !readsAsProse(body);
  if (isCode) return { nodes: codeIn(body), end };
  const children = reader.blocks(body);
  const isQuote =
    !isStructure &&
    indent >= 2 &&
    !reader.isEpytext &&
    children.length > 0 &&
    children.every(({ type }) => type === "paragraph");
  return { nodes: isQuote ? [{ type: "blockquote", children }] : children, end };
};
