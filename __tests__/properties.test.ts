import { compileSync } from "@mdx-js/mdx";
import fc from "fast-check";
import remarkGfm from "remark-gfm";
import { expect, test } from "vitest";
import { paragraph } from "../src/docstring/nodes.js";
import { parseDocstring } from "../src/docstring/parse.js";
import { parseSummary, summarise } from "../src/docstring/summary.js";
import { extractModule } from "../src/extract/extract.js";
import { StatementTree } from "../src/extract/statement-tree.js";
import { checkBlocks } from "../src/extract/syntax/blocks.js";
import { loadParser, parseIfSound } from "../src/extract/syntax/parser.js";
import { scan } from "../src/extract/syntax/scan.js";
import { FLAVORS } from "../src/markdown/flavors.js";
import { toMarkdown } from "../src/markdown/write.js";
import { inHandWrittenPage } from "../src/markdown/write-phrasing.js";
import { sectionBlocks } from "../src/render/sections.js";
import { docstrings, FUZZ, pythonModules, pythonSoup } from "./support/generators.js";
import { nodesOf, parse, shown } from "./support/markdown.js";
import { TEXT_PLACES, texts } from "./support/text-places.js";

await loadParser();
const OPTIONS = { nested: false, imports: false, plugin: false };
const NEXT = { type: "heading", depth: 1, children: [{ type: "text", value: "Next" }] };

const foreignHtml = (tree) => nodesOf(tree, "html").filter(({ value }) => !/^(<\/?span>|<!---->|<br \/>)$/.test(value));

function render(docstring, flavor = FLAVORS.github, parameters = "list", style = "auto") {
  const sections = parseDocstring(docstring, { style, resolve: () => undefined, anchor: () => undefined });
  return toMarkdown([...sectionBlocks(sections, { parameters }), NEXT], flavor);
}

test("any docstring keeps its words, brings no HTML and stays inside its section", () => {
  const property = fc.property(docstrings, fc.constantFrom("list", "table"), (docstring, parameters) => {
    const markdown = render(docstring, FLAVORS.github, parameters);
    const tree = parse(markdown);
    // A word may also become the language of a fence or the address of a link, and a comment hides its own.
    const kept = [shown(markdown), ...nodesOf(tree, "code", "link").map(({ lang, url }) => lang ?? url)]
      .join(" ")
      .toLowerCase();
    const mayHide = /^[\s>|:*+\d.-]*\.\.(?: |$)|: +\.\.(?: |$)|\]\(#|(?:```|~~~).*[{=]/m.test(
      docstring.replace(/\.\. (?:note|math)::/g, ""),
    );
    expect(mayHide ? [] : (docstring.match(/qw\d+z/g) ?? []).filter((word) => !kept.includes(word))).toEqual([]);
    expect(tree.children.at(-1)).toMatchObject(NEXT);
    expect(foreignHtml(tree)).toEqual([]);
  });
  fc.assert(property, FUZZ);
});

test("any Markdown docstring brings no HTML and stays inside its section", () => {
  const property = fc.property(docstrings, (docstring) => {
    const tree = parse(render(docstring, FLAVORS.github, "list", "markdown"));
    expect(tree.children.at(-1)).toMatchObject(NEXT);
    expect(foreignHtml(tree)).toEqual([]);
  });
  fc.assert(property, FUZZ);
});

test("any docstring compiles as MDX with nothing to run", () => {
  const visit = (node) => {
    expect(node.type).not.toMatch(/^mdx/);
    node.children?.forEach(visit);
  };
  fc.assert(
    fc.property(
      docstrings,
      fc.constantFrom("auto", "markdown"),
      (docstring, style) =>
        void compileSync(render(docstring, FLAVORS.docusaurus, "list", style), {
          remarkPlugins: [remarkGfm, () => visit],
        }),
    ),
    FUZZ,
  );
});

const placedTexts = fc.tuple(texts, fc.constantFrom(...Object.values(TEXT_PLACES))).map(([text, place]) => place(text));

test("any text reads back as itself, wherever it stands", () => {
  const property = fc.property(placedTexts, ([blocks, text]) => {
    const markdown = toMarkdown(blocks, FLAVORS.github);
    expect(shown(markdown.replace(/^x\\\n/, "x \\\n"))).toBe(text);
    expect(foreignHtml(parse(markdown)).filter(({ value }) => !/^<\/?code>$/.test(value))).toEqual([]);
  });
  fc.assert(property, { ...FUZZ, numRuns: FUZZ.numRuns * 3 });
});

