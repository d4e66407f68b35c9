import { describe, expect, test } from "vitest";
import { fixture, folder, readAll, write } from "../support/files.js";
import { collapse, deadLinks, nodesOf, parse, shown } from "../support/markdown.js";
import { cli } from "../support/process.js";

describe.each(["docs.json", "conventions.json"])("%s", (file) => {
  test.each(fixture(file))("$id", async ({ files, args = [], shows, hides, code = [] }) => {
    const root = folder(files);
    expect((await cli(root, "out", "--source", "pkg", ...args)).status).toBe(0);
    const pages = readAll(root, "out");
    const visible = Object.values(pages).map(shown).join(" ");
    const inCode = Object.values(pages).flatMap((page) =>
      nodesOf(parse(page), "code", "inlineCode").map(({ value }) => collapse(value)),
    );
    for (const part of shows) expect(visible).toContain(collapse(part));
    for (const part of hides) expect(visible).not.toContain(collapse(part));
    for (const part of code) expect(inCode.join("\0")).toContain(collapse(part));
    expect(deadLinks(pages)).toEqual([]);
  });
});

test.each(fixture("diff.json"))("diff.json: $id", async ({ before, after, breaking }) => {
  const root = folder();
  write(`${root}/before`, before);
  write(`${root}/after`, after);
  const { status, stdout } = await cli(root, "diff", "before", "after", "--format", "json");
  const reported = JSON.parse(stdout).changes.filter((change) => change.breaking);
  const covering = reported.map(
    ({ name }) => breaking.find((expected) => `${name}.`.startsWith(`${expected}.`)) ?? name,
  );
  expect(status).toBe(0);
  expect([...new Set(covering)]).toEqual(breaking);
});
