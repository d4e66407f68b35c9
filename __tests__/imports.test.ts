import { describe, expect, test } from "vitest";
import { text } from "./support/files.js";
import { compare, document } from "./support/library.js";
import { headings, shown } from "./support/markdown.js";

const objectsOf = (page) =>
  headings(page)
    .flatMap((title) => /^#+ ((?:Function|Class|Enum|Method|Property|Object|Type alias) .*)/.exec(title)?.[1] ?? [])
    .join(", ");
const THREE = "def a(): ...\ndef b(): ...\ndef c(): ...\n";

describe("__all__", () => {
  test.each([
    ["__all__ = [n for n in dir() if n[0] != '_' and n != 'b']", "a c"],
    ["_T = {'a': 1, 'c': 2}\n__all__ = sorted(_T)", "a c"],
    ["__all__ = []\nfor _n, _on in (('a', True), ('b', False)):\n    if _on:\n        __all__.append(_n)", "a"],
    ["__all__ = list({'a', 'b', 'c'} - {'a'})", "b c"],
    ["__all__ = []\ndef _export(f):\n    __all__.append(f.__name__)\n    return f\n_export(b)", "b"],
    ["import sys\n__all__ = ['a'] + (['b'] if sys.platform == 'win32' else [])", "a b"],
    ["import sys\n__all__ = ['a', 'b']\nif sys.platform == 'win32':\n    __all__.remove('b')", "a b"],
    ["def _public(f):\n    f.__globals__.setdefault('__all__', []).append(f.__name__)\n_public(b)", "a b c"],
    ["def _names():\n    yield 'a'\n    yield from 'c'\n__all__ = [*_names()]", "a c"],
    ["__all__ = [k for k, v in list(globals().items()) if callable(v) and k > 'a']", "b c"],
  ])("%j", async (source, expected) => {
    const { all, warnings } = await document(THREE + source);
    expect([objectsOf(all).replaceAll(/Function |,/g, ""), warnings]).toEqual([expected, []]);
  });

  test.each([
    "__all__ = ['_d'] + lib.names",
    "__all__ = ['_d']\nfor n in lib.names():\n    __all__.append(n)",
    "_more = []\nlib.fill(_more)\n__all__ = ['_d', *_more]",
    "__all__ = ['_d'] + [n for n in 'abc' if lib.wants(n)]",
    "__all__ = ['_d']\n__all__.extend(getattr(lib, 'names', []))",
  ])("an unknown part is not taken for empty: %j", async (source) => {
    const { all, warnings } = await document(`import lib\n${THREE}def _d(): ...\n${source}`);
    expect(objectsOf(all)).toBe("Function a, Function b, Function c, Function _d");
    expect(warnings).toEqual([expect.stringContaining("__all__ cannot be worked out")]);
  });

  test("an export that leads nowhere is named in a harmless warning, and nothing found is not full coverage", async () => {
    const { api } = await document("from ._compiled import fast\n__all__ = ['fast', 'gone']");
    expect(api.warnings).toMatchObject([
      { line: 1, harmless: true, message: expect.stringContaining("exports fast, gone") },
    ]);
    expect(api.coverage).toBe(0);
  });
});

test("__getattr__ serves names from a table; one that comes with a warning is not shown", async () => {
  const { pages } = await document({
    "pkg/__init__.py": text`
      import importlib, warnings
      _LAZY = {"Mill": "._mill"}
      def __getattr__(name):
          if name in _LAZY:
              return getattr(importlib.import_module(_LAZY[name], __name__), name)
          if name == "Old":
              warnings.warn("gone soon")
              from ._mill import Old
              return Old
          raise AttributeError(name)`,
    "pkg/_mill.py": "class Mill: ...\nclass Old: ...\nclass Other: ...",
  });
  expect(objectsOf(pages["index.md"])).toBe("Class Mill");
  expect(pages["index.md"]).toContain("from pkg import Mill");
});

describe("docstrings", () => {
  test.each([
    ["f.__doc__ += ' Two.'", "One %s. Two."],
    ["f.__doc__ %= 'x'", "One x."],
    ["f.__doc__ = f'{f.__name__!r:>5} takes {2 * 3}.'", "'f' takes 6."],
    ["import string\nf.__doc__ = string.Template('A $b.').substitute(b='bee')", "A bee."],
    ["import re\nf.__doc__ = re.sub(r'(?P<w>O\\w+) %s', r'\\g<w> more', f.__doc__)", "One more."],
    ["import lib\nf.__doc__ = lib.text() + f.__doc__", "One %s."],
    ["import lib\nf.__doc__ = lib.g.__doc__", "One %s."],
    ["import lib\nf.__doc__ = 'A {a}.\\n\\nB {b}.'.format(a=lib.a(), b='bee')", "A {a}. B bee."],
    ["import lib\ndef _set(g):\n    if lib.on():\n        g.__doc__ = 'Maybe.'\n_set(f)", "One %s."],
    [
      "class _Add:\n    def __init__(self, t): self.t = t\n    def __call__(self, g): g.__doc__ = self.t\n_Add('Set.')(f)",
      "Set.",
    ],
    [
      "def _get(d):\n    try:\n        return d['k']\n    except KeyError:\n        return 'Absent.'\nf.__doc__ = _get({})",
      "Absent.",
    ],
  ])("%j", async (source, expected) => {
    const { all } = await document(`def f():\n    "One %s."\n${source}`);
    expect(shown(all).split("def f() ")[1]).toBe(expected);
  });

  test("a private module may describe what a stub declares, and a change in it changes the page", async () => {
    const files = (words) => ({
      "pkg/__init__.py": "from ._compiled import fast\nfrom . import _texts",
      "pkg/__init__.pyi": "def fast(n: int) -> int: ...",
      "pkg/_texts.py": `from . import _compiled\n_compiled.fast.__doc__ = "${words}"`,
    });
    expect((await document(files("Quick."))).all).toContain("Quick.");
    const { pages, changes } = await compare(files("Quick."), files("Swift."), { source: ["pkg"] });
    expect(pages).toEqual([{ path: "docs/api/index.md", status: "changed" }]);
    expect(changes).toMatchObject([{ name: "pkg.fast", kind: "docstring-changed" }]);
  });

  test("a change in an unpacked TypedDict of another module changes the page", async () => {
    const files = (words) => ({
      "pkg/__init__.py": "from typing import Unpack\nfrom ._o import O\ndef f(**k: Unpack[O]): ...\n__all__ = ['f']",
      "pkg/_o.py": `from typing import TypedDict\nclass O(TypedDict):\n    gain: int\n    "${words}"`,
    });
    expect((await compare(files("Loud."), files("Soft."), { source: ["pkg"] })).pages).toHaveLength(1);
  });
});

describe("what an assignment or a decorator makes", () => {
  const BASE = 'import functools, inspect, typing as t\ndef _f(a, b, c=1):\n    "Eff."\n';
  test.each([
    ["g = functools.partial(_f, 1, b='x')", 'def g(*, b="x", c=1)'],
    ["class K:\n    g = functools.partialmethod(_f, 2)", "def g(a, c=1)"],
    ["class K:\n    g = staticmethod(_f)", "@staticmethod\ndef g(a, b, c=1)"],
    ["g = functools.lru_cache(maxsize=2)(_f)", "def g(a, b, c=1)"],
    ["g = lambda x, *, y=2: x", "def g(x, *, y=2)"],
    ["def _two(n):\n    def one(x, k=n): ...\n    return one, one\ng, h = _two(7)", "def h(x, k=7)"],
    ["class K: ...\nfor _n in ('up', 'down'):\n    setattr(K, _n, _f)", "def down(a, b, c=1)"],
    ["def g(*args, **kwargs): ...\ng.__signature__ = inspect.signature(_f)", "def g(a, b, c=1)"],
    ["def _p(d):\n    return property(lambda self: 1, doc=d)\nclass K:\n    size = _p('Big.')", "size  # read-only"],
    ["import enum\nTide = enum.Enum('Tide', 'EBB FLOOD')", '| <a id="attribute-tideflood"></a>`FLOOD` | `2` |'],
    ["P = t.NamedTuple('P', [('x', int)])", "def __init__(self, x: int) -> None"],
    ["import collections as c\nP = c.namedtuple('P', 'x y', defaults=[0])\nP.x.__doc__ = 'Across.'", "(self, x, y=0)"],
    ["D = t.TypedDict('D', {'x': int}, total=False)", "(self, *, x: int = ...)"],
    ["Id = t.NewType('Id', int)", "Type alias `Id`"],
    ["Maybe = t.Optional['int'] | str", "Maybe = t.Optional[int] | str"],
    [
      "from dataclasses import dataclass\n_rec = functools.partial(dataclass, kw_only=True)\n@_rec\nclass K:\n    x: int",
      "(self, *, x: int)",
    ],
    [
      "from pydantic import BaseModel as B, Field as F\nclass K(B):\n    x: int = F(3, alias='ex')",
      "(self, *, ex: int = 3)",
    ],
    [
      "import pydantic\nclass K:\n    @pydantic.computed_field\n    def area(self) -> int: ...",
      "area: int  # read-only",
    ],
    [
      "def _field(default=None): ...\n@t.dataclass_transform(field_specifiers=(_field,), kw_only_default=True)\nclass _M(type): ...\nclass B(metaclass=_M): ...\nclass K(B):\n    x: int = _field(5)",
      "(self, *, x: int = 5)",
    ],
  ])("%j", async (source, expected) => {
    expect((await document(BASE + source)).all).toContain(expected);
  });

  test.each([
    ["import re\nFLAGS = re.I | re.M", ""],
    ["import os\nHOME = os.environ['HOME']", ""],
    ["import lib\nworker = lib.Thread(_f)", ""],
    ["class K:\n    hook: t.Callable = _f", "Class K"],
    ["def dataclass(c): return c\n@dataclass\nclass K:\n    x: int\n__all__ = ['K']", "Class K"],
  ])("stays what it is: %j", async (source, expected) => {
    const { all } = await document(BASE + source);
    expect([objectsOf(all), all.includes("__init__(")]).toEqual([expected, false]);
  });

  test("of two instances of a class with no page, the first has its members", async () => {
    const { all } = await document(
      'class _L:\n    "Logs."\n    def __call__(self, x): ...\n    def info(self): ...\nmain = _L()\nside = _L()',
    );
    expect(objectsOf(all)).toBe("Object main, Method main.info, Object side");
    expect(all).toContain("def side(x)");
    expect(all).toContain("[`info`](#method-maininfo)");
  });
});

test("what a function that only a stub declares returns is unknown", async () => {
  const { all } = await document({
    "pkg/__init__.py": 'from ._c import version\ndef f():\n    "Written."\nf.__doc__ = f"For {version()}."',
    "pkg/_c.pyi": "def version() -> str: ...",
  });
  expect(all).toContain("Written.");
});

test("a class with no docstring does not take that of a base with a page of its own", async () => {
  const { all } = await document('class Base:\n    "Basic."\nclass Heir(Base): ...');
  expect(all.split("## Class `Heir`")[1]).not.toContain("Basic.");
});
