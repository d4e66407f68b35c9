import { spawnSync } from "node:child_process";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folder, readAll, SCRATCH, text } from "../support/files.js";

/** Documents each source as a module of its own, in one run with a small heap. Each ends in a function that must survive. */
function documentAll(sources) {
  const sound = '\ndef sound():\n    "Still %s."\nsound.__doc__ %= "here"\n';
  const root = folder(Object.fromEntries(sources.map((source, index) => [`pkg/m${index}.py`, source + sound])));
  const command = ["--max-old-space-size=512", path.join(SCRATCH, "dist/cli.js"), "out", "--source", "pkg/*.py"];
  const { status, stderr } = spawnSync(process.execPath, command, { cwd: root, encoding: "utf8" });
  expect({ status, stderr }).toMatchObject({ status: 0, stderr: expect.not.stringContaining("fault") });
  const pages = Object.entries(readAll(root, "out"));
  return sources.map((_, index) => pages.find(([name]) => name.endsWith(`m${index}.md`))[1]);
}

const described = (body) => `def f():\n    "Written."\n${body}`;
const many = (line) => Array.from({ length: 300 }, (_, index) => line.replaceAll("#", index)).join("\n");

const HOSTILE = [
  "def g():\n    while True:\n        pass\nf.__doc__ = g()",
  "while True:\n    while True:\n        x = 1",
  "def g(n):\n    return g(n) + g(n)\nf.__doc__ = g(1)",
  "f.__doc__ = 'x' * 10**9",
  "f.__doc__ = str([0] * 10**9)",
  "f.__doc__ = ''.join(str(n) for n in range(10**12))",
  "s = 'x'\nfor _ in range(60):\n    s += s\nf.__doc__ = s",
  "s = ['x']\nfor _ in range(60):\n    s = [s, s]\nf.__doc__ = repr(s)",
  "s = []\ns.append(s)\nf.__doc__ = repr(s) if s == [s] else repr(s)",
  "f.__doc__ = ('x' * 10**5).replace('x', 'y' * 10**5)",
  "f.__doc__ = ('%s' * 10**5) % (('x' * 10**5,) * 10**4)",
  "f.__doc__ = '{:>999999999}'.format(1)",
  "import re\nf.__doc__ = re.match('(a+)+$', 'a' * 10**4 + 'b').group()",
  "import re\nf.__doc__ = re.sub('((a{99}){99}){99}', '', 'a' * 10**5)",
  "def g():\n    while True:\n        yield 1\nf.__doc__ = str(list(g()))",
  "class A:\n    def __init__(self):\n        self.a, self.b = A().a, A().b\nf.__doc__ = A().a",
  "f.__doc__ = {}['__proto__']\nf.__doc__ = ''.constructor('x')\nf.__doc__ = [].__proto__.toString()",
  "__proto__ = constructor = 1\nf.__doc__ = toString() or hasOwnProperty.x",
  "def __getattr__(name):\n    import sys\n    return getattr(sys.modules[__name__], name + 'x')\nf.__doc__ = __getattr__('a')",
  "import functools\ng = f\nfor _ in range(10**4):\n    g = functools.partial(g, g)\nf.__doc__ = g()",
  `_kept = []\ndef _g():\n    while True:\n        _kept.append(('x' * 10**5).upper())\n${many("_g()")}`,
  `def _g():\n    return [lambda: 0 for _ in range(10**4)]\n${many("_v# = _g()")}`,
];

test("endless, huge and prototype-minded code is unknown, and spoils nothing after it", () => {
  for (const [index, page] of documentAll(HOSTILE.map(described)).entries()) {
    expect(page, HOSTILE[index]).toMatch(/Written\.[\s\S]*Still here\./);
  }
});

test("one long text cannot be copied to the pages without end", () => {
  const source = text`
    _long = "word " * 50_000
    def _make():
        def made(): ...
        made.__doc__ = _long
        return made`;
  const [page] = documentAll([source + many("f# = _make()")]);
  expect(page.length).toBeLessThan(10_000_000);
});

const name = fc.constantFrom("a", "b", "g", "K", "lib", "__all__", "__proto__", "constructor");
const attribute = fc.constantFrom(
  ..."__doc__ __name__ __dict__ append format join split items update pop x toString".split(" "),
);
const callee = fc.constantFrom(
  ..."g K len dir list dict sorted getattr setattr property super str zip map globals max range next isinstance".split(
    " ",
  ),
  ..."functools.partial functools.wraps functools.singledispatch re.sub re.compile inspect.signature textwrap.indent".split(
    " ",
  ),
  ..."collections.namedtuple enum.Enum typing.TypedDict dataclasses.dataclass copy.deepcopy importlib.import_module".split(
    " ",
  ),
);
const { block } = fc.letrec((tie) => {
  const value = tie("value");
  const form = (template, ...parts) =>
    fc.tuple(...parts).map((texts) => template.replace(/@(\d)/g, (_, at) => texts[at]));
  const inner = tie("block").map((lines) => `\n${lines}`.replaceAll("\n", "\n    "));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        name,
        fc.constantFrom("0", "-1", "10**9", "1.5", "None", "''", "'a b'", "'%(a)s {0}'", "[]", "{}", "()"),
      ),
      form("(@0).@1", value, attribute),
      form("(@0).@1(@2)", value, attribute, value),
      form("@0(@1)", callee, fc.array(value, { maxLength: 3 })),
      form("@0(*@1, **@2)", callee, name, value),
      form("(@0 @1 @2)", value, fc.constantFrom("+", "*", "%", "|", "-", "in", "<", "==", "or", "if a else"), value),
      form("[@0, *@1][@2]", value, name, fc.oneof(value, fc.constant(":-1"))),
      form("{@0: @1 for a in @2}", value, value, value),
      form("(lambda a=1: @0)", value),
    ),
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        form("@0 @1 @2", name, fc.constantFrom("=", "+=", "*=", ", *b ="), value),
        form("@0.@1 = @2", name, attribute, value),
        form("@0[@1] = @2", name, value, value),
        form("@0 @1", fc.constantFrom("", "return", "raise", "yield"), value).map((line) => line.trim()),
        fc.constantFrom("del a", "break", "continue", "global a", "from . import *", "from .m0 import g"),
      ),
      form("@0 @1:@2", fc.constantFrom("if", "while", "for a in"), value, inner),
      form("try:@0\nexcept Exception:@1", inner, inner),
      form("@@0\ndef @1(a=0, *b):@2", callee, fc.constantFrom("g", "__getattr__", "__init__", "__call__"), inner),
      form("def g(*a):@0", inner),
      form("class K(@0):@1", name, inner),
    ),
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 5 }).map((lines) => lines.join("\n")),
  };
});

test("random programs neither crash a run nor lose what follows them", () => {
  const header =
    "import functools, re, inspect, textwrap, collections, enum, typing, dataclasses, copy, importlib, lib\n";
  const programs = fc.sample(block, {
    seed: Number(process.env.FUZZ_SEED ?? 11),
    numRuns: Number(process.env.FUZZ_RUNS ?? 120),
  });
  // Each runs both in a call and in the module, whose `__all__` is then set anew.
  const sources = programs.map(
    (program) => `${header}def _run():\n${program.replace(/^/gm, "    ")}\n_run()\n${program}\n__all__ = ["sound"]`,
  );
  for (const [index, page] of documentAll(sources).entries()) expect(page, programs[index]).toContain("Still here.");
});
