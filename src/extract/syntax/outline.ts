import { blockEnd, opensBlock, startsWith } from "./blocks.js";
import { type LogicalLine, type Scan, Span } from "./scan.js";
import { lastStartingBy } from "./search.js";

/** The name in `def cross(` or `async def cross[T](`. */
const FUNCTION = /(?:async[ \t]+)?def[ \t]+([^\s([]+)/y;
/** `def`, `async def` or `class`. */
const DEFINITION = /(?:async[ \t]+)?def\b|class\b/y;
/** What stands before type parameters: `class Box` in `class Box[T]:`, `type Pair` in `type Pair[T] = ...`. */
const GENERIC_HEAD = /(?:(?:async[ \t]+)?def|class|type)[ \t]+[^\s([=.]+[ \t]*(?=\[)/y;
const READ_IN_FULL = /(?:async|def|class|case)\b/y;
const CONTINUES_BLOCK = /(?:elif|else|except|finally)\b/y;
const EXCEPT = /except\b/y;
/** `lazy ` in `lazy import json`, which the grammar predates. */
const LAZY = /lazy[ \t]+(?=(?:import|from)\b)/y;
/** `from .a.b import c, d`, which is sound at a glance. */
const PLAIN_IMPORT = /from (?!__future__)\.*(?:\w+(?:\.\w+)*)? import \w+(?:, \w+)*/y;
/** How a docstring can start: `"`, `r'`, `("`. */
export const MAY_BE_STRING = /[(\s]*[a-zA-Z]{0,2}["']/y;
/** `[*row for row in rows]`, which the grammar predates. */
const UNPACKING_COMPREHENSION = /[([{]\s*\*[\s\S]*\bfor\b/;

/** A list such as `(self, a, b=None, **kwargs)`, which is sound at a glance. */
const PLAIN_NAMES = /^\(\s*(?:\*{0,2}[A-Za-z_]\w*(?:=\w+)?(?:,\s*|(?=\)))){2,30}\)$/;

/** Brackets with more than this inside are data: their text is kept, but not parsed. */
const LONG_GROUP = 80;
/** On a line with errors, the lexer takes time with the square of its length. */
const LONG_LINE = 8000;
/** The start of `a.b = 1` or `a: int`. */
const ASSIGNMENT = /[\w.]+[ \t]*[=:]/y;
/** A name that may start an annotation, up to its bracket: `: object` in `a: object[:]`, `> Grid` in `-> Grid[1][2]`. */
const SUBSCRIPTED_HEAD = /(?:^|[:>=])[ \t]*[\w\x80-\uffff]+[ \t]*(?=\[)/g;

function mayHide(group: string, readInFull: boolean): boolean {
  if (group.length > LONG_LINE / 2 || PLAIN_NAMES.test(group)) return true;
  if (readInFull) return false;
  return group.length > LONG_GROUP || (group.includes("*") && UNPACKING_COMPREHENSION.test(group));
}

export type ShowsBody = (functionName: string, depth: number) => boolean;

export function hidesBody(text: string, line: LogicalLine, showsBody: ShowsBody): boolean {
  FUNCTION.lastIndex = line.start;
  const name = opensBlock(text, line) ? FUNCTION.exec(text)?.[1] : undefined;
  return name !== undefined && !showsBody(name, line.depth);
}

/** The text that tree-sitter is shown, and the way back from its offsets to those of the file. */
export class Outline {
  text = "";
  private readonly starts: number[] = [];
  private readonly origins: number[] = [];

  constructor(private readonly scan: Scan) {}

  /** The file as it is, with nothing hidden. */
  static whole(scan: Scan): Outline {
    const outline = new Outline(scan);
    outline.put(scan.text, 0);
    return outline;
  }

  /** Without broken statements, and with only the docstring of each body that `showsBody` declines. */
  static of(scan: Scan, showsBody: ShowsBody): Outline {
    const { text, lines } = scan;
    const outline = new Outline(scan);
    for (let index = 0; index < lines.length; ) {
      const line = lines[index] as LogicalLine;
      const skipTo = brokenEnd(scan, index);
      if (skipTo > index) {
        outline.put(`${" ".repeat(line.depth)}pass\n`, line.start);
        index = skipTo;
        continue;
      }
      outline.addLine(line, line.depth);
      if (!hidesBody(text, line, showsBody)) {
        index++;
        continue;
      }
      const first = lines[index + 1] as LogicalLine;
      if (startsWith(text, first, MAY_BE_STRING) && !first.error) {
        outline.addLine(first, first.depth);
      } else {
        outline.put(`${" ".repeat(first.depth)}pass\n`, first.start);
      }
      index = blockEnd(lines, index);
    }
    return outline;
  }

  /** The offset in the file of the character at an offset of the outline. */
  origin(offset: number): number {
    const piece = lastStartingBy(this.starts.length, (index) => this.starts[index] as number, offset);
    return (this.origins[piece] ?? 0) + offset - (this.starts[piece] ?? 0);
  }

  /** Adds a logical line as one physical line, with what the grammar cannot or need not read left out. */
  addLine(line: LogicalLine, depth: number): void {
    const { text: source } = this.scan;
    this.text += " ".repeat(depth);
    const [before, pieces] = [this.text, this.starts.length];
    this.addTokens(line);
    if (this.text.length - before.length <= LONG_LINE) return;
    // Only its kind and its extent are needed, as the statement is read from the file.
    this.text = before;
    this.starts.length = this.origins.length = pieces;
    if (opensBlock(source, line)) {
      this.put("if _:", line.start);
    } else {
      this.putEnds(startsWith(source, line, ASSIGNMENT) ? "_=" : "-", "_", line.start, line.end);
    }
    this.text += "\n";
  }

  private addTokens(line: LogicalLine): void {
    const { text, spans } = this.scan;
    if (opensBlock(text, line) && startsWith(text, line, EXCEPT)) {
      this.put("except:\n", line.start);
      return;
    }
    if (startsWith(text, line, PLAIN_IMPORT) && PLAIN_IMPORT.lastIndex === line.end) {
      this.putEnds("import ", "_\n", line.start, line.end);
      return;
    }
    const typeParameters = startsWith(text, line, GENERIC_HEAD) ? GENERIC_HEAD.lastIndex : -1;
    const readInFull = startsWith(text, line, READ_IN_FULL);
    let from = startsWith(text, line, LAZY) ? LAZY.lastIndex : line.start;
    for (let span = line.firstSpan; span < line.lastSpan; span += 3) {
      const kind = spans[span];
      const start = spans[span + 1] as number;
      const end = spans[span + 2] as number;
      if (start < from || start >= line.end) continue;
      const isShown = kind === Span.group && start !== typeParameters;
      if (isShown && (start === line.start || !mayHide(text.slice(start, end), readInFull))) continue;
      this.copy(line, from, start);
      from = end;
      // Before a string, the space keeps two from reading as a triple quote, and a keyword as a prefix.
      if (kind !== Span.group && start > line.start) this.text += " ";
      if (kind === Span.string) {
        this.putEnds('"', '"', start, end);
      } else if (kind === Span.group && start !== typeParameters) {
        this.putEnds(`${text[start]}_`, text.charAt(end - 1), start, end);
      }
    }
    this.copy(line, from, line.end);
    this.text += "\n";
  }

  /**
   * Python takes any expression as an annotation. The grammar reads one that starts `name[` as a generic type, which
   * can have no slice in it and no call or subscript after it; `name()[` it reads as an expression.
   */
  private copy(line: LogicalLine, start: number, end: number): void {
    const { text } = this.scan;
    let from = start;
    if (line.disguisesTypes) {
      for (const { index, 0: head } of text.slice(start, end + 1).matchAll(SUBSCRIPTED_HEAD)) {
        const bracket = start + index + head.length;
        this.put(`${text.slice(from, bracket)}()`, from);
        from = bracket;
      }
    }
    if (from < end) this.put(text.slice(from, end), from);
  }

  private putEnds(opening: string, closing: string, start: number, end: number): void {
    this.put(opening, start);
    this.put(closing, end - 1);
  }

  private put(piece: string, origin: number): void {
    this.starts.push(this.text.length);
    this.origins.push(origin);
    this.text += piece;
  }
}

/** Where to go on after the statement at `index` if it is broken, with its decorators and clauses; else `index`. */
function brokenEnd({ text, lines }: Scan, index: number): number {
  const line = lines[index] as LogicalLine;
  if (!line.error) {
    if (text[line.start] !== "@" || isDecorator(text, lines[index - 1], line.depth)) return index;
    let decorated = index;
    while (isDecorator(text, lines[decorated], line.depth)) decorated++;
    const target = lines[decorated];
    if (target?.depth === line.depth && !target.error && startsWith(text, target, DEFINITION)) return index;
    if (!target?.error) line.error = { row: line.row, cause: "a definition must follow a decorator" };
    return decorated;
  }
  for (let end = blockEnd(lines, index); ; end = blockEnd(lines, end)) {
    const next = lines[end];
    if (next?.depth !== line.depth || !startsWith(text, next, CONTINUES_BLOCK)) return end;
  }
}

function isDecorator(text: string, line: LogicalLine | undefined, depth: number): boolean {
  return line?.depth === depth && !line.error && text[line.start] === "@";
}
