/**
 * Reads from a Markdown file only what blocks depend on: its comments, headings, code and link definitions.
 *
 * markdown-it does the parsing. It knows CommonMark alone, so the few constructs of other dialects that decide what is
 * code are first replaced by CommonMark, line for line.
 */

import MarkdownIt, { type StateBlock, type Token } from "markdown-it";
import type { Flavor } from "../markdown/flavors.js";

export interface TextRange {
  start: number;
  end: number;
}

export interface MarkdownComment extends TextRange {
  /** What stands before it on its line for the lists and quotes around it. Absent if it does not start its line. */
  prefix: string | undefined;
}

export interface Structure {
  comments: MarkdownComment[];
  headings: { start: number; depth: number }[];
  /** Code, comments and front matter, in which nothing is a link. Code in text that has no link may be missing. */
  verbatim: TextRange[];
  definitions: (TextRange & { label: string })[];
}

const LINE_ENDS = /\r\n?|\n/g;
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?![ \t]*[\r\n])[\s\S]*?[\r\n]\1[ \t]*(?=[\r\n]|$)/;
/** The `[^` of `[^note]: text`, which holds indented Markdown as a list item does. */
const FOOTNOTE = /^([ \t]*)\[\^(?=[^\]\s]+\]:)/gm;
/** Like `FOOTNOTE`, for Python-Markdown's `!!! note`, `???+ note`, `=== "Tab"` and `:   definition`. */
const INDENTING_LINE = /^([ \t]*)(?:(?:!!!|\?\?\?|===)[ +!]+(?=.*\w)|: {3})/gm;
/** In raw HTML: an element whose content is literal, a heading's tag, or a comment, which may lack its end. */
const HTML_PART = /<(pre|code|script|style|textarea)\b[\s\S]*?(?:<\/\1>|$)|<h([1-6])\b|<!--[\s\S]*?(?:-->|$)/gi;
const MDX_PART = new RegExp(`${HTML_PART.source}|\\{/\\*[\\s\\S]*?(?:\\*/\\}|$)`, "gi");
/** A paragraph is read only if it may have a comment, a heading's tag or `[text][name]`. */
const WORTH_READING = /<[!h]|\{\/\*|\]\[/i;
/** Lists and quotes may be nested half as deep as this. */
const MAX_NESTING = 200;

/** MDX has no indented code: what is indented is read as if it were not. */
function indentedBlocks(state: StateBlock, line: number, endLine: number): boolean {
  const { blkIndent } = state;
  const indent = state.sCount[line] ?? 0;
  if (indent - blkIndent < 4) return false;
  state.blkIndent = indent;
  state.level++;
  state.md.block.tokenize(state, line, endLine);
  state.level--;
  state.blkIndent = blkIndent;
  return true;
}

function createParser(isMdxFile: boolean): InstanceType<typeof MarkdownIt> {
  const parser = new MarkdownIt("commonmark", { maxNesting: MAX_NESTING });
  parser.core.ruler.enableOnly(["normalize", "block"]);
  parser.inline.ruler.enableOnly(["text", "escape", "backticks", "autolink", "html_inline"]);
  // Any address makes a definition, as nothing here is rendered.
  parser.validateLink = () => true;
  if (isMdxFile) parser.block.ruler.at("code", indentedBlocks);
  return parser;
}

const markdownParser = createParser(false);
const mdxParser = createParser(true);

/** A processing instruction, like an MDX comment, runs over blank lines up to its end. Offsets stay the same. */
function withoutMdxComments(text: string, dialect: Flavor["dialect"]): string {
  return dialect === "mdx" ? text.replaceAll("{/*", "<? ").replaceAll("*/}", " ?>") : text;
}

function asCommonMark(text: string, dialect: Flavor["dialect"]): string {
  const common = withoutMdxComments(text, dialect).replace(FOOTNOTE, "$1-   ");
  return dialect === "python-markdown" ? common.replace(INDENTING_LINE, "$1-   ") : common;
}

/** Turns markdown-it's tokens, which know only their lines, into ranges of the text. */
class StructureReader {
  readonly found: Structure = { comments: [], headings: [], verbatim: [], definitions: [] };
  private readonly lines: TextRange[] = [];

  constructor(
    private readonly text: string,
    private readonly dialect: Flavor["dialect"],
    start: number,
  ) {
    let next = start;
    for (const { 0: lineEnd, index } of text.slice(start).matchAll(LINE_ENDS)) {
      this.lines.push({ start: next, end: start + index });
      next = start + index + lineEnd.length;
    }
    this.lines.push({ start: next, end: text.length });
    this.found.verbatim.push({ start: 0, end: start });
  }

  read({ type, tag, map, meta, content }: Token): void {
    if (!map) return;
    const range = { start: this.line(map[0]).start, end: this.line(map[1] - 1).end };
    if (type === "fence" || type === "code_block") this.found.verbatim.push(range);
    if (type === "heading_open") this.found.headings.push({ start: range.start, depth: Number(tag.slice(1)) });
    if (type === "reference_definition") this.found.definitions.push({ ...range, label: String(meta?.label) });
    if (type === "html_block") this.html(range, this.prefixes(content, map[0]));
    if (type === "inline" && WORTH_READING.test(this.textOf(range))) this.inline(range);
  }

  private line(index: number): TextRange {
    return this.lines[index] as TextRange;
  }

  private textOf({ start, end }: TextRange): string {
    return this.text.slice(start, end);
  }

  /** For each line of an HTML block, from the offset of its first mark to the prefix that its containers take. */
  private prefixes(content: string, firstLine: number): Map<number, string> {
    const prefixes = new Map<number, string>();
    for (const [index, inside] of content.split("\n").entries()) {
      if (inside === "") continue;
      const { start, end } = this.line(firstLine + index);
      const mark = end - inside.trimStart().length;
      const indent = inside.slice(0, inside.length - (end - mark));
      const before = this.text.slice(start, mark);
      // Where a container takes only part of a tab, the parser has put spaces for the rest.
      prefixes.set(mark, before.endsWith(indent) ? before.slice(0, before.length - indent.length) : before);
    }
    return prefixes;
  }

  private inline(range: TextRange): void {
    const { inline } = markdownParser;
    const source = withoutMdxComments(this.textOf(range), this.dialect);
    const state = new inline.State(source, markdownParser, {}, []);
    for (let from = 0; from < source.length; from = state.pos) {
      inline.skipToken(state);
      const token = { start: range.start + from, end: range.start + state.pos };
      if (source[from] === "`") this.found.verbatim.push(token);
      if (source[from] === "<") this.html(token);
    }
  }

  private html(range: TextRange, prefixes?: Map<number, string>): void {
    const { headings, verbatim, comments } = this.found;
    for (const part of this.textOf(range).matchAll(this.dialect === "mdx" ? MDX_PART : HTML_PART)) {
      const [whole, literalElement, depth] = part;
      const start = range.start + part.index;
      const end = start + whole.length;
      if (depth) headings.push({ start, depth: Number(depth) });
      else verbatim.push({ start, end });
      if (!depth && !literalElement) comments.push({ start, end, prefix: prefixes?.get(start) });
    }
  }
}

export function structureOf(text: string, dialect: Flavor["dialect"], isMdxFile: boolean): Structure {
  const bom = text.startsWith("\uFEFF") ? 1 : 0;
  const start = bom + (FRONT_MATTER.exec(text.slice(bom))?.[0].length ?? 0);
  const reader = new StructureReader(text, dialect, start);
  // A `.md` file may be read on GitHub too, so there an indented marker stays an example in every dialect.
  const parser = isMdxFile ? mdxParser : markdownParser;
  for (const token of parser.parse(asCommonMark(text.slice(start), dialect), {})) reader.read(token);
  return reader.found;
}
