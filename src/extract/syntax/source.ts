import type { Node } from "web-tree-sitter";
import { blockEnd } from "./blocks.js";
import { flatten } from "./flatten.js";
import type { Outline } from "./outline.js";
import type { LogicalLine, Scan } from "./scan.js";
import { lastStartingBy } from "./search.js";

/** Such as `size`, and unlike `größe`. */
const PRINTABLE_ASCII = /^[ -~]*$/;

/** Leads from the nodes of an outline's tree back to the file. No text is ever taken from a node. */
export class Source {
  constructor(
    readonly scan: Scan,
    private readonly outline: Outline,
  ) {}

  start(node: Node): number {
    return this.outline.origin(node.startIndex);
  }

  end(node: Node): number {
    return this.outline.origin(node.endIndex - 1) + 1;
  }

  raw(node: Node): string {
    return this.scan.text.slice(this.start(node), this.end(node));
  }

  /** An expression on one line, without comments. */
  code(node: Node): string {
    return flatten(this.raw(node));
  }

  lineOf(node: Node): LogicalLine {
    return this.scan.lines[this.lineIndex(node)] as LogicalLine;
  }

  /** The logical lines of a definition: its header, the first of its block if it has one, and its last. */
  linesOf(node: Node): { first: LogicalLine; second: LogicalLine | undefined; last: LogicalLine } {
    const { lines } = this.scan;
    const start = this.lineIndex(node);
    const end = blockEnd(lines, start);
    return {
      first: lines[start] as LogicalLine,
      second: end > start + 1 ? lines[start + 1] : undefined,
      last: lines[end - 1] as LogicalLine,
    };
  }

  private lineIndex(node: Node): number {
    const { lines } = this.scan;
    return lastStartingBy(lines.length, (index) => (lines[index] as LogicalLine).start, this.start(node));
  }
}

/** An identifier as Python sees it. */
export function identifier(text: string): string {
  return PRINTABLE_ASCII.test(text) ? text : text.normalize("NFKC");
}

export function childrenOf(node: Node | null | undefined): Node[] {
  return (node?.namedChildren ?? []).filter((child): child is Node => child !== null && !child.isExtra);
}
