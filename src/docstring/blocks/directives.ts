import { admonition, capitalise, deprecation, introduced, isAdmonition } from "../admonitions.js";
import { MARKDOWN_TARGET, NOTE, TARGET } from "../definitions.js";
import { crossReference, image } from "../inline/references.js";
import { codeText, dedent, hanging, indentedEnd, joinLines, runEnd, skipBlank } from "../lines.js";
import { asPhrasing, type Block, code, type Inline, ledBy, list, paragraph, strong, table } from "../nodes.js";
import { type BlockRule, normaliseLabel, type Reader } from "../reader.js";
import { codeIn } from "./code.js";
import { looksLikePython } from "./statements.js";

interface Directive {
  name: string;
  argument: string;
  options: Map<string, string>;
  body: string[];
}

type DirectiveRule = (directive: Directive, reader: Reader) => Block[];

// A single colon is a slip that would turn a note into a comment, and so hide it.
export const DIRECTIVE =
  /^\.\. +(?:\|[^|]+\| +)?(?:(\w[\w:.+-]*?) ?::|(note|warning|deprecated|version\w+|todo|math|seealso|code-block):)(?: *(.*))?$/i;
const OPTION = /^:([\w-]+):(?: +(.*))?$/;
const VERSION_LEADS: Record<string, string> = {
  versionadded: "Added in",
  versionchanged: "Changed in",
  versionremoved: "Removed in",
};

const content: DirectiveRule = ({ argument, body }, reader) => reader.blocks(argument ? [argument, ...body] : body);

function captioned(caption: string | undefined, blocks: Block[], reader: Reader): Block[] {
  return caption ? [paragraph(strong(reader.inline(caption))), ...blocks] : blocks;
}

