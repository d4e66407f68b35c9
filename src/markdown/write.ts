import type { RootContent } from "mdast";
import { gfmStrikethroughToMarkdown } from "mdast-util-gfm-strikethrough";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import type { Flavor } from "./flavors.js";
import { blockHandlers, pythonMarkdownJoin } from "./write-blocks.js";
import { PhrasingWriter } from "./write-phrasing.js";

type Writer = (children: RootContent[]) => string;

const writers = new Map<Flavor, Writer>();

function createWriter(flavor: Flavor): Writer {
  const isPythonMarkdown = flavor.dialect === "python-markdown";
  const phrasing = new PhrasingWriter(flavor);
  // The whole of remark would also load its parser at every start.
  const processor = unified()
    .use(remarkStringify)
    .data("toMarkdownExtensions", [gfmStrikethroughToMarkdown()])
    .data("settings", {
      bullet: "-",
      rule: "-",
      listItemIndent: isPythonMarkdown ? "tab" : "one",
      join: isPythonMarkdown ? [pythonMarkdownJoin] : [],
      handlers: { ...phrasing.handlers, ...blockHandlers(flavor, phrasing) },
    })
    .freeze();
  return (children) => processor.stringify({ type: "root", children });
}

export function toMarkdown(children: RootContent[], flavor: Flavor): string {
  const write = writers.get(flavor) ?? createWriter(flavor);
  writers.set(flavor, write);
  return write(children);
}
