import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Parser } from "web-tree-sitter";
import { extractModule } from "../src/extract/extract.js";
import { loadParser } from "../src/extract/syntax/parser.js";
import { text } from "./support/files.js";
import { document } from "./support/library.js";
import { headings, nodesOf, parse, shown, visibleText } from "./support/markdown.js";

async function clean(source, options) {
  const { all, warnings } = await document(source, options);
  expect(warnings).toEqual([]);
  return all;
}

const declarations = async (source) =>
  nodesOf(parse(await clean(source)), "code").map(({ value }) => value.replace(/^from .*\n\n/, ""));

describe("signatures", () => {
  test.each([
    "async def f(a, /, b=1, *, c: int = 2, **d: str) -> None",
    "def f(*args: *Ts, key=lambda x, y: (x, y))",
    "def f[T: (int, str) = int, *Ts = *tuple[int], **P = [int]](x: T) -> T",
    `def f(a="#)", b='\\'', c=t"{x!r:>{w}}", d=f"{y["k"]:'^9}", e=(1,))`,
    "def f((a, b), c=0777L, d=ur'x')",
    'def f(a: Literal["x"], b: Annotated[int, "y"], c: "free text")',
    "@a.b(1)\n@c[0].d\ndef f()",
    "def größe(wert='日本')",
    "def f(a: object[:], b: Größe[::2, 1:] = c[:]) -> list[a[:]]",
    "def f(a: A[1][2], b: A[B](1), c: A[B] & C, d: A[B] if C else D)",
  ])("%s stays as written", async (signature) => {
    expect(await declarations(`${signature}:\n    pass\n`)).toEqual([signature]);
  });

  test.each([
    ["x: ndarray[:, 1:2]", "ndarray[:, 1:2]"],
    ["x: np.ndarray[:, 1:2] = 1", "np.ndarray[:, 1:2]"],
    ["class C:\n  x: Shape[1].b[:] = 1", "Shape[1].b[:]"],
    ["type X = Grid[:]", "Grid[:]"],
    ["def f(a:  # why\n  object [:]): ...", "def f(a: object [:])"],
    [`x: Grid[${"1, ".repeat(40)}1][:]`, "Grid[1, 1"],
  ])("the annotation in %j is sound", async (source, expected) => {
    expect(visibleText(parse(await clean(`${source}\n`)))).toContain(expected);
  });

  test("comments and line breaks go, and so do the quotes of forward references", async () => {
    const source = text`
      @wrap(  # one
          1,
      )
      # two
      def f(a: "list['B']" = [  # three
          1,
          2,
      ], b \
          = (1,
      )) -> "B": ...`;
    expect(await declarations(source)).toEqual(["@wrap(1)\ndef f(a: list[B] = [1, 2], b=(1,)) -> B"]);
  });

  test("a long one has a parameter to a line", async () => {
    const names = ["a", "b", "c"].map((letter) => letter.repeat(30));
    expect(await declarations(`def f(${names[0]}, /, ${names[1]}, *, ${names[2]}): ...`)).toEqual([
      `def f(\n    ${names[0]},\n    /,\n    ${names[1]},\n    *,\n    ${names[2]},\n)`,
    ]);
  });

  test("properties, old and new, are one entry each", async () => {
    const source = text`
      class A:
          @property
          def a(self) -> int: ...
          @a.setter
          def a(self, value): ...
          @functools.cached_property
          def b(self): ...
          def _get(self) -> str: "Old style."
          c = property(_get)
          def d(): ...
          d = staticmethod(d)`;
    expect((await declarations(source)).slice(1)).toEqual([
      "a: int  # read-write",
      "@functools.cached_property\nb  # read-write",
      "c: str  # read-only",
      "@staticmethod\ndef d()",
    ]);
  });
});

