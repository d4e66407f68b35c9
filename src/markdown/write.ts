import type { RootContent } from "mdast";
import { remark } from "remark";
import remarkGfm from "remark-gfm";
import type { Flavor } from "./flavors.js";
import { blockHandlers, pythonMarkdownJoin } from "./write-blocks.js";
import { PhrasingWriter } from "./write-phrasing.js";

type Writer = (children: RootContent[]) => string;

const writers = new Map<Flavor, Writer>();

function createWriter(flavor: Flavor): Writer {
  const isPythonMarkdown = flavor.dialect === "python-markdown";
  const phrasing = new PhrasingWriter(flavor);
  const processor = remark()
    .use(remarkGfm)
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
