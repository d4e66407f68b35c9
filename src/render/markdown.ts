import type { Code, Heading, Image, InlineCode, Link, Parents, RootContent, Text } from "mdast";
import { defaultHandlers, type Handle, type Info, type Options, type State } from "mdast-util-to-markdown";
import { remark } from "remark";
import remarkGfm from "remark-gfm";
import { capitalise } from "../docstring/admonitions.js";
import {
  type Admonition,
  type Block,
  codeBlock,
  type InlineMath,
  ledBy,
  type MathBlock,
  paragraph,
  strong,
} from "../docstring/nodes.js";
import { escapeAddress, escapeCode, escapeText, type Surroundings } from "./escape.js";
import type { Flavor } from "./flavors.js";

/** remark asks each node how it will start; without `peek` it finds out by writing the node twice. */
function startingWith(start: string | ((node: never) => string), handle: Handle): Handle {
  return Object.assign(handle, { peek: typeof start === "string" ? (): string => start : start });
}

function flow(children: Block[], state: State, info: Info): string {
  return state.containerFlow({ type: "blockquote", children }, info);
}

const mathHolders = new WeakMap<Parents, boolean>();

function holdsMath(parent: Parents): boolean {
  if (!mathHolders.has(parent)) mathHolders.set(parent, parent.children.some(({ type }) => type === "inlineMath"));
  return mathHolders.get(parent) === true;
}

function phrasingHandlers({ dialect }: Flavor): Options["handlers"] {
  const inlineCode = (node: InlineCode | InlineMath, _: unknown, state: State): string =>
    escapeCode(node.value, dialect !== "python-markdown" && state.stack.includes("tableCell"));

  const text = (node: Text, parent: Parents | undefined, state: State, { before, after }: Info): string => {
    const surroundings = (): Surroundings => ({
      before,
      after,
      inLink: state.stack.includes("label"),
      inTable: state.stack.includes("tableCell"),
      inHeading: parent?.type === "heading",
      besideMath: node.value.includes("$") && parent !== undefined && holdsMath(parent),
    });
    return escapeText(node.value, surroundings, before.endsWith("\n"), dialect);
  };

  const link = (node: Link, _: unknown, state: State, info: Info): string => {
    const [only] = node.children;
    const address = escapeAddress(node.url);
    if (node.children.length === 1 && only?.type === "text" && only.value === address && dialect !== "mdx")
      return `<${address}>`;
    const exit = state.enter("label");
    const isName = node.children.length === 1 && only?.type === "inlineCode";
    const label = isName
      ? inlineCode(only, node, state)
      : state.containerPhrasing(node, { ...info, before: "[", after: "]" });
    exit();
    return `[${label}](${address})`;
  };

  const image = (node: Image, _: unknown, state: State, info: Info): string =>
    `!${link({ type: "link", url: node.url, children: [{ type: "text", value: node.alt || "image" }] }, node, state, info)}`;

  const inlineMath = (node: InlineMath, _: unknown, state: State): string => {
    if (dialect === "python-markdown")
      return `$${node.value.replaceAll("<", "\\lt ").replaceAll("|", "\\vert ").replaceAll("](", "] (")}$`;
    // Without a plugin that Docusaurus does not ship, braces in math would be run as JavaScript.
    return dialect === "mdx" ? inlineCode(node, _, state) : `$${inlineCode(node, _, state)}$`;
  };

  return {
    text: startingWith((node: Text) => node.value, text),
    inlineCode: startingWith("`", inlineCode),
    link: startingWith("[", link),
    image: startingWith("!", image),
    inlineMath: startingWith("$", inlineMath),
    break: () => (dialect === "python-markdown" ? "  \n" : "\\\n"),
  };
}

function blockHandlers(flavor: Flavor): Options["handlers"] {
  const isPythonMarkdown = flavor.dialect === "python-markdown";

  const code = (node: Code, parent: Parents | undefined, state: State): string => {
    // Python-Markdown knows fences only at the top level.
    if (isPythonMarkdown && parent?.type !== "root")
      return state.indentLines(node.value, (line, _, blank) => (blank ? "" : `    ${line}`));
    const longest = (node.value.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = "`".repeat(longest + 1);
    return `${fence}${node.lang?.replace(/[^\w+#.-]/g, "") ?? ""}\n${node.value}\n${fence}`;
  };

  const math = (node: MathBlock, parent: Parents | undefined, state: State): string =>
    isPythonMarkdown
      ? `$$\n${node.value.replaceAll("<", "\\lt ").replaceAll("](", "] (")}\n$$`
      : code(codeBlock(node.value, "math"), parent, state);

  const admonition = (node: Admonition, parent: Parents | undefined, state: State, info: Info): string => {
    const titled = (title: string): Block[] =>
      ledBy(strong(node.children.length > 0 ? `${title}:` : title), " ", node.children);
    // GitHub shows no alert inside a list or a quotation, and the sites nest them badly.
    if (parent?.type !== "root" || node.children.length === 0)
      return flow(titled(node.title ?? capitalise(node.alert)), state, info);
    const inContent = node.title !== undefined && (flavor.titleInContent || !/^[\w ,.'-]+$/.test(node.title));
    const content = flow(inContent ? titled(node.title ?? "") : node.children, state, info);
    return flavor.admonition(node.alert, inContent ? undefined : node.title, content);
  };

  // A heading in a list item would end the section that the list belongs to.
  const heading = (node: Heading, parent: Parents | undefined, state: State, info: Info): string =>
    parent?.type === "root"
      ? defaultHandlers.heading(node, parent, state, info)
      : flow([paragraph(strong(node.children))], state, info);

  return { code, math, admonition, heading };
}

/** Python-Markdown needs a blank line before a nested list, and would run indented code into a list above it. */
const pythonMarkdownJoin: NonNullable<Options["join"]>[number] = (left, right, parent) => {
  if (parent.type !== "root" && right.type === "code" && (left.type === "list" || left.type === "code")) return false;
  if (left.type === "list" && right.type === "list") return false;
  return parent.type === "listItem" || (left.type === "listItem" && left.children.length > 1) ? 1 : undefined;
};

const writers = new Map<Flavor, (children: RootContent[]) => string>();

function createWriter(flavor: Flavor): (children: RootContent[]) => string {
  const isPythonMarkdown = flavor.dialect === "python-markdown";
  const processor = remark()
    .use(remarkGfm, { tablePipeAlign: false })
    .data("settings", {
      bullet: "-",
      rule: "-",
      listItemIndent: isPythonMarkdown ? "tab" : "one",
      join: isPythonMarkdown ? [pythonMarkdownJoin] : [],
      handlers: { ...phrasingHandlers(flavor), ...blockHandlers(flavor) },
    })
    .freeze();
  return (children) => processor.stringify({ type: "root", children });
}

export function toMarkdown(children: RootContent[], flavor: Flavor): string {
  const write = writers.get(flavor) ?? createWriter(flavor);
  writers.set(flavor, write);
  return write(children);
}