test.each([
  "lazy import json\nlazy from a import b",
  "type(x).a = 1",
  `x = ${"a + ".repeat(3000)}1\nif ${"a or ".repeat(3000)}b:\n    pass\nelse:\n    pass`,
  "x = [*a for a in b]\ny = {**a for a in b}\nz = {**a, 'k': 1}",
  "try:\n    pass\nexcept* A, B, C:\n    pass",
  "try:\n    exec 'x' in y\nexcept A, e:\n    print >>sys.stderr, `e`, 1 <> 2\n    raise A, 'x'",
  "class B:\n    @dec\n# at the margin\n    def _m(self): pass",
  'x = f"""{\n  a  # }"""\n}""" rf"\\{b}" f"{{ \\N{DASH} {c:{d}}"',
  "with (a as b, c as d):\n    pass\nmatch x:\n    case [1, *_] | {'a': 2}:\n        pass",
  "x = 1; y = 2;\nif x: z = 3\nelse: z = 4",
  "def _g():\n    x = (1 +\n2)\n    s = '''\ndef no(): pass\n'''\n    return x",
])("what follows %j is read", async (source) => {
  expect(headings(await clean(`${source}\ndef after(): ...\n`)).filter((title) => title.includes("Function"))).toEqual([
    "## Function after",
  ]);
});

test.each([
  [
    String.raw`"a\x41\u00e9\101\N{GREEK SMALL LETTER PI}\d \
b"`,
    String.raw`aAéAπ\d b`,
  ],
  [String.raw`r"a\nb"`, String.raw`a\nb`],
  [`("one "  # c\n     u'two')`, "one two"],
  [String.raw`"a \beta"`, String.raw`a \beta`],
  ['f"no {docstring}"', ""],
  ['b"bytes"', ""],
  ['"a" + b', ""],
])("the docstring %s has its value", async (literal, value) => {
  expect(
    shown(await clean(`def f():\n    ${literal}\n`))
      .split("def f()")[1]
      .trim(),
  ).toBe(value);
});

test("definitions under conditions count, but not those under the main guard or deleted", async () => {
  const source = text`
    import sys
    if sys.version_info < (3,):
        def a(old): ...
    else:
        def a(new): ...
    try:
        from _speedups import b
    except ImportError:
        def b(): ...
    if TYPE_CHECKING:
        class C: ...
    def d(x): ...
    d = cache(d)
    def gone(): ...
    del gone
    if __name__ == "__main__":
        def main(): ...`;
  expect(await declarations(source)).toEqual(["def a(new)", "def b()", "class C: ...", "def d(x)"]);
});

test("variables have their types, values and descriptions", async () => {
  const source = text`
    A, B = 1.5, b"x"
    LONG = [${"100000, ".repeat(60)}]
    names = []  # type: List[str]
    """Who."""
    class K:
        x: int = 1  #: Shared.
        def __init__(this, y: str):
            if y:
                this.y = y
                "Own."
            this.z: float = 0
            local = other.w = this._hidden = 1`;
  const page = await clean(source);
  expect(page.match(/^- .*/gm)).toEqual([
    '- <a id="variable-a"></a>`A: float = 1.5`',
    '- <a id="variable-b"></a>`B: bytes = b"x"`',
    '- <a id="variable-long"></a>`LONG: list`',
    '- <a id="variable-names"></a>`names: List[str] = []` — Who.',
    '- <a id="attribute-kx"></a>`x` (`int`) = `1` — Shared.',
    '- <a id="attribute-ky"></a>`y` (`str`) — Own.',
    '- <a id="attribute-kz"></a>`z` (`float`)',
  ]);
});