const sourceCode: DirectiveRule = ({ name, argument, options, body }, reader) => {
  const isLanguage = /^[\w+#.-]*$/.test(argument);
  const named = /code/.test(name) && name !== "testcode" && isLanguage ? argument.toLowerCase() : "";
  const language =
    named.replace(/^(?:none|text)$/, "text") ||
    (name === "testoutput" ? "text" : /code-?block|^code$/.test(name) ? undefined : "python");
  return captioned(options.get("caption"), codeIn(isLanguage ? body : [argument, ...body], language), reader);
};

const versionNote: DirectiveRule = ({ name, argument, body }, reader) => {
  const [, version, rest = ""] = /^(v?\d\S*?)[.,:]?(?:\s+(.*))?$/.exec(argument) ?? [];
  const blocks = reader.blocks([version ? rest : argument, ...body]);
  if (name === "deprecated") return [deprecation(version, blocks)];
  return introduced(`${VERSION_LEADS[name]} version ${version ?? ""}`.replace(/ in version $/, ""), blocks);
};

const listTable: DirectiveRule = (directive, reader) => {
  const blocks = reader.blocks(directive.body);
  const [outer] = blocks;
  const cellsOf = (row: Block[]): (Inline[] | undefined)[] =>
    row.length === 1 && row[0]?.type === "list"
      ? row[0].children.map((cell) => asPhrasing(cell.children as Block[]))
      : [undefined];
  const rows =
    blocks.length === 1 && outer?.type === "list"
      ? outer.children.map((row) => cellsOf(row.children as Block[]))
      : [[undefined]];
  const header = Number(directive.options.get("header-rows")) > 0 ? [] : [[]];
  return captioned(
    directive.argument,
    rows.flat().includes(undefined) ? blocks : [table([...header, ...rows])],
    reader,
  );
};

const nameList: DirectiveRule = ({ argument, body }, reader) => {
  const items = [argument, ...body].map((line) => line.trim()).filter(Boolean);
  return items.length > 0
    ? [list(items.map((item) => [paragraph(/\s/.test(item) ? reader.inline(item) : crossReference(reader, item))]))]
    : [];
};

const RULES: [RegExp, DirectiveRule][] = [
  [/^(?:code|code-?block|sourcecode|testcode|testoutput|ipython|jupyter-execute)$/, sourceCode],
  [/^doctest$/, content],
  [/^(?:versionadded|versionchanged|versionremoved|deprecated)$/, versionNote],
  [
    /^math$/,
    ({ argument, body }) =>
      codeText([argument, ...body])
        .split(/\n{2,}/)
        .filter(Boolean)
        .map((value) => ({ type: "math", value })),
  ],
  [
    /^(?:image|figure)$/,
    ({ argument, options, body }, reader) => [
      paragraph(image(reader, argument, options.get("alt") ?? "")),
      ...reader.blocks(body),
    ],
  ],
  [/^admonition$/, ({ argument, body }, reader) => [admonition("note", reader.blocks(body), argument || undefined)]],
  [
    /^(?:rubric|topic|sidebar|table|tab|tab-item|dropdown|centered)$/,
    ({ argument, body }, reader) => captioned(argument, reader.blocks(body), reader),
  ],
  [/^list-table$/, listTable],
  [/^(?:autosummary|toctree)$/, nameList],
  [
    /^(?:raw|parsed-literal|csv-table|graphviz|digraph)$/,
    ({ name, argument, body }, reader) =>
      captioned(name === "raw" ? "" : argument, codeIn(body, name === "raw" ? argument : ""), reader),
  ],
  [/^(?:only|container|rst-class|cssclass|epigraph|highlights|compound)$/, ({ body }, reader) => reader.blocks(body)],
  // These steer Sphinx and show nothing.
  [
    /^(?:currentmodule|module|highlight|index|contents|default-role|role|tabularcolumns|testsetup|testcleanup|replace|unicode)$/,
    () => [],
  ],
];

const unknown: DirectiveRule = ({ name, argument, options, body }, reader) => {
  const subject = /^[\w.~]+(?:\(.*\))?$/.test(argument) ? crossReference(reader, argument) : reader.inline(argument);
  const settings = [...options].filter(([, value]) => value).map(([key, value]) => [" ", code(`${key}: ${value}`)]);
  return [
    paragraph(strong(`${capitalise(name)}${argument ? ":" : ""}`), argument && " ", subject, settings),
    ...(looksLikePython(body) ? codeIn(body) : reader.blocks(body)),
  ];
};

function readDirective(name: string, argument: string, below: string[]): Directive {
  const options = new Map<string, string>();
  let start = 0;
  for (let option = OPTION.exec(below[0] ?? ""); option; option = OPTION.exec(below[start] ?? "")) {
    const end = runEnd(below, start + 1, (line) => !line.startsWith(" "));
    options.set(option[1] ?? "", joinLines([option[2] ?? "", ...below.slice(start + 1, end)]));
    start = end;
  }
  return { name: name.toLowerCase().replace(/^py:/, ""), argument, options, body: dedent(below.slice(start)) };
}

/** Footnotes and citations stay where they stand: GitHub's own would move them to the foot of the page. */
export const notes: BlockRule = (lines, index, reader) => {
  const items: Block[][] = [];
  let end = index;
  for (let start = index, note = NOTE.exec(lines[start] ?? ""); note; note = NOTE.exec(lines[start] ?? "")) {
    end = indentedEnd(
      lines,
      runEnd(lines, start + 1, (line) => /^(?:\.\. |\[\^|>>>)/.test(line)),
    );
    const label = note[1] ?? note[3] ?? "";
    const id = reader.notes.get(normaliseLabel(label));
    const anchor: Inline | undefined = id ? { type: "html", value: `<a id="${id}"></a>` } : undefined;
    const below = lines.slice(start + 1, end);
    // Citations are indented at whim, and hold one paragraph.
    const text = below.includes("")
      ? hanging(note[2] ?? note[4] ?? "", below)
      : [joinLines([note[2] ?? note[4] ?? "", ...below])];
    const blocks = text.length === 1 ? [paragraph(reader.inline(text[0] ?? ""))] : reader.blocks(text);
    items.push(ledBy([anchor, `[${label.replace(/^#(?=.)/, "")}]`], " ", blocks));
    start = skipBlank(lines, end);
  }
  return items.length > 0 ? { nodes: [list(items)], end } : undefined;
};

/** What reST starts with two dots: directives, and the link targets and comments that show nothing. */
export const explicitMarkup: BlockRule = (lines, index, reader) => {
  const line = lines[index] ?? "";
  if (MARKDOWN_TARGET.test(line)) return { nodes: [], end: index + 1 };
  if (!/^\.\.(?: |$)/.test(line) && !TARGET.test(line)) return undefined;
  let end = indentedEnd(lines, index + 1);
  const [, proper, slipped, argument = ""] = DIRECTIVE.exec(line) ?? [];
  const name = proper ?? slipped;
  if (!name) return { nodes: [], end: line === ".." && !lines[index + 1] ? index + 1 : end };
  // At the start of a docstring the content has lost its indentation.
  if (end === index + 1 && (index === 0 || !argument)) end = runEnd(lines, end, (next) => next.startsWith(".. "));
  const directive = readDirective(name, argument, dedent(lines.slice(index + 1, end)));
  const rule = RULES.find(([pattern]) => pattern.test(directive.name))?.[1];
  if (rule) return { nodes: rule(directive, reader), end };
  if (!isAdmonition(directive.name)) return { nodes: unknown(directive, reader), end };
  return { nodes: [admonition(directive.name, content(directive, reader))], end };
};
