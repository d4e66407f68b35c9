import type { AlignType } from "mdast";
import { joinLines, runEnd } from "../lines.js";
import { type Block, table } from "../nodes.js";
import type { BlockRule, Reader } from "../reader.js";
import { codeIn } from "./code.js";

/** `+---+===+`. */
export const GRID_BORDER = /^\+(?:[-=]+\+)+$/;
/** `=== =====`. */
export const SIMPLE_BORDER = /^=+(?: +=+)+$/;
/** `---` or `:-:`. */
const DELIMITER_CELL = /^:?-+:?$/;
/** The bars at both ends of `| a | b |`. */
const OUTER_BARS = /^\||(?<!\\)\|$/g;
/** A code span, `\|`, a run of ordinary text, or any other one character. */
const ROW_PIECE = /`[^`]{1,200}`|\\\||[^`\\|]+|./g;

/** Each row is a list of lines, already cut into cells. Markdown has no table without a header, so that may be empty. */
function tableOf(rows: string[][][], hasHeader: boolean, reader: Reader): Block {
  const cells = rows.map((row) =>
    (row[0] ?? []).map((_, column) => reader.inline(joinLines(row.map((line) => line[column] ?? "")))),
  );
  return table(hasHeader ? cells : [[], ...cells]);
}

/** A table with spanning cells stays as it was drawn. */
export const gridTable: BlockRule = (lines, index, reader) => {
  const border = lines[index] ?? "";
  if (!GRID_BORDER.test(border)) return undefined;
  const end = runEnd(lines, index, (line) => !/^[+|]/.test(line));
  const drawn = lines.slice(index, end);
  const corners = Array.from(border.matchAll(/\+/g), (corner) => corner.index);
  const rows: string[][][] = [];
  for (const line of drawn) {
    const isBorder = GRID_BORDER.test(line);
    if (line.length !== border.length || !corners.every((at) => line[at] === (isBorder ? "+" : "|"))) {
      return { nodes: codeIn(drawn, ""), end };
    }
    if (isBorder) {
      rows.push([]);
    } else {
      rows.at(-1)?.push(corners.slice(1).map((at, column) => line.slice((corners[column] ?? 0) + 1, at)));
    }
  }
  const filled = rows.filter((row) => row.length > 0);
  const hasHeader = drawn.slice(1, -1).some((line) => line.startsWith("+="));
  return { nodes: filled.length > 0 ? [tableOf(filled, hasHeader, reader)] : codeIn(drawn, ""), end };
};

export const simpleTable: BlockRule = (lines, index, reader) => {
  const border = lines[index] ?? "";
  if (!SIMPLE_BORDER.test(border) || !lines[index + 1]) return undefined;
  const borders: number[] = [];
  for (let at = index + 1; at < lines.length && borders.length < 2; at++) {
    if (SIMPLE_BORDER.test(lines[at] ?? "") && borders.push(at) && !lines[at + 1]) break;
  }
  const last = borders.at(-1);
  if (last === undefined) return undefined;
  const starts = Array.from(border.matchAll(/=+/g), (column) => column.index);
  const rows: string[][][] = [];
  for (const [offset, line] of lines.slice(index + 1, last).entries()) {
    if (!line || /^[-= ]+$/.test(line)) continue;
    if (starts.some((at) => /\S\S/.test(line.slice(Math.max(at - 1, 0), at + 1)))) {
      return { nodes: codeIn(lines.slice(index, last + 1), ""), end: last + 1 };
    }
    const cells = starts.map((at, column) => line.slice(at, starts[column + 1]));
    const inHeader = borders.length === 2 && index + 1 + offset < (borders[0] ?? 0);
    const continues = inHeader || (!cells[0]?.trim() && index + offset !== borders[0]);
    if (continues && rows.length > 0) {
      rows.at(-1)?.push(cells);
    } else {
      rows.push([cells]);
    }
  }
  return rows.length > 0 ? { nodes: [tableOf(rows, borders.length === 2, reader)], end: last + 1 } : undefined;
};

/** Unlike GitHub, this keeps a bar in a code span within its cell. */
function pipeCells(line: string): string[] {
  const cells = [""];
  for (const [piece] of line.replace(OUTER_BARS, "").matchAll(ROW_PIECE)) {
    if (piece === "|") {
      cells.push("");
    } else {
      cells[cells.length - 1] += piece.replaceAll("\\|", "|");
    }
  }
  return cells.map((cell) => cell.trim());
}

export function isPipeTable(lines: string[], index: number): boolean {
  const delimiter = lines[index + 1] ?? "";
  return (
    /^[-|: ]+$/.test(delimiter) &&
    delimiter.includes("|") &&
    Boolean(lines[index]?.includes("|")) &&
    pipeCells(delimiter).every((cell) => DELIMITER_CELL.test(cell))
  );
}

export const pipeTable: BlockRule = (lines, index, reader) => {
  if (!isPipeTable(lines, index)) return undefined;
  const end = runEnd(lines, index + 2, (line) => !line.includes("|"));
  const [header = [], delimiter = [], ...body] = lines.slice(index, end).map((line) => pipeCells(line.trim()));
  const align = delimiter.map(
    (cell): AlignType => (cell.endsWith(":") ? (cell.startsWith(":") ? "center" : "right") : null),
  );
  return {
    nodes: [
      table(
        [header, ...body].map((row) => row.map((cell) => reader.inline(cell))),
        align,
      ),
    ],
    end,
  };
};
