import type { Code, Heading, ListItem, Paragraph, Parents, Root, Table } from "mdast";
import { defaultHandlers, type Info, type Join, type Options, type State } from "mdast-util-to-markdown";
import { capitalise } from "../docstring/admonitions.js";
import {
  type Admonition,
  type Block,
  codeBlock,
  type Fold,
  type MathBlock,
  paragraph,
  strong,
  withLeadIn,
} from "../docstring/nodes.js";
import { htmlCode, htmlText, MARKED_SECTION } from "./escape.js";
import type { Flavor } from "./flavors.js";
import { endsGuard } from "./liquid.js";
import { directivesIn, fenced, mystCode } from "./myst.js";
import { bareMath, type PhrasingWriter } from "./write-phrasing.js";

declare module "mdast-util-to-markdown" {
  interface ConstructNameMap {
    tableCell: "tableCell";
  }
}

const START = { now: { line: 1, column: 1 }, lineShift: 0 };
/** `Added in 2.0`: words that need no escape in any site's title. */
const PLAIN_TITLE = /^[\w ,.'-]+$/;
const DELIMITERS = { left: ":-", center: ":-:", right: "-:" };

function flow(children: Block[], state: State, info: Info): string {
  return state.containerFlow({ type: "blockquote", children }, info);
}

/** remark's handlers for the blocks that differ by flavor, and for those that hold phrasing. */
export function blockHandlers(flavor: Flavor, phrasing: PhrasingWriter): Options["handlers"] {
  const isPythonMarkdown = flavor.dialect === "python-markdown";
  const isMyst = flavor.dialect === "myst";

  const code = (node: Code, parent: Parents | undefined, state: State): string => {
    if (isPythonMarkdown && parent?.type !== "root" && node.value.includes(MARKED_SECTION)) {
      return `<pre>${htmlCode(node.value)}</pre>`;
    }
    if (flavor.dialect === "gfm" && node.value.includes("{%") && endsGuard(node.value)) {
      return `<pre>${htmlCode(node.value)}</pre>`;
    }
    // Python-Markdown knows fences only at the top level.
    if (isPythonMarkdown && parent?.type !== "root") {
      return state.indentLines(node.value, (line, _, blank) => (blank ? "" : `    ${line}`));
    }
    const language = node.lang?.replace(/[^\w+#.-]/g, "") ?? "";
    if (isMyst) return mystCode(language, node.value);
    return fenced(language === "pycon" && flavor.lacksPycon ? "python" : language, node.value);
  };

  const math = (node: MathBlock, parent: Parents | undefined, state: State): string =>
    isPythonMarkdown ? `$$\n${bareMath(node.value)}\n$$` : code(codeBlock(node.value, "math"), parent, state);

  const admonition = (node: Admonition, parent: Parents | undefined, state: State, info: Info): string => {
    const titled = (title: string): Block[] =>
      withLeadIn(strong(node.children.length > 0 ? `${title}:` : title), " ", node.children);
    // GitHub shows no alert inside a list or a quotation, and the sites nest them badly.
    if (parent?.type !== "root" || node.children.length === 0) {
      return flow(titled(node.title ?? capitalise(node.alert)), state, info);
    }
    const inContent = node.title !== undefined && (flavor.titleInContent || !PLAIN_TITLE.test(node.title));
    const content = flow(inContent ? titled(node.title ?? "") : node.children, state, info);
    return flavor.admonition(node.alert, inContent ? undefined : node.title, content);
  };

  const heading = (node: Heading, parent: Parents | undefined, state: State, info: Info): string => {
    // A heading in a list item would end the section that the list belongs to.
    if (parent?.type !== "root") return flow([paragraph(strong(node.children))], state, info);
    return `${"#".repeat(node.depth)} ${phrasing.children(node, state, info, " ", "\n")}`;
  };

  const listItem = (node: ListItem, parent: Parents | undefined, state: State, info: Info): string => {
    const only = node.children.length === 1 ? node.children[0] : undefined;
    // Most items are one line, which needs no indenting. remark would search it and copy it twice.
    const isBullet = parent?.type === "list" && !parent.ordered;
    const line = isBullet && only?.type === "paragraph" ? state.handle(only, node, state, info) : "";
    if (line && !line.includes("\n")) return `${state.bulletCurrent}${isPythonMarkdown ? "   " : " "}${line}`;
    return defaultHandlers.listItem(node, parent, state, info);
  };

  const table = (node: Table, _: unknown, state: State, info: Info): string => {
    const line = (cells: string[]): string => `|${cells.map((cell) => (cell ? ` ${cell} |` : " |")).join("")}`;
    const exit = state.enter("tableCell");
    const [header = [], ...rows] = node.children.map((row) =>
      row.children.map((cell) => phrasing.children(cell, state, info, " ", " ")),
    );
    exit();
    const delimiters = header.map((_, column) => DELIMITERS[node.align?.[column] as keyof typeof DELIMITERS] ?? "-");
    return (isMyst ? directivesIn(node) : "") + [header, delimiters, ...rows].map(line).join("\n");
  };

  return {
    code,
    math,
    admonition,
    fold: (node: Fold, _, state, info) =>
      flavor.fold(htmlText(node.summary), state.containerFlow({ type: "root", children: node.children }, info)),
    heading,
    listItem,
    table,
    root: (node: Root, _, state, info) => {
      // remark counts the lines of all that it writes, for positions that no handler here uses.
      state.createTracker = () => ({ move: (value) => value ?? "", shift: () => {}, current: () => START });
      return state.containerFlow(node, info);
    },
    paragraph: (node: Paragraph, _, state, info) =>
      (isMyst ? directivesIn(node) : "") + phrasing.children(node, state, info, "\n", "\n"),
  };
}

/** Python-Markdown needs a blank line before a nested list, and would run indented code into a list above it. */
export const pythonMarkdownJoin: Join = (left, right, parent) => {
  if (parent.type !== "root" && right.type === "code" && (left.type === "list" || left.type === "code")) return false;
  if (left.type === "list" && right.type === "list") return false;
  return parent.type === "listItem" || (left.type === "listItem" && left.children.length > 1) ? 1 : undefined;
};
