/** The mdast nodes that docstrings add, and short ways to build the common ones. */

import type {
  BlockContent,
  Code,
  InlineCode,
  Link,
  List,
  Literal,
  Node,
  Paragraph,
  Parent,
  PhrasingContent,
  Strong,
  Table,
  Text,
} from "mdast";
import { toString as plainText } from "mdast-util-to-string";

export type Block = BlockContent;
export type Inline = PhrasingContent;
export type AlertKind = "note" | "tip" | "important" | "warning" | "caution";

export interface Admonition extends Parent {
  type: "admonition";
  alert: AlertKind;
  /** Set only if it says more than `alert` does, such as "Todo". */
  title?: string;
  children: Block[];
}

export interface MathBlock extends Literal {
  type: "math";
}

export interface InlineMath extends Literal {
  type: "inlineMath";
}

/** One piece of code in which some names are links, which backticks cannot hold. */
export interface LinkedCode extends Parent {
  type: "linkedCode";
  children: (Text | Link)[];
}

/** Blocks that a reader opens by a click. Only at the top level of a page. */
export interface Fold extends Parent {
  type: "fold";
  summary: string;
  children: Block[];
}

/** A place to link to that is no heading. */
export interface Anchor extends Node {
  type: "anchor";
  id: string;
}

declare module "mdast" {
  interface BlockContentMap {
    fold: Fold;
    admonition: Admonition;
    math: MathBlock;
  }
  interface PhrasingContentMap {
    anchor: Anchor;
    inlineMath: InlineMath;
    linkedCode: LinkedCode;
  }
  interface RootContentMap {
    anchor: Anchor;
    fold: Fold;
    admonition: Admonition;
    math: MathBlock;
    inlineMath: InlineMath;
    linkedCode: LinkedCode;
  }
}

type Inlines = Inline | string | undefined | Inlines[];

function append(nodes: Inline[], part: Inlines): void {
  if (!part) return;
  if (Array.isArray(part)) {
    for (let index = 0; index < part.length; index++) append(nodes, part[index]);
    return;
  }
  const node = typeof part === "string" ? text(part) : part;
  const { type } = node;
  const last = nodes.length > 0 ? nodes[nodes.length - 1] : undefined;
  if ((type === "text" || type === "inlineCode") && last?.type === type) {
    nodes[nodes.length - 1] = { type, value: last.value + node.value };
  } else if ((node as Literal).value !== "") {
    nodes.push(node);
  }
}

/** Flattens its parts into phrasing, with neighbouring text joined so that it is escaped as one. */
export function phrasing(...parts: Inlines[]): Inline[] {
  const nodes: Inline[] = [];
  for (const part of parts) append(nodes, part);
  return nodes;
}

export function joinInlines(parts: Inlines[], separator: string): Inline[] {
  const nodes: Inline[] = [];
  const between = text(separator);
  for (let index = 0; index < parts.length; index++) {
    if (index > 0) append(nodes, between);
    append(nodes, parts[index]);
  }
  return nodes;
}

export function text(value: string): Text {
  return { type: "text", value };
}

export function code(value: string): InlineCode {
  return { type: "inlineCode", value };
}

export function strong(...children: Inlines[]): Strong {
  return { type: "strong", children: phrasing(children) };
}

export function link(url: string, ...children: Inlines[]): Link {
  return { type: "link", url, children: withoutLinks(phrasing(children)) };
}

export function withoutLinks(nodes: Inline[]): Inline[] {
  if (!nodes.some((node) => "children" in node)) return nodes;
  return phrasing(
    nodes.map((node) => {
      if (node.type === "link") return node.children;
      if (node.type === "linkedCode") return code(plainText(node));
      return "children" in node ? { ...node, children: withoutLinks(node.children) } : node;
    }),
  );
}

/** A link if there is somewhere to link to, else the label alone. */
export function linked(url: string | undefined, ...label: Inlines[]): Inline[] {
  return url === undefined ? phrasing(label) : [link(url, label)];
}

/** A name as code, in a link if there is somewhere to link to. */
export function codeLinkedTo(url: string | undefined, name: string): Link | InlineCode {
  return url === undefined ? code(name) : { type: "link", url, children: [code(name)] };
}

/** Joins code and links to code into one piece. */
export function linkedCodeSpan(...parts: Inlines[]): Inline[] {
  const nodes = phrasing(parts);
  if (nodes.length < 2) return nodes;
  const children = phrasing(
    nodes.map((node) => {
      if (node.type === "linkedCode") return node.children;
      return node.type === "link" ? link(node.url, plainText(node)) : plainText(node);
    }),
  );
  return [{ type: "linkedCode", children: children as LinkedCode["children"] }];
}

/** The links in a type, each with its name as code. They are added to `links`. */
export function linksIn(type: Inline[] | undefined, links: Link[] = []): Link[] {
  for (const node of type ?? []) {
    if (node.type === "link") links.push(node);
    if (node.type !== "linkedCode") continue;
    for (const inner of linksIn(node.children)) links.push({ ...inner, children: [code(plainText(inner))] });
  }
  return links;
}

export function paragraph(...children: Inlines[]): Paragraph {
  return { type: "paragraph", children: phrasing(...children) };
}

export function codeBlock(value: string, lang?: string): Code {
  return { type: "code", lang, value };
}

export function fold(summary: string, children: Block[]): Fold {
  return { type: "fold", summary, children };
}

export function list(items: Block[][], start?: number): List {
  const isTight = (blocks: Block[]): boolean =>
    blocks.length < 2 || (blocks.length === 2 && blocks[1]?.type === "list");
  return {
    type: "list",
    ordered: start !== undefined,
    start,
    spread: !items.every(isTight),
    children: items.map((children) => ({ type: "listItem", spread: !isTight(children), children })),
  };
}

export function table(rows: Inlines[][], align?: Table["align"]): Table {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  // Cells beyond the header's would not be shown.
  const padded = (header: Inlines[]): Inlines[] => header.concat(Array(width - header.length).fill(undefined));
  const children = rows.map((row, index) => ({
    type: "tableRow" as const,
    children: (index === 0 ? padded(row) : row).map((cell) => ({
      type: "tableCell" as const,
      children: phrasing(cell),
    })),
  }));
  return { type: "table", align, children };
}

/** Puts a lead-in at the start of the first paragraph, or above blocks that start with something else. */
export function withLeadIn(lead: Inlines, separator: string, blocks: Block[]): Block[] {
  const first = blocks[0];
  const led = paragraph(lead);
  if (led.children.length === 0) return blocks;
  if (first?.type !== "paragraph") return [led, ...blocks];
  append(led.children, [separator, first.children]);
  return blocks.with(0, led);
}

/** The text of blocks that are all paragraphs, as it fits a table's cell. */
export function asPhrasing(blocks: Block[]): Inline[] | undefined {
  const paragraphs = blocks.filter((block) => block.type === "paragraph");
  return paragraphs.length === blocks.length
    ? joinInlines(
        paragraphs.map(({ children }) => children),
        " ",
      )
    : undefined;
}
