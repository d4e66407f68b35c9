import { describe, expect, test } from "vitest";
import { text } from "./support/files.js";
import { compare, document } from "./support/library.js";
import { deadLinks, headings } from "./support/markdown.js";

const namesIn = (page = "") =>
  headings(page)
    .flatMap((title) => /^#+ (?:Class|Function|Method) (.*)/.exec(title)?.[1] ?? [])
    .join(" ");
const breaks = async (...given) =>
  (await compare(...given)).changes.filter(({ breaking }) => breaking).map(({ name }) => name);

const FILES = {
  "pkg/__init__.py": "from .core import helper, Boat",
  "pkg/core.py": text`
    def helper(): ...
    def inner(): ...
    def _hook(): "Hook."
    class Boat:
        "Boat."
        class Meta: ...
        def cross(self): "Cross."
        def _moor(self): "Moor."
    class Ferry(Boat): ...`,
  "pkg/extra.py": "def spare(): ...",
  "pkg/_logs.py": "import os\ndef emit(): ...\ndef other(): ...\ndef _flush(): ...",
};

describe("exclude and include", () => {
  test.each([
    [{ exclude: ["pkg.core.helper"] }, "inner Boat Boat.Meta Boat.cross Ferry"],
    [{ exclude: ["pkg.helper", "*.Meta"] }, "inner Boat Boat.cross Ferry"],
    [{ exclude: ["pkg.Boat.*"] }, "helper inner Boat Ferry"],
    [
      { include: ["pkg.core._hook", "pkg.Boat._moor"] },
      "helper inner _hook Boat Boat.Meta Boat.cross Boat._moor Ferry",
    ],
    [{ include: ["*._hook"], exclude: ["pkg.core._hook"] }, "helper inner Boat Boat.Meta Boat.cross Ferry"],
    [{ members: "exported" }, "helper Boat Boat.Meta Boat.cross"],
    [{ members: "exported", include: ["pkg.core.inner"] }, "helper inner Boat Boat.Meta Boat.cross"],
  ])("%j", async (options, expected) => {
    const { pages, warnings } = await document(FILES, options);
    expect([namesIn(pages["core.md"]), warnings, deadLinks(pages)]).toEqual([expected, [], []]);
    expect(pages["index.md"].includes("`helper`")).toBe(expected.includes("helper"));
  });

  test.each([["pkg.*"], ["pkg.core"]])(
    "%s names modules, and leaves what the package exports from them",
    async (pattern) => {
      const { pages } = await document(FILES, { exclude: [pattern] });
      expect([pages["core.md"], namesIn(pages["index.md"])]).toEqual([undefined, "helper Boat Boat.Meta Boat.cross"]);
    },
  );

  test.each([
    ["pkg._logs", "emit other"],
    ["pkg._logs.emit", "emit"],
  ])("including %s", async (pattern, expected) => {
    const { pages, warnings } = await document(FILES, { include: [pattern] });
    expect([namesIn(pages["_logs.md"]), warnings]).toEqual([expected, []]);
  });

  test("a pattern that matches nothing is named", async () => {
    expect((await document(FILES, { include: ["pkg._lgs"], exclude: ["*.Mta"] })).warnings).toEqual([
      'the exclude pattern "*.Mta" matches no module or object that would be documented',
      'the include pattern "pkg._lgs" matches no module or object that would be documented',
    ]);
  });

  test("a module with nothing exported has no page", async () => {
    expect((await document(FILES, { members: "exported" })).api.modules).toEqual(["pkg", "pkg.core"]);
  });

  test("coverage and the comparison go by the same rules", async () => {
    const options = { members: "exported", exclude: ["pkg.helper", "*.Meta"], include: ["*.Boat._moor"] };
    expect((await document(FILES, options)).api.coverage).toBe(100);
    const after = {
      "pkg/__init__.py": "from .core import Boat",
      "pkg/core.py": "class Boat:\n    def cross(self): ...",
    };
    expect(await breaks(FILES, after, options)).toEqual(["pkg.Boat._moor"]);
    expect(await breaks(FILES, after)).toEqual([
      "pkg.Boat.Meta",
      "pkg.core.Ferry",
      "pkg.core.inner",
      "pkg.extra",
      "pkg.helper",
    ]);
  });
});

describe("by default", () => {
  test("what another project puts in a shared namespace is not re-exported", async () => {
    const { pages, warnings } = await document({
      "pkg/ferry/__init__.py": "from pkg.other._keys import KEY\nfrom pkg.tools._rope import knot\ndef cross(): ...",
      "pkg/ferry/uses.py": "from pkg.other import moor",
      "pkg/tools/__init__.py": "",
      "pkg/tools/_rope.py": "def knot(): ...",
    });
    const all = Object.values(pages).join();
    expect([["KEY", "moor", "knot", "cross"].filter((name) => all.includes(name)), warnings]).toEqual([
      ["knot", "cross"],
      [],
    ]);
  });

  test("machinery is API only if it is documented or listed", async () => {
    const source = text`
      import logging
      from typing import TypeVar as V
      def _make(name):
          found = logging.getLogger(name)
          found.setLevel(1)
          return found
      journal = _make("a")
      Plain = V("Plain")
      Told = V("Told")
      """A kind of cargo."""
      TYPE_CHECKING = False
      key: str
      for key in "ab":
          leftover = key
      kept = 1`;
    const { all } = await document(source);
    expect(
      ["journal", "Plain", "Told", "TYPE_CHECKING", "leftover", "key: str", "kept"].filter((name) =>
        all.includes(name),
      ),
    ).toEqual(["Told", "kept"]);
    expect((await document(`${source}__all__ = ["journal"]`)).all).toContain("journal");
  });

  test("a package that marks its re-exports does not export what it only uses", async () => {
    const { pages } = await document({
      "pkg/__init__.py": "from ._impl import a as a, b, c\nb()",
      "pkg/_impl.py": "def a(): ...\ndef b(): ...\ndef c(): ...",
    });
    expect(namesIn(pages["index.md"])).toBe("a c");
  });

  test("a module of nothing but the project's imports exports them", async () => {
    const { pages } = await document({
      "pkg/__init__.py": "",
      "pkg/schema.py": "from __future__ import annotations\nfrom ._sql import Table",
      "pkg/other.py": "import os\nfrom ._sql import Column",
      "pkg/_sql.py": "class Table: ...\nclass Column: ...",
    });
    expect([namesIn(pages["schema.md"]), namesIn(pages["other.md"])]).toEqual(["Table", ""]);
    expect(pages["schema.md"]).not.toContain("annotations");
  });

  test("a private package's exported modules have pages under the public name, and are compared there", async () => {
    const files = {
      "pkg/__init__.py": "from _pkg import hue\n__all__ = ['hue']",
      "_pkg/__init__.py": "",
      "_pkg/hue/__init__.py": '"""Colours."""\nclass Shade: ...',
      "_pkg/hue/mix.py": "def blend(): ...",
    };
    const { pages, warnings } = await document(files);
    expect([namesIn(pages["hue/index.md"]), namesIn(pages["hue/mix.md"]), warnings]).toEqual(["Shade", "blend", []]);
    expect(pages["hue/index.md"]).toContain("Colours.");
    expect(pages["hue/index.md"]).not.toContain("import Shade");
    expect(await breaks(files, { ...files, "_pkg/hue/mix.py": "" }, { source: ["pkg"] })).toEqual([
      "pkg.hue.mix.blend",
    ]);
  });

  test("__pdoc__ hides, shows and describes", async () => {
    const { pages, all } = await document({
      "pkg/__init__.py":
        'class K:\n    def a(self): ...\n    def _b(self): ...\n__pdoc__ = {"K.a": False, "K._b": "Told.", "old": False}',
      "pkg/old.py": "def f(): ...",
    });
    expect([namesIn(pages["index.md"]), pages["old.md"]]).toEqual(["K K._b", undefined]);
    expect(all).toContain("Told.");
  });
});
