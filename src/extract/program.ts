import type { Signature } from "../model/module.js";
import type { Program, Statement, StatementOf } from "../model/statement.js";
import { headerName, readHeader, readSignature } from "./signatures.js";
import { readSimpleStatement } from "./simple-statements.js";
import { blockEnd, checkBlocks, opensBlock, startsWith } from "./syntax/blocks.js";
import { stringValue } from "./syntax/literals.js";
import { MAY_BE_STRING } from "./syntax/outline.js";
import { type LogicalLine, type Scan, scan } from "./syntax/scan.js";
import { splitAt } from "./syntax/tokens.js";

/** The word that opens a block, as in `async def f():` and `except* E:`. */
const BLOCK_WORD = /(?:async\s+)?(if|elif|else|for|while|try|except|finally|with|def|class|match|case)\b\*?/y;
/** Splits `a, b in items`. */
const LOOP_HEAD = /^(.*?)\bin\b(.*)$/s;
const CAUGHT_AS = /\sas\s+\w+$/;

interface Block {
  word: string;
  /** What stands between the word and the colon. */
  head: string;
  line: number;
  body: Statement[];
  doc: string | undefined;
}

/** Builds statements from the logical lines of a file, without the parser. */
class ProgramReader {
  private index = 0;

  constructor(
    private readonly scanned: Scan,
    private readonly rowsAbove = 0,
  ) {}

  program(depth: number): Program {
    const first = this.scanned.lines[this.index];
    const doc = first?.depth === depth && this.mayBeString(first) ? stringValue(this.textOf(first)) : undefined;
    const statements: Statement[] = [];
    let decorators: string[] = [];
    // The `if` that an `elif` or `else` continues, or the loop or `try` that a clause does.
    let open: Statement | undefined;
    for (let line = first; line && line.depth >= depth; line = this.scanned.lines[this.index]) {
      const word = this.blockWord(line);
      if (line.error || line.isSkipped) {
        this.index = blockEnd(this.scanned.lines, this.index);
      } else if (word === "def") {
        statements.push(this.definition(line, decorators));
      } else if (word) {
        open = addBlock(statements, this.block(word, line), open, decorators);
      } else if (this.scanned.text[line.start] === "@") {
        decorators = [...decorators, this.textOf(line).slice(1).trim()];
        this.index++;
        continue;
      } else {
        if (doc === undefined || line !== first) this.addSimple(statements, this.textOf(line), line);
        this.index++;
      }
      if (decorators.length > 0) decorators = [];
    }
    return { doc, statements };
  }

  /** Reads the block that the present line opens, or that follows its colon. */
  block(word: string, line: LogicalLine): Block {
    const text = this.textOf(line);
    const isOpen = opensBlock(this.scanned.text, line);
    const colon = isOpen ? text.length - 1 : text.indexOf(":", splitAt(text, ":")[0]?.length);
    const head = text.slice(text.indexOf(word) + word.length, colon).trim();
    const row = line.row + this.rowsAbove;
    this.index++;
    if (isOpen) {
      const { doc, statements } = this.program(line.depth + 1);
      return { word, head, line: row, body: statements, doc };
    }
    const rest = text.slice(colon + 1).trim();
    return { word, head, line: row, body: this.addSimple([], rest, line), doc: stringValue(rest) };
  }

  private definition(line: LogicalLine, decorators: string[]): Statement {
    const { text, lines } = this.scanned;
    this.index = blockEnd(lines, this.index);
    const source = text.slice(line.start, lines[this.index - 1]?.end);
    return { kind: "def", line: line.row + this.rowsAbove, name: headerName(source), decorators, source };
  }

  private addSimple(statements: Statement[], text: string, line: LogicalLine): Statement[] {
    for (const part of splitAt(text, ";")) {
      const statement = readSimpleStatement(part, line.row + this.rowsAbove);
      if (statement) statements.push(statement);
    }
    return statements;
  }

  private blockWord(line: LogicalLine): string | undefined {
    BLOCK_WORD.lastIndex = line.start;
    const word = line.hasColon ? BLOCK_WORD.exec(this.scanned.text)?.[1] : undefined;
    // These two are also ordinary names.
    return (word === "match" || word === "case") && !opensBlock(this.scanned.text, line) ? undefined : word;
  }

  private mayBeString(line: LogicalLine): boolean {
    return startsWith(this.scanned.text, line, MAY_BE_STRING);
  }

  private textOf({ start, end }: LogicalLine): string {
    return this.scanned.text.slice(start, end);
  }
}

function openingStatement({ word, head, line, body, doc }: Block, decorators: string[]): Statement {
  switch (word) {
    case "class": {
      const { name, items } = readHeader(`class ${head}`);
      return { kind: "class", line, name, decorators, bases: items, doc, body };
    }
    case "for": {
      const [, target = "", source = ""] = LOOP_HEAD.exec(head) ?? [];
      return { kind: "for", line, target: target.trim(), source: source.trim(), body, otherwise: [] };
    }
    case "try":
      return { kind: "try", line, body, handlers: [], otherwise: [], final: [] };
    case "with":
    case "match":
      return { kind: "with", line, body };
    default:
      return { kind: word === "while" ? word : "if", line, test: word === "case" ? "" : head, body, otherwise: [] };
  }
}

/** Adds a block as a statement, or as a clause of the `open` one. Returns the statement that a further clause joins. */
function addBlock(
  statements: Statement[],
  block: Block,
  open: Statement | undefined,
  decorators: string[],
): Statement | undefined {
  const { word, head, body } = block;
  if (word === "except" || word === "finally" || word === "else") {
    if (word === "else" && open && "otherwise" in open) open.otherwise = body;
    if (word === "finally" && open?.kind === "try") open.final = body;
    if (word === "except" && open?.kind === "try") open.handlers.push({ types: head.replace(CAUGHT_AS, ""), body });
    return open;
  }
  const statement = openingStatement(block, decorators);
  (word === "elif" && open?.kind === "if" ? open.otherwise : statements).push(statement);
  return statement;
}

/** The statements of a module. Function bodies are kept as text. */
export function readProgram(scanned: Scan): Program {
  return new ProgramReader(scanned).program(0);
}

export interface FunctionCode extends Program {
  signature: Signature;
}

const functions = new WeakMap<Statement, FunctionCode>();

/** The signature and the body of a function, read when first needed. */
export function readFunction(statement: StatementOf<"def">): FunctionCode {
  let code = functions.get(statement);
  if (!code) {
    const scanned = scan(statement.source);
    checkBlocks(scanned);
    const header = scanned.lines[0] as LogicalLine;
    const { body, doc } = new ProgramReader(scanned, statement.line - 1).block("def", header);
    const { source } = statement;
    code = {
      doc,
      statements: body,
      signature: readSignature(readHeader(source.slice(0, header.end)), source.startsWith("async"), []),
    };
    functions.set(statement, code);
  }
  return code;
}
