import { expect, test } from "vitest";
import { folder } from "./support/files.js";
import { document } from "./support/library.js";

const CODE = "import a\n\n# begin\nclass K:\n    @b\n    def f(self):\n        go()\n# end\nlast = 1\n";

function including(docstring, files) {
  return document({ "pkg/__init__.py": `"""Top.\n\n${docstring}\n"""\n`, ...files });
}

test.each([
  [":lines: 1, 9-", "import a\nlast = 1"],
  [":pyobject: K.f", "@b\ndef f(self):\n    go()"],
  [":start-after: begin\n   :end-before: end", "class K:\n    @b\n    def f(self):\n        go()"],
  [":start-at: import\n   :end-at: begin", "import a\n\n# begin"],
])("literalinclude with %j", async (options, expected) => {
  const { all, warnings } = await including(`.. literalinclude:: ../use.py\n   ${options}`, { "use.py": CODE });
  expect(all).toContain(`Top.\n\n\`\`\`python\n${expected}\n\`\`\``);
  expect(warnings).toEqual([]);
});

test("a file is read in its own markup, and includes from its own folder", async () => {
  const { all } = await including(".. include:: docs/a.rst\n   :start-line: 1", {
    "docs/a.rst": "Cut.\nSee site_.\n\n.. _site: https://example.org\n.. include:: b.md",
    "docs/b.md": '<p align="center"><img src="https://example.org/a.png" alt="Logo"></p>\n\nA &amp; B <script>',
  });
  expect(all).toContain("See [site](https://example.org).\n\n![Logo](https://example.org/a.png)\n\nA & B \\<script>");
  expect(all).not.toContain("Cut.");
});

test("a file that includes itself shows once", async () => {
  const { all } = await including(".. include:: a.rst", { "pkg/a.rst": "Again.\n\n.. include:: a.rst\n".repeat(2) });
  expect(all.match(/Again/g)).toHaveLength(2);
});

test.each([
  ["gone.rst", "no such file"],
  ["a.rst\n   :start-after: absent", 'it does not hold "absent"'],
  ["../.git/config", ".git"],
  [`${folder({ "a.rst": "Secret." }).replaceAll("\\", "/")}/a.rst`, "outside"],
])("include %# gets a warning and no content", async (argument, cause) => {
  const { all, warnings } = await including(`.. include:: ${argument}`, {
    "pkg/a.rst": "Secret.",
    ".git/config": "Secret.",
  });
  expect(all).not.toContain("Secret");
  expect(warnings).toHaveLength(1);
  expect(warnings[0]).toContain("pkg/__init__.py:3");
  expect(warnings[0].split('": ')[1]).toContain(cause);
});
