import { expect, test } from "vitest";
import { testPageCases } from "../support/cases.js";
import { fixture, folder, write } from "../support/files.js";
import { cli } from "../support/process.js";

testPageCases("docs.json");
testPageCases("conventions.json");
testPageCases("import-time.json");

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
