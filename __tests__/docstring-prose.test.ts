import { describe, expect, test } from "vitest";
import { document, renderDocstring } from "./support/library.js";
import { deadLinks, headings, nodesOf, parse, shown } from "./support/markdown.js";

function cases(title, rows) {
  describe(title, () => {
    test.each(rows)("%j", async (docstring, expected = docstring) => {
      expect(await renderDocstring(docstring)).toBe(`${expected}\n`);
    });
  });
}

cases("Markdown", [
  ["Some **bold**, *slanted*, ~~struck~~ and `code`, in snake_case [1]."],
  ["A [link](https://example.org/a_b) and ![a picture](https://example.org/p.png)."],
  [
    "See https://example.org/a_(b), or (https://example.org/c).",
    "See [https://example.org/a\\_(b)](https://example.org/a_%28b%29), or (<https://example.org/c>).",
  ],
  ["[A][x] and [x].\n\n[x]: https://example.org", "[A](https://example.org) and [x](https://example.org)."],
  ["1. one\n2. two\n   - inner"],
  ["Steps:\n- one\nwrapped\n- two", "Steps:\n\n- one wrapped\n- two"],
  ["| a | b |\n|:-:|--:|\n| `x | y` | z |", "| a | b |\n| :-: | -: |\n| `x \\| y` | z |"],
  ["The [parent frame][frame-objects].", "The parent frame."],
  ["> [!TIP]\n> Quoted."],
  ['!!! danger "Hot"\n    Very.\n\nAfter.', "> [!CAUTION]\n> **Hot:** Very.\n\nAfter."],
  ["Run:\n\n    x = f(1)", "Run:\n\n```python\nx = f(1)\n```"],
  ["Run:\n\n    :::bash\n    ls *", "Run:\n\n```bash\nls *\n```"],
  ["````md\n```\nArgs:\n```\n````"],
  ["Cost $x_1$ and\n\n$$\na < b\n$$", "Cost $`x_1`$ and\n\n```math\na < b\n```"],
  ["See [the guide](../guide.md) and [above](#top).", "See the guide (`../guide.md`) and above."],
]);

cases("reST", [
  ["``a`b`` and :samp:`x` and :odd:`y` and :ref:`the intro <intro>`.", "`` a`b `` and `x` and `y` and the intro."],
  [":pep:`8`, H\\ :sub:`2`", "[PEP 8](https://peps.python.org/pep-0008/), H<sub>2</sub>"],
  [
    "Python_ and `two words`_ and `lost`_ and class_.\n\n.. _Python: https://python.org\n.. _two words: Python_",
    "[Python](https://python.org) and [two words](https://python.org) and lost and class\\_.",
  ],
  ["Shell ::\n\n    ls *.py\n\nDone.", "Shell\n\n```\nls *.py\n```\n\nDone."],
  [".. code-block:: yaml\n   :caption: Setup\n\n   a: *b", "**Setup**\n\n```yaml\na: *b\n```"],
  [".. warning:: One\n   two.\n\n   Three.", "> [!WARNING]\n> One two.\n>\n> Three."],
  ["- Item.\n\n  .. note:: Nested.", "- Item.\n\n  **Note:** Nested."],
  [
    ".. versionadded:: 1.2\n.. versionchanged:: 2.0\n   Faster.",
    "Added in version 1.2.\n\nChanged in version 2.0: Faster.",
  ],
  [".. math ::\n\n   a^2\n\n   b_1", "```math\na^2\n```\n\n```math\nb_1\n```"],
  ["The `\\frac{a}{b}` of `\\d+`.", "The $`\\frac{a}{b}`$ of `\\d+`."],
  ["term\n    Its meaning.\nother : kind\n    More.", "- **term** — Its meaning.\n- **other** (kind) — More."],
  ["#. one\n#. two", "1. one\n2. two"],
  ["=== ===\nA   B\n=== ===\n1   *x*\n    y\n=== ===", "| A | B |\n| - | - |\n| 1 | *x* y |"],
  ["+---+---+\n| A | B |\n+===+===+\n| 1 | 2 |\n+---+---+", "| A | B |\n| - | - |\n| 1 | 2 |"],
  ["+---+---+\n| spans |\n+---+---+", "```\n+---+---+\n| spans |\n+---+---+\n```"],
  [".. list-table::\n   :header-rows: 1\n\n   * - A\n     - B\n   * - 1\n     - 2", "| A | B |\n| - | - |\n| 1 | 2 |"],
  [".. image:: https://example.org/p.png\n   :alt: Plot", "![Plot](https://example.org/p.png)"],
  ["Seen.\n\n.. a comment\n   that goes on", "Seen."],
  [".. odd:: Its argument\n\n   Its content.", "**Odd:** Its argument\n\nIts content."],
  ["|name| is.\n\n.. |name| replace:: *It*", "*It* is."],
  ["| one\n| two", "one\\\ntwo"],
  ["Both ``a` and ``b`` are, and `c`` too.", "Both `a` and `b` are, and `c` too."],
  ["A ``quoted'' word and ``x``.", "A “quoted” word and `x`."],
]);

