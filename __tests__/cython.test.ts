import { symlinkSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { viewAsPython } from "../src/extract/cython/cython.js";
import { folder, IS_WINDOWS, text } from "./support/files.js";
import { compare, document } from "./support/library.js";
import { shown } from "./support/markdown.js";

const ALONE = { declarations: () => undefined };
const python = (source) => viewAsPython({ file: "m.pyx", text: source }, ALONE).text;
const filesOf = (pyx, more = {}) => ({ "pkg/__init__.py": "", "pkg/m.pyx": pyx, ...more });
const page = async (pyx, more, options) => {
  const { pages, warnings } = await document(filesOf(pyx, more), options);
  return { raw: pages["m.md"], text: shown(pages["m.md"]), warnings };
};

describe("as Python", () => {
  test.each([
    ["def f(double[:, ::1] a, const char *s=NULL, int n=3): pass", "def f(a, s=NULL, n=3): pass"],
    ["def f(np.ndarray[int, ndim=2] a not None, T b or None=None): pass", "def f(a, b=None): pass"],
    ["def f(a, /, *, bint b=<bint>1, unsigned long c=10UL, **kw): pass", "def f(a, /, *, b=1, c=10, **kw): pass"],
    [
      "def f(a: str = 'x', b: cython.int = 1, c: object[:] = None) -> list: pass",
      "def f(a: str = 'x', b=1, c=None) -> list: pass",
    ],
    ["async def f(Tree t, *rest): return <int?>t", "async def f(t, *rest): return t"],
    ["cpdef inline (int, int) f((int, int) p) except? -1 nogil: pass", "def f(p): pass"],
    ["cpdef vector[int] f() except +: pass", "def f(): pass"],
    ["cpdef f(x=*)", "pass"],
    ["cdef public class A(B) [object CA, type CAType]: pass", "class A(B): pass"],
    ["cdef class A", "pass"],
    ["cpdef enum E: a, b = 4, c", "class E(enum.IntEnum): a = 0; b = 4; c = 5"],
    ["from a.b cimport C, d as e", "if TYPE_CHECKING: from a.b import C, d as e"],
    ["cimport numpy as np", "pass"],
    ["DEF SIZE = 4", "pass"],
    ["x = f(&a, <char*>b) < c & d << 1", "x = f(a, b) < c & d << 1"],
    ["x = new Tree[int]()", "x = ..."],
    ["for i from 0 <= i < n: f(i)", "while _compiled: _compiled()"],
    ["if cast[Tree*](x): pass", "if _compiled: _compiled()"],
    ["DEF = property = include = 'cdef int x'  # cdef", "DEF = property = include = 'cdef int x'  # cdef"],
    ["def f():\n  cdef:\n    int a = 1, *b\n    T c\n  return a", "def f():\n  pass\n  a = 1\n  pass\n  return a"],
    ["IF A:\n  x = 1\nELSE:\n  x = 2", "if A:\n  x = 1\nelse:\n  x = 2"],
  ])("%j", (source, expected) => {
    expect(python(source)).toBe(expected);
  });

  test("no mixture of pieces makes it fail or moves a line", () => {
    const pieces = `cdef |cpdef |def |class |enum |extern |property |public |cimport |from |f|int |(|)|[|]|:|,|=|*|<|>|@|"s"|'|#|\\|\n|\n  |\n    `;
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces.split("|")), { maxLength: 30 }), (parts) => {
        const source = parts.join("");
        expect(
          python(source)
            .replace(/\ndel .*\n$/, "")
            .split("\n"),
        ).toHaveLength(source.split("\n").length);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe("pages", () => {
  test("what only C sees is left out", async () => {
    const { text: shownText, warnings } = await page(text`
      from libc.math cimport secret_sin
      cdef extern from "x.h" nogil:
          """secret_code"""
          int secret_call(int)
          cpdef double exposed(double angle)
      ctypedef fused secret_type:
          int
      cdef struct secret_struct:
          int a
      cdef object secret_cache
      """About secret_cache."""
      secret_cache = {}
      @cython.inline
      cdef int secret_helper(int a) except -1:
          """secret text"""
      @cython.cfunc
      def secret_pure(): pass
      @cython.internal
      cdef class secret_class: pass
      @cython.final
      cdef class Box:
          cdef int secret_size
          def __init__(self):
              self.secret_size = <int>1
          def __dealloc__(self):
              """secret freeing"""
          @staticmethod
          cdef secret_make(): pass
          cpdef int size(self):
              """How big."""
    `);
    expect(warnings).toEqual([]);
    expect(shownText).not.toMatch(/secret|cython|staticmethod/);
    expect(shownText).toContain("def exposed(angle)");
    expect(shownText).toContain("def size(self) How big.");
  });

  test("attributes and properties say whether they can be set, also from a .pxd file", async () => {
    const pyx = text`
      cdef class Box:
          """A box."""
          property old:

              """The old way."""
              def __get__(self): return 1
          property both:
              def __get__(self): return 1
              def __set__(self, int value): pass
          @property
          def new(self):
              """The new way."""
      cdef class Bag:
          cdef public int a, b
          cdef readonly:
              double weight
              """In grams."""
    `;
    const pxd = "cdef class Box:\n  cdef:\n    readonly str label\n    int hidden\n  cpdef f(self, x=*)\n";
    const { text: shownText, warnings } = await page(pyx, { "pkg/m.pxd": pxd });
    expect(warnings).toEqual([]);
    for (const part of [
      "A box.",
      "old # read-only The old way.",
      "new # read-only The new way.",
      "label # read-only",
    ]) {
      expect(shownText).toContain(part);
    }
    expect(shownText).toContain("weight # read-only In grams.");
    for (const name of ["Box.both", "Bag.a", "Bag.b"]) expect(shownText).toContain(name);
    expect(shownText).not.toMatch(/\b(?:both|a|b) # read-only|hidden|Box\.f/);
  });

  test.each([
    ["def __cinit__(self, int size): pass", "def __init__(self, size)"],
    ["def __cinit__(self, *a, **k): pass\n  def __init__(self, size): pass", "def __init__(self, size)"],
    ["def __cinit__(self, size): pass\n  def __init__(self, *a): pass", "def __new__(self, size)"],
    ["def __cinit__(self): pass", "def __init__(self, of_base)"],
  ])("the constructor of %j", async (body, expected) => {
    const base = { "pkg/_base.pyx": "cdef class Base:\n  def __init__(self, of_base): pass\n" };
    const pyx = `from pkg._base cimport Base\ncdef class A(Base):\n  ${body}\n`;
    expect((await page(pyx, base)).text).toContain(expected);
  });

  test("a .py file wins without a warning, and a stub gives types", async () => {
    const pyx = 'def f(int n=1):\n  """Compiled."""\n';
    const plain = await page(pyx, { "pkg/m.py": 'def f():\n  """Plain."""\n' });
    expect([plain.text, plain.warnings]).toEqual([expect.stringContaining("def f() Plain."), []]);
    const typed = await page(pyx, { "pkg/m.pyi": "def f(n: int = ...) -> str: ...\n" });
    expect(typed.text).toContain("def f(n: int = 1) -> str Compiled.");
  });
});

describe("include", () => {
  test("is read in its place, also in a class and from another include", async () => {
    const { text: shownText, warnings } = await page('cdef class A:\n    include "parts/a.pxi"\n', {
      "pkg/parts/a.pxi": 'def one(self):\n  """First."""\ninclude "b.pxi"\n',
      "pkg/parts/b.pxi": "def two(self, int n): pass",
    });
    expect(warnings).toEqual([]);
    expect(shownText).toContain("A.one def one(self) First.");
    expect(shownText).toContain("A.two def two(self, n)");
  });

  test("warnings, source links and changes name the real file and line", async () => {
    const pyx = 'include "a.pxi"\ncdef class A:\n  def m(self): pass\nx = = 1\n';
    const more = {
      "pkg/a.pxi": "\n\ndef f():\n  pass\ny = = 2\n",
      "pkg/m.pxd": "cdef class A:\n  cdef public int n\n",
    };
    const { raw, warnings } = await page(pyx, more, { sourceLinks: "line" });
    expect(warnings.map((warning) => warning.split(": ")[0])).toEqual(["pkg/a.pxi:5", "pkg/m.pyx:4"]);
    for (const link of [
      "line 3](../pkg/a.pxi#L3-L4)",
      "(../pkg/m.pyx#L2-L3)",
      "(../pkg/m.pxd#L2)",
      "(../pkg/m.pyx#L3)",
    ]) {
      expect(raw).toContain(link);
    }
    const side = (pxi) => filesOf('\n\ninclude "a.pxi"\n', { "pkg/a.pxi": pxi });
    const { changes } = await compare(side("def f(): pass"), side("\ndef f(a): pass"));
    expect(changes).toMatchObject([{ file: "pkg/a.pxi", line: 2 }]);
  });

  test.each([
    ["gone.pxi", {}, "no such file; unless the build makes it, the path is wrong"],
    ["m.pyx", {}, "it includes itself"],
    ["../.git/config", { ".git/config": "def leak(): pass" }, "it is inside .git"],
    ["big.pxi", { "pkg/big.pxi": "#".repeat(2 ** 21) }, "it is 2 MiB, above the limit of 1 MiB"],
  ])("of %s is refused, and the rest documented", async (path, more, cause) => {
    const { text: shownText, warnings } = await page(`def f(): pass\ninclude "${path}"\n`, more);
    expect(warnings).toEqual([`pkg/m.pyx:2: cannot include "${path}": ${cause}`]);
    expect(shownText).toContain("def f()");
  });

  test.skipIf(IS_WINDOWS)("does not leave the project", async () => {
    const outside = `${folder({ "x.pxi": "def leak(): pass" })}/x.pxi`;
    const root = folder(filesOf(`include "${outside}"\ninclude "link.pxi"\n`));
    symlinkSync(outside, `${root}/pkg/link.pxi`);
    const { all, warnings } = await document({}, { root });
    expect(warnings).toEqual(Array(2).fill(expect.stringContaining("it is outside the project")));
    expect(all).not.toContain("leak");
  });

  test("of a .pyx file makes that a part, and no module", async () => {
    const { pages } = await document(filesOf('include "sub/part.pyx"\n', { "pkg/sub/part.pyx": "def f(): pass\n" }));
    expect(Object.keys(pages)).toEqual(["index.md", "m.md", "all-names.md"]);
    expect(pages["m.md"]).toContain("def f()");
  });

  test("of a file that only the build makes does not fail strict", async () => {
    const { api } = await document(filesOf('include "config.pxi"\n'));
    expect(api.warnings).toMatchObject([{ file: "pkg/m.pyx", line: 1, harmless: true }]);
  });

  test("that doubles at each step ends", async () => {
    const steps = Array.from({ length: 40 }, (_, n) => [`pkg/${n}.pxi`, `include "${n + 1}.pxi"\n`.repeat(2)]);
    const { warnings } = await page('include "0.pxi"\n', { ...Object.fromEntries(steps), "pkg/40.pxi": "" });
    expect(warnings[0]).toContain("the module includes more than 500 files");
  });

  test("a comparison sees a change in it, and takes a refused one for no removal", async () => {
    const side = (pxi) => filesOf('include "a.pxi"\n', { "pkg/a.pxi": pxi });
    const changed = await compare(side("def f(int a): pass"), side("def f(long a, b): pass"));
    expect(changed.changes).toMatchObject([{ name: "pkg.m.f", breaking: true }]);
    expect(changed.pages).toEqual([{ path: "docs/api/pkg/m.md", status: "changed" }]);
    const lost = await compare(side("def f(): pass"), side("\0"));
    expect([lost.changes, lost.notCompared]).toMatchObject([[], [{ module: "pkg.m" }]]);
  });
});
