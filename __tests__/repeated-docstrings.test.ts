import { expect, test } from "vitest";
import { text } from "./support/files.js";
import { document } from "./support/library.js";
import { deadLinks } from "./support/markdown.js";

const twice = (source) => ({ "pkg/__init__.py": "", "pkg/a.py": source, "pkg/b.py": source });

test("a name in a repeated docstring leads to what it means in each module", async () => {
  const moor = 'def moor():\n    "Takes a :class:`Rope`."\n';
  const { pages } = await document({
    "pkg/__init__.py": "",
    "pkg/a.py": `class Rope: ...\n${moor}`,
    "pkg/b.py": `from .c import Rope\n${moor}`,
    "pkg/c.py": "class Rope: ...",
  });
  expect(pages["a.md"]).toContain("Takes a [`Rope`](#class-rope).");
  expect(pages["b.md"]).toContain("Takes a [`Rope`](c.md#class-rope).");
});

test("a repeated footnote has an anchor on each page", async () => {
  const { pages } = await document(
    twice('def moor():\n    """Ties up.\n\n    See [1]_.\n\n    .. [1] A book.\n    """'),
  );
  expect(pages["b.md"]).toMatch(/See \[.*1.*\]\(#/);
  expect(deadLinks(pages)).toEqual([]);
});

test("a repeated relative reference starts from each class", async () => {
  const boat = (name) => `class ${name}:\n    "Boat.\\n\\nSee [how][.cross]."\n    def cross(self): ...\n`;
  const { all } = await document(boat("Ferry") + boat("Raft"));
  expect(all.match(/See \[how\].*/g)).toEqual(["See [how](#method-ferrycross).", "See [how](#method-raftcross)."]);
});

test("each signature gives its own types to a repeated list of parameters", async () => {
  const doc = '"Moors.\\n\\nArgs:\\n    rope: What holds."';
  const { all } = await document(text`
    def first(rope: int = 1): ${doc}
    def second(rope): ${doc}`);
  const [first, second] = all.match(/^- `rope`.*/gm);
  expect(first).toContain("int");
  expect(second).toBe("- `rope` — What holds.");
});

test("a repeated type leads to a class's own nested class, inherited or not, and else to the module's", async () => {
  const { all } = await document(text`
    class Rope: ...
    class Raft:
        def moor(self, rope: Rope): "Ties.\n\n:param rope: Holds."
    class Boat:
        class Rope: ...
        def moor(self, rope: Rope): "Ties.\n\n:param rope: Holds."
    class Ferry(Boat):
        def moor(self, rope: Rope): "Ties.\n\n:param rope: Holds."`);
  expect(all.match(/(?<=^- `rope`.*)#[\w-]+/gm)).toEqual(["#class-rope", "#class-boatrope", "#class-boatrope"]);
});
