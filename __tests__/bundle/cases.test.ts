import { describe, expect, test } from "vitest";
import { testPageCases } from "../support/cases.js";
import { fixture, folder, write } from "../support/files.js";
import { cli } from "../support/process.js";

testPageCases("docs.json");
testPageCases("conventions.json");
testPageCases("import-time.json");

describe.each(["diff.json", "verdicts.json"])("%s", (file) => {
  test.each(fixture(file))("$id", async ({ before, after, either = [], ...expected }) => {
    const root = folder();
    write(`${root}/before`, before);
    write(`${root}/after`, after);
    const { status, stdout } = await cli(root, "diff", "before", "after", "--format", "json");
    expect(status).toBe(0);
    const { changes } = JSON.parse(stdout);
    // A name stands for its members too.
    const reported = (verdicts, names) => [
      ...new Set(
        changes
          .filter((change) => verdicts.some((verdict) => change[verdict]))
          .map(({ name }) => names.find((outer) => `${name}.`.startsWith(`${outer}.`)) ?? name),
      ),
    ];
    expect(reported(["breaking", "risky"], either)).toEqual(expect.arrayContaining(either));
    for (const verdict of ["breaking", "risky"].filter((key) => key in expected)) {
      const names = reported([verdict], [...expected[verdict], ...either]);
      expect(names.filter((name) => !either.includes(name))).toEqual(expected[verdict]);
    }
  });
});