test.each([
  [
    "@dataclass\nclass B:\n  a: int\n  b: int = 0\n@dataclass\nclass R(B):\n  k: ClassVar[int] = 1\n  n: int = field(init=False)\n  i: InitVar[str] = ''\n  _: KW_ONLY\n  b: list = field(default_factory=list)",
    "a: int, i: str = '', *, b: list = list()",
  ],
  [
    "import attr\n@attr.s\nclass R:\n  _a = attr.ib()\n  b = attr.ib(default=attr.Factory(dict))\n  c: int = 1",
    "a, b=dict()",
  ],
  [
    "from attrs import define, field\n@define(kw_only=True)\nclass R:\n  a: int = field(default=1, alias='b')",
    "*, b: int = 1",
  ],
  [
    "class R(pydantic.BaseModel):\n  a: int = Field(..., gt=0)\n  b: str = Field('x')\n  _c: int = 1",
    "*, a: int, b: str = 'x'",
  ],
  ["class R(NamedTuple):\n  a: int\n  b: int = 2", "a: int, b: int = 2"],
  ["class R(namedtuple('R', 'a, b')): pass", "a, b"],
  ["class R(TypedDict, total=False):\n  a: Required[int]\n  b: str", "*, a: int, b: str = ..."],
])("the generated constructor of %j", async (source, parameters) => {
  expect((await declarations(source)).at(-1)).toContain(`def __init__(self, ${parameters}) -> None: ...`);
});

test.each([
  ["def broken(:\n    pass", 2, '"(" is never closed'],
  ["@dec\ndef broken(a b):\n    pass", 3, "invalid syntax"],
  ["class Broken\n    x = 1", 2, '":" is missing'],
  ["x = 'open", 2, "a string is never closed"],
  ["x = 1)", 2, 'unmatched ")"'],
  ["x = 1\n    y = 2", 3, "unexpected indent"],
  ["def _f():\n    if x\n        pass", 3, '":" is missing'],
  ["def _f():\n        a\n    b", 4, "the indentation matches no outer block"],
  ["def _f():", 2, "an indented block must follow"],
  ["def broken(a: object[:] b): ...", 2, "invalid syntax"],
  ["def broken(a,, b): ...", 2, "invalid syntax"],
  ["def broken(a, b: = 1, c=2): ...", 2, "invalid syntax"],
  ["def broken(a, b) -> int int: ...", 2, "invalid syntax"],
  ["x: object[:, , 1]", 2, "invalid syntax"],
  ["if a b:\n    pass\nelse:\n    pass", 2, "invalid syntax"],
  ["<<<<<<< HEAD", 2, "a merge conflict is not resolved"],
])("%j is reported at its line, and the rest is documented", async (source, line, cause) => {
  const { all, warnings } = await document(`def before(): ...\n${source}\n@dec\ndef after(): ...\n`);
  expect(warnings).toEqual([`pkg/__init__.py:${line}: syntax error: ${cause}; the rest of the file is documented`]);
  expect(headings(all).filter((title) => /Function|Class/.test(title))).toEqual([
    "## Function before",
    "## Function after",
  ]);
});

test("statements that differ only in their names and strings are parsed once", async () => {
  await loadParser();
  const parses = vi.spyOn(Parser.prototype, "parse");
  onTestFinished(() => void vi.restoreAllMocks());
  const source = Array.from({ length: 100 }, (_, index) => `a${index} = -b @ "${index}" ** c\na b\n`).join("");
  const { body, problems } = extractModule(source, { nested: false, imports: false, plugin: false });
  expect([body.length, problems.map(({ line }) => line)]).toEqual([100, [2, 4, 6]]);
  // The broken one is tried a second time, as an annotation.
  expect(parses).toHaveBeenCalledTimes(3);
});

test.each([
  ["x = 1\nelse:\n    y = 2", 'pkg/__init__.py:3: syntax error: "else" continues no block'],
  ["try:\n    y = 2\nx = 1", 'pkg/__init__.py:2: syntax error: an "except" or "finally" must follow'],
  ["@wrap\nx = 1", "pkg/__init__.py:2: syntax error: a definition must follow a decorator"],
])("a block out of place is named: %j", async (source, message) => {
  const { all, warnings } = await document(`def before(): ...\n${source}\ndef after(): ...`);
  expect(warnings).toEqual([expect.stringContaining(message)]);
  expect(all).toMatch(/before[\s\S]*`x: int = 1`|`x: int = 1`[\s\S]*after/);
});
