import { loadedParser, parseIfSound } from "./parser.js";
import { lastStartingBy } from "./search.js";
import { stringEnd, stringStart } from "./string-end.js";

/** A named node of tree-sitter's tree, copied out so that the tree can be freed. Offsets are those of the text. */
export interface SyntaxNode {
  type: string;
  start: number;
  end: number;
  children: SyntaxNode[];
}

/** More than this, strings aside, is a generated table. */
const MAX_LENGTH = 200_000;
const QUOTE = /["']/g;

/** The text in parentheses, with each run of strings as `""`: the grammar predates today's f-strings. */
function withoutStrings(text: string): { shown: string; origin(offset: number): number } | undefined {
  let shown = "(";
  let done = 0;
  const starts = [1];
  const origins = [0];
  QUOTE.lastIndex = 0;
  for (let quote = QUOTE.exec(text); quote; quote = QUOTE.exec(text)) {
    const between = text.slice(done, stringStart(text, quote.index));
    const isAdjacent = done > 0 && between.trim() === "";
    done = stringEnd(text, quote.index);
    if (done < 0 || shown.length > MAX_LENGTH) return undefined;
    if (isAdjacent) {
      origins[origins.length - 1] = done;
    } else {
      shown += `${between}""`;
      starts.push(shown.length);
      origins.push(done);
    }
    QUOTE.lastIndex = done;
  }
  shown += `${text.slice(done)}\n)`;
  const origin = (offset: number): number => {
    const piece = lastStartingBy(starts.length, (index) => starts[index] as number, offset);
    return Math.max(0, Math.min(text.length, (origins[piece] as number) + offset - (starts[piece] as number)));
  };
  return shown.length > MAX_LENGTH ? undefined : { shown, origin };
}

/** The syntax of one expression, unless it is unsound or too long. */
export function parseExpression(text: string): SyntaxNode | undefined {
  const outline = withoutStrings(text);
  const tree = outline && parseIfSound(loadedParser(), outline.shown);
  if (!outline || !tree) return undefined;
  const cursor = tree.walk();
  const root: SyntaxNode = { type: "module", start: 0, end: 0, children: [] };
  const open = [root];
  // A loop, as a long sum is a tree deeper than the stack.
  for (let isInside = cursor.gotoFirstChild(); isInside; ) {
    const type = cursor.nodeIsNamed ? cursor.nodeType : undefined;
    if (type && type !== "comment" && type !== "line_continuation") {
      const [start, end] = [outline.origin(cursor.startIndex), outline.origin(cursor.endIndex)];
      const node: SyntaxNode = { type, start, end, children: [] };
      open.at(-1)?.children.push(node);
      if (type !== "identifier" && type !== "string" && cursor.gotoFirstChild()) {
        open.push(node);
        continue;
      }
    }
    while (isInside && !cursor.gotoNextSibling()) {
      open.pop();
      isInside = cursor.gotoParent() && open.length > 0;
    }
  }
  cursor.delete();
  tree.delete();
  const [statement, another] = root.children;
  return another || statement?.children.length !== 1 ? undefined : statement.children[0];
}
