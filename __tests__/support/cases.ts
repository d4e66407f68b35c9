import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { fixture, folder, readAll } from "./files.js";
import { collapse, deadLinks, nodesOf, parse, shown } from "./markdown.js";
import { cli } from "./process.js";

export const toHtml = (markdown) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });

/** A test for each case of a fixture: what the pages of its files must show, hide, show as code, and match as HTML. */
export function testPageCases(file) {
  test.each(fixture(file))(`${file}: $id`, async (given) => {
    const { files, args = [], shows, hides, code = [], html = [], not_html: notHtml = [] } = given;
    const root = folder(files);
    expect((await cli(root, "out", "--source", "pkg", ...args)).status).toBe(0);
    const pages = readAll(root, "out");
    const visible = Object.values(pages).map(shown).join(" ");
    const inCode = Object.values(pages).flatMap((page) =>
      nodesOf(parse(page), "code", "inlineCode").map(({ value }) => collapse(value)),
    );
    const markup = collapse(Object.values(pages).map(toHtml).join(" "));
    for (const part of shows) expect(visible).toContain(collapse(part));
    for (const part of hides) expect(visible).not.toContain(collapse(part));
    for (const part of code) expect(inCode.join("\0")).toContain(collapse(part));
    for (const pattern of html) expect(markup).toMatch(new RegExp(pattern));
    for (const pattern of notHtml) expect(markup).not.toMatch(new RegExp(pattern));
    expect(deadLinks(pages)).toEqual([]);
  });
}
