import { UserError } from "../../model/diagnostic.js";
import { LIMITS } from "../../model/limits.js";
import { stringEnd, stringStart } from "./string-end.js";

export interface Comment {
  /** What follows the `#`. */
  text: string;
  row: number;
  indent: number;
}

/** A statement or block header, with all the physical lines that it spans. */
export interface LogicalLine {
  start: number;
  end: number;
  row: number;
  endRow: number;
  indent: number;
  /** How many blocks it is in; set by `checkBlocks`. */
  depth: number;
  /** Whether it has a colon outside brackets. */
  hasColon: boolean;
  /** Its part of `Scan.spans`. */
  firstSpan: number;
  lastSpan: number;
  /** Whole-line comments since the previous logical line. */
  above: Comment[] | undefined;
  /** The comment after its last token, else the one that ends its first physical line. */
  trailing: string | undefined;
  error: { row: number; cause: string } | undefined;
  /** A directive hides what it does, so it is not evaluated. */
  isSkipped: boolean;
}

/** A string literal, a comment or line break inside a statement, or an outermost pair of brackets. */
export const Span = { string: 0, gap: 1, group: 2 } as const;

export interface Scan {
  text: string;
  lines: LogicalLine[];
  /** Triples of kind, start and end, in order of start. Flat, as there is one for every string. */
  spans: number[];
  /** Whole-line comments after the last statement. */
  tail: Comment[];
}

// Each error may cost a pass over the rest of the file, and a file with this many is not Python.
const MAX_ERRORS = 50;
/** Lines that start a definition, with any one-line decorators: `@cache`, then `def fare(`. */
const DEFINITION_AHEAD = /[ \t]*(?:@[\w.]+(?:\(.*\))?[ \t]*\n[ \t]*){0,20}(?:def|class|async[ \t]+def)[ \t]+\S/y;
/** Words, operators and spaces, up to the last before a sign that the scan must see: `a += 1` in `a += 1  # why`. */
const PLAIN_RUN = /[^\n#\\"'()[\]{}:]*[^\n#\\"'()[\]{}: \t\f]/y;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** Splits Python text into logical lines in one pass. Line ends must already be `\n`. */
export function scan(text: string): Scan {
  return new Scanner(text).run();
}

class Scanner {
  private index = 0;
  private row = 1;
  private readonly spans: number[] = [];

  constructor(private readonly text: string) {}

  run(): Scan {
    const { text } = this;
    const lines: LogicalLine[] = [];
    let comments: Comment[] | undefined;
    let errors = 0;
    while (this.index < text.length && errors < MAX_ERRORS) {
      const indent = this.skipIndent();
      if (text[this.index] === "#") {
        comments ??= [];
        comments.push({ text: this.readComment(), row: this.row, indent });
      } else if (text[this.index] !== "\n" && this.index < text.length) {
        const line = this.readLine(indent, comments);
        comments = undefined;
        if (line.error) errors++;
        if (line.end > line.start && lines.push(line) > LIMITS.statements) {
          throw new UserError(`it has more than ${LIMITS.statements} statements`);
        }
      }
      this.index++;
      this.row++;
    }
    return { text, lines, spans: this.spans, tail: comments ?? [] };
  }

  private skipIndent(): number {
    for (let indent = 0; ; this.index++) {
      const code = this.text.charCodeAt(this.index);
      if (code === 32) {
        indent++;
      } else if (code === 9) {
        indent += 8 - (indent % 8);
      } else if (code === 12) {
        indent = 0;
      } else {
        return indent;
      }
    }
  }

  private lineEnd(): number {
    const newline = this.text.indexOf("\n", this.index);
    return newline < 0 ? this.text.length : newline;
  }

  private readComment(): string {
    const start = this.index + 1;
    this.index = this.lineEnd();
    return this.text.slice(start, this.index);
  }

  /** Reads up to the line break that ends the statement, and leaves the position on it. */
  private readLine(indent: number, above: Comment[] | undefined): LogicalLine {
    const { text, spans } = this;
    const line: LogicalLine = {
      start: this.index,
      end: this.index,
      row: this.row,
      endRow: this.row,
      indent,
      depth: 0,
      hasColon: false,
      firstSpan: spans.length,
      lastSpan: 0,
      above,
      trailing: undefined,
      error: undefined,
      isSkipped: false,
    };
    const open: string[] = [];
    let group = 0;
    let groupRow = 0;
    reading: while (this.index < text.length) {
      const start = this.index;
      const character = text.charAt(start);
      switch (character) {
        case " ":
        case "\t":
        case "\f":
          this.index++;
          continue;
        case "\n":
          DEFINITION_AHEAD.lastIndex = start + 1;
          // No definition can stand inside brackets, so one of them was left open.
          if (open.length === 0 || DEFINITION_AHEAD.test(text)) break reading;
          this.skipLineBreak(1);
          continue;
        case "#": {
          const comment = this.readComment();
          if (open.length === 0 || this.row === line.row) line.trailing = comment;
          if (open.length > 0) spans.push(Span.gap, start, this.index);
          continue;
        }
        case "\\":
          if (text[start + 1] !== "\n") break;
          this.skipLineBreak(2);
          continue;
        case '"':
        case "'":
          this.readString(line);
          line.end = this.index;
          continue;
        case "(":
        case "[":
        case "{":
          if (open.length === 0) {
            group = spans.push(Span.group, start, start) - 1;
            groupRow = this.row;
          }
          if (open.push(character) > LIMITS.bracketDepth) {
            throw new UserError(`brackets are nested more than ${LIMITS.bracketDepth} deep`, { line: this.row });
          }
          break;
        case ")":
        case "]":
        case "}":
          if (CLOSERS[open.pop() ?? ""] !== character) {
            line.error ??= { row: this.row, cause: `unmatched "${character}"` };
          } else if (open.length === 0) {
            spans[group] = start + 1;
          }
          break;
        case ":":
          if (open.length === 0) line.hasColon = true;
          break;
        default:
          PLAIN_RUN.lastIndex = start;
          PLAIN_RUN.test(text);
          line.end = this.index = PLAIN_RUN.lastIndex;
          continue;
      }
      line.end = ++this.index;
    }
    if (open.length > 0) line.error ??= { row: groupRow, cause: `"${open[0]}" is never closed` };
    line.endRow = this.row;
    line.lastSpan = spans.length;
    return line;
  }

  private skipLineBreak(length: number): void {
    this.spans.push(Span.gap, this.index, this.index + length);
    this.index += length;
    this.row++;
  }

  private readString(line: LogicalLine): void {
    const { text, index } = this;
    const mark = text.charAt(index);
    const triple = text[index + 1] === mark && text[index + 2] === mark;
    let end = stringEnd(text, index);
    if (end < 0) {
      line.error ??= { row: this.row, cause: "a string is never closed" };
      end = triple ? text.length : this.lineEnd();
    }
    this.spans.push(Span.string, stringStart(text, index), end);
    const literal = text.slice(index, end);
    for (let at = literal.indexOf("\n"); at >= 0; at = literal.indexOf("\n", at + 1)) this.row++;
    this.index = end;
  }
}