cases("epytext", [
  ["C{{a: 1}}, I{B{both}}, M{x^2}, E{lb}, S{alpha}, C{L{x}}", "`{a: 1}`, ***both***, $`x^2`$, {, α, `x`"],
  [
    "U{The\nsite<https://example.org/\n  a>} or U{example.org}",
    "[The site](https://example.org/a) or [example.org](http://example.org)",
  ],
  ["Of C{x}:\n  - one\n    more\n  - two", "Of `x`:\n\n- one more\n- two"],
  ["Title\n=====\n  Its I{text}.", "### Title\n\nIts *text*."],
]);

cases("doctests", [
  ["Try:\n>>> a *b*\n<x>\n\n>>> 2\n\nDone.", "Try:\n\n```pycon\n>>> a *b*\n<x>\n\n>>> 2\n```\n\nDone."],
  ["- Item:\n\n  >>> 1", "- Item:\n\n  ```pycon\n  >>> 1\n  ```"],
  [">>> class A:\n...     pass\n>>> pass\n>>> secret", "```pycon\n>>> class A:\n...     pass\n```"],
]);

test.each([
  "Takes *args and **kwargs, a*b*c, __init__ and __a__, x_ and _private.",
  "A list<int>, <b>bold</b>, <!-- c -->, <script>alert(1)</script> &amp; a | b.",
  String.raw`In C:\temp, C:\_x\*.txt and \\host\share, match \d+\.`,
  "Pay $5 or $6 to $HOME/$USER.",
  "Wave ~~~~ and ~5 to ~6.",
  "~~~~",
  "```python and no end",
  "#1 is a[i](x), m[i][j] and [0, 1](closed).",
  "The set E{x} and :smile: too!",
  "2021. A year",
  "> ::",
  "+",
])("%j reads as typed", async (docstring) => {
  const rendered = await renderDocstring(docstring);
  expect(shown(rendered)).toBe(docstring);
  expect(nodesOf(parse(rendered), "html", "emphasis", "strong", "link", "delete", "code", "heading", "list")).toEqual(
    [],
  );
});

test.each([
  "[x](javascript:alert(1))",
  "`x <javascript:alert(1)>`_",
  "U{x<javascript:alert(1)>}",
  "![x](data:text/html,y)",
  "x_\n\n.. _x: JavaScript:y",
])("%j is no link", async (docstring) => {
  const rendered = await renderDocstring(docstring);
  expect(nodesOf(parse(rendered), "link", "image")).toEqual([]);
  expect(shown(rendered)).toMatch(/^x \(/);
});

test("headings sit below their object's, and an unclosed fence does not swallow the next object", async () => {
  const { all } = await document(
    'class K:\n    def f(self):\n        """# One\n\n        ## Two\n\n        ```\n        open"""\n    def g(self): ...',
  );
  expect(headings(all).slice(1)).toEqual(["## Class K", "### Method K.f", "#### One", "##### Two", "### Method K.g"]);
});

test("footnotes stay under their object, with anchors of their own", async () => {
  const definition = (name) =>
    `def ${name}():\n    """As in [1]_ and [2]_.\n\n    .. [1] A book,\n       page 3.\n    """\n`;
  const { pages } = await document(definition("f") + definition("F"));
  expect(pages["index.md"]).toContain(
    'As in [\\[1\\]](#note--f-1) and [2].\n\n- <a id="note--f-1"></a>[1] A book, page 3.\n\n## Function `F`',
  );
  expect(pages["index.md"]).toContain("[\\[1\\]](#note--f-1--2)");
  expect(deadLinks(pages)).toEqual([]);
});
