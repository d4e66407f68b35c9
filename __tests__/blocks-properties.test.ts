// Blocks are written into people's own files. These tests hold, over generated pages, that nothing of theirs is lost.
import { compileSync } from "@mdx-js/mdx";
import fc from "fast-check";
import { format } from "prettier";
import remarkGfm from "remark-gfm";
import { expect, test } from "vitest";
import { structureOf } from "../src/blocks/structure.js";
import { run } from "../src/index.js";
import { escapeRegExp } from "../src/model/names.js";
import { OPTIONS } from "../src/options/table.js";
import { handWrittenPages, packages } from "./support/documents.js";
import { folder, read, readAll, write } from "./support/files.js";
import { FUZZ } from "./support/generators.js";
import { nodesOf, parse } from "./support/markdown.js";

/** Each case is several whole runs. */
const FEW = { ...FUZZ, numRuns: FUZZ.numRuns / 5 };
const FRONT_MATTER = /^\ufeff?---\s+title:.*\s+---/;
const flavors = fc.constantFrom(...OPTIONS.flavor.choices);

function project(file, text, source, flavor) {
  const root = folder({ "pkg/__init__.py": source, [file]: text });
  return { root, fill: () => run({ root, source: ["pkg"], layout: "none", flavor }), page: () => read(root, file) };
}

/** Matches a page that differs from the hand-written one only between its markers. */
function onlyBlocksDiffer({ kept, endMarker }) {
  return new RegExp(`^${kept.map(escapeRegExp).join(`[\\s\\S]*?${escapeRegExp(endMarker)}`)}$`);
}

test.each([
  ["README.md", false],
  ["docs/page.mdx", true],
])("%s keeps every byte outside its blocks, and a second run changes nothing", async (file, isMdx) => {
  const property = fc.asyncProperty(handWrittenPages({ isMdx }), packages, flavors, async (given, source, flavor) => {
    const { fill, page } = project(file, given.text, source, flavor);
    await fill();
    expect(page()).toMatch(onlyBlocksDiffer(given));
    expect(page()).not.toContain("Stale");
    expect((await fill()).changed).toEqual([]);
  });
  await fc.assert(property, FEW);
});

test("a page that has one kind of line end keeps to it", async () => {
  const property = fc.asyncProperty(handWrittenPages(), packages, async ({ text }, source) => {
    const { fill, page } = project("README.md", `${text}\n`.replace(/\r?\n/g, "\r\n"), source, "github");
    await fill();
    expect(page()).not.toMatch(/(?<!\r)\n|\r(?!\n)/);
  });
  await fc.assert(property, { ...FEW, numRuns: FEW.numRuns / 2 });
});

test("no docstring closes a block or opens one, and new docstrings leave nothing of the old", async () => {
  const markersIn = (text) =>
    nodesOf(parse(text.replace(FRONT_MATTER, "")), "html").filter(({ value }) => /^<!-- \/?pyapidoc/.test(value));
  const property = fc.asyncProperty(
    handWrittenPages(),
    packages,
    packages,
    flavors,
    async (given, old, now, flavor) => {
      const [edited, fresh] = [old, now].map((source) => project("README.md", given.text, source, flavor));
      await edited.fill();
      if (flavor === "github") expect(markersIn(edited.page())).toHaveLength(2 * (given.kept.length - 1));
      write(edited.root, { "pkg/__init__.py": now });
      await edited.fill();
      await fresh.fill();
      expect(edited.page()).toBe(fresh.page());
    },
  );
  await fc.assert(property, FEW);
});

test("a page has the comments and headings that another Markdown parser finds", () => {
  const pieces = ["", "", "", "Words.", "```", "````", "~~~", "```py", "  ```", "- ```", "> ```", "    ```", "- item"]
    .concat(["<div>", "<?php", "?>", "<![CDATA[", "]]>", "---", "## Title", "> # Quoted", "`", "``", "\\`"])
    // Only markdown-it lets indented code start right below a definition, so this one has an empty line.
    .concat("[a]: b\n\n")
    .concat(["", "Words ", "  ", "    ", "\t", "- ", "> ", "\\", "`"].map((before) => `${before}<!-- a -->`));
  const pages = fc.tuple(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), fc.constantFrom("\n", "\r\n", "\r"));
  let comments = 0;
  const property = fc.property(pages, ([lines, lineEnd]) => {
    const text = ["Start.", "", ...lines].join(lineEnd);
    const [found, tree] = [structureOf(text, "gfm", false), parse(text)];
    const starts = nodesOf(tree, "html").flatMap(({ position: { start, end } }) =>
      Array.from(text.slice(start.offset, end.offset).matchAll("<!-- a -->"), ({ index }) => start.offset + index),
    );
    expect(found.comments.map(({ start }) => start)).toEqual(starts);
    expect(found.headings.map(({ depth }) => depth)).toEqual(nodesOf(tree, "heading").map(({ depth }) => depth));
    comments += starts.length;
  });
  fc.assert(property, { ...FUZZ, numRuns: FUZZ.numRuns * 10 });
  expect(comments).toBeGreaterThan(FUZZ.numRuns);
});

test("a filled .mdx page compiles", async () => {
  const pages = handWrittenPages({ isMdx: true });
  const property = fc.asyncProperty(pages, packages, flavors, async ({ text }, source, flavor) => {
    const { fill, page } = project("docs/page.mdx", text.replace(FRONT_MATTER, ""), source, flavor);
    await fill();
    compileSync(page(), { remarkPlugins: [remarkGfm] });
  });
  await fc.assert(property, { ...FEW, numRuns: FEW.numRuns / 2 });
});

test.each([
  ["README.md", false],
  ["docs/page.mdx", true],
])("Prettier and pyapidoc do not rewrite each other in %s", async (file, isMdx) => {
  // Prettier does not know an MDX comment of several lines, and spoils it, whoever wrote it.
  const pages = handWrittenPages({ isMdx, containers: ["top"] }).filter(({ text }) => !(isMdx && /members/.test(text)));
  const property = fc.asyncProperty(pages, packages, flavors, async ({ text }, source, flavor) => {
    const { root, fill, page } = project(file, text, source, flavor);
    await fill();
    write(root, { [file]: await format(page(), { filepath: file }) });
    expect((await fill()).changed).toEqual([]);
  });
  await fc.assert(property, FEW);
});

test("a mistake anywhere stops the run at its line, before anything is written", async () => {
  const mistakes = fc.constantFrom(
    "<!-- pyapidoc: pkg.lanch -->",
    "<!-- pyapidoc: pkg.Boat members: [cross -->",
    "<!-- pyapidoc: pkg.Boat --><!-- /pyapidoc --><!-- /pyapidoc -->",
    "<!-- pyapidoc pkg.Boat -->",
  );
  const property = fc.asyncProperty(handWrittenPages(), handWrittenPages(), mistakes, async (good, bad, mistake) => {
    const above = `${bad.text}\n\n`;
    const source = "LIMIT = 1\ndef launch(): ...\nclass Boat:\n    def cross(self): ...\n";
    const root = folder({ "pkg/__init__.py": source, "README.md": good.text, "docs/bad.md": above + mistake });
    const before = readAll(root);
    await expect(run({ root })).rejects.toMatchObject({ file: "docs/bad.md", line: above.split("\n").length });
    expect(readAll(root)).toEqual(before);
  });
  await fc.assert(property, { ...FEW, numRuns: FEW.numRuns / 2 });
});