test("any text is text in MDX, wherever it stands", () => {
  const property = fc.property(placedTexts, ([blocks]) => {
    const visit = (node) => {
      if (node.name !== "code") expect(node.type).not.toMatch(/^mdx/);
      node.children?.forEach(visit);
    };
    compileSync(toMarkdown(blocks, FLAVORS.docusaurus), { remarkPlugins: [remarkGfm, () => visit] });
  });
  fc.assert(property, FUZZ);
});

test("no text gives Python-Markdown a list of attributes, a tag or a definition", () => {
  const property = fc.property(placedTexts, ([blocks]) => {
    const markdown = toMarkdown(blocks, FLAVORS.mkdocs).replace(/<\/?code>/g, "");
    expect(markdown).not.toMatch(/\]:/);
    expect(markdown.replace(/\\./g, "")).not.toMatch(/\{|<\S/);
  });
  fc.assert(property, { ...FUZZ, numRuns: FUZZ.numRuns * 3 });
});

test("brackets in a block do not take up the link definitions of the page around it", () => {
  const markdown = toMarkdown([paragraph("A list[int].")], inHandWrittenPage(FLAVORS.github));
  expect(shown(`${markdown}\n[int]: https://example.org/int\n`)).toBe("A list[int].");
});

/** Each statement as its line and, for a block, what is in its bodies. */
function shapeOfTree(block) {
  return block.namedChildren
    .filter((node) => !node.isExtra)
    .map((node) => {
      const statement = node.childForFieldName("definition") ?? node;
      const holders = [statement, ...statement.namedChildren.filter(({ type }) => type.endsWith("_clause"))];
      const bodies = holders.flatMap((holder) => holder.namedChildren.filter(({ type }) => type === "block"));
      return [node.startPosition.row + 1, ...bodies.map(shapeOfTree)];
    });
}

function shapeOfPieces(body, pieces) {
  return body.map((piece) => [
    piece.line.row,
    ...(piece.word ? [piece, ...piece.clauses] : []).map((block) => shapeOfPieces(pieces.bodyOf(block), pieces)),
  ]);
}

test("the scan finds the same statements as a parse of the whole text", () => {
  let compared = 0;
  const property = fc.property(pythonModules, fc.boolean(), (source, nested) => {
    expect(extractModule(source, { ...OPTIONS, nested }).problems).toEqual([]);
    const whole = parseIfSound(source);
    if (!whole) return;
    const scanned = scan(source);
    checkBlocks(scanned);
    const pieces = new StatementTree(scanned);
    // A statement after a semicolon has the line on which the first starts.
    const withoutSemicolons = (shape) => (source.includes("; z") ? JSON.stringify(shape).replace(/\d+/g, "") : shape);
    expect(withoutSemicolons(shapeOfPieces(pieces.all(), pieces))).toEqual(
      withoutSemicolons(shapeOfTree(whole.rootNode)),
    );
    whole.delete();
    compared++;
  });
  fc.assert(property, FUZZ);
  expect(compared).toBeGreaterThan(FUZZ.numRuns / 2);
});

test("any text gives a module, and what precedes an error is never lost", () => {
  const property = fc.property(pythonSoup, (soup) => {
    const module = extractModule(`def first(): ...\n${soup}`, OPTIONS);
    expect(module.body[0]).toMatchObject({ name: "first" });
    expect(module.state === "whole" || module.problems.length > 0).toBe(true);
  });
  fc.assert(property, FUZZ);
});

test("a summary is the same whether or not its sentence is parsed", () => {
  const words = [
    "the",
    "a boat",
    "Boat",
    "size_hint()",
    "etc.",
    "e.g.",
    "(it)",
    "-",
    "'a'",
    "2",
    "in 2",
    "done.",
    "`x`",
  ];
  const parts = fc.array(fc.tuple(fc.constantFrom(" ", " ", " ", "\n", "\n\n"), fc.constantFrom(...words)));
  const sentences = fc
    .tuple(fc.constantFrom("Return", "A", "Added", "Returns"), parts, fc.constantFrom(" them.", " them. Then", ""))
    .map((pieces) => pieces.flat(2).join(""));
  const property = fc.property(sentences, fc.constantFrom("auto", "markdown"), (text, style) => {
    expect(summarise(text, style)).toEqual(parseSummary(text, style));
  });
  fc.assert(property, { ...FUZZ, numRuns: FUZZ.numRuns * 5 });
});
