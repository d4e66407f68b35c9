import fc from "fast-check";

/** `FUZZ_RUNS` and `FUZZ_SEED` turn the quick property tests into a long search. */
export const FUZZ = { seed: Number(process.env.FUZZ_SEED ?? 2026), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

export const MARKUP = [
  ...String.raw`* ** _ __ ${"`"} ${"``"} ${"```"} ~ ~~ ~~~~ $ $$ \ | < > & # ## ! [ ] ( ) { } - + = : :: " ' . , 1. </details> <!-- --> &lt; [x]: ]_ C{ L{ I{ >>> --- === +--+ é 🥛`.split(
    " ",
  ),
  ...[
    " ",
    " ",
    " ",
    "\n",
    "\n",
    "\n\n",
    "\n  ",
    "\n    ",
    "\n\n    ",
    "\n- ",
    "\n> ",
    "\n| ",
    "\n!!! note\n    ",
    "\n.. note:: ",
    "\n.. math:: ",
  ],
  ...[
    "\nArgs:\n    ",
    "\nReturns:\n    ",
    "\nRaises:\n    ",
    "\nParameters\n----------\n",
    "\nReturns\n-------\n",
    "\nSee Also\n--------\n",
  ],
  ...[
    "\n:::{note}\n",
    "\n:::\n",
    "\n/// tip\n",
    "\n///\n",
    "{class}`",
    "<br>",
    "\n$ ",
    "\n# ",
    "\na = f(",
    "\na: ",
    "   ",
    "磨",
  ],
  ...["\n@brief ", "\n@param a ", "\n## Args\n", "\nArgs:\n\n", "[#]_", "![", "]("],
  ...["\n:param a: ", "\n:type a: ", "\n:rtype: ", "\n@return: ", "\n@note: ", " :class:`", " https://example.org/a "],
];

/** A jumble of markup around numbered words, such as `qw7z`, that can be looked for afterwards. */
export const docstrings = fc
  .array(
    fc.oneof({ arbitrary: fc.constantFrom(...MARKUP), weight: 2 }, { arbitrary: fc.constant(undefined), weight: 1 }),
    { maxLength: 40, size: "max" },
  )
  .map((pieces) => pieces.map((piece, index) => piece ?? `qw${index}z`).join(""));

export const PYTHON_PIECES = [
  ...String.raw`def class async if else try except import from lambda type lazy x self.y __all__ __init__ = += : , . ; @ * ** / -> ( ) [ ] { } " ' """ f" rb' \ # 1 é`.split(
    " ",
  ),
  ...[
    " ",
    " ",
    "\t",
    "\f",
    "\n",
    "\n",
    "\n    ",
    "\n        ",
    "\ndef f(a):\n    ",
    "\nclass K:\n    ",
    "# apidoc stop\n",
  ],
];

export const pythonSoup = fc
  .array(fc.constantFrom(...PYTHON_PIECES), { maxLength: 60, size: "max" })
  .map((pieces) => pieces.join(""));

const name = fc.constantFrom("a", "b", "_c", "Dé", "__init__");
const gap = fc.constantFrom("", " ", "\n          ", "  # ) ' \"\n          ");
const atom = fc.constantFrom(
  "1",
  "x.y",
  "'#('",
  '"""a\n  b"""',
  "r'\\''",
  'f"{x!r:>{w}}"',
  "'a' 'b'",
  "lambda p, q: p",
  `[${"1, ".repeat(150)}]`,
  "{**k, 1: 2}",
);
const value = fc.oneof(
  atom,
  fc.tuple(gap, atom, gap, atom, gap).map(([a, b, c, d, e]) => `f(${a}${b},${c}${d}${e})`),
);
const indent = (lines) => lines.flat().map((line) => `    ${line}`);

const { block } = fc.letrec((tie) => ({
  block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }),
  statement: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(fc.constantFrom("", "self."), name, value, fc.constantFrom("", "  #: Doc.", "; z = 1"))
      .map(([owner, target, given, tail]) => [`${owner}${target} = ${given}${tail}`]),
    fc.constantFrom(
      ['"Text."'],
      ['("One"', '  "two")'],
      ["from . import (a,", "  b as c)"],
      ["# apidoc skip", "pass"],
      ["#: Above.", "v: 'T'"],
    ),
    fc
      .tuple(fc.constantFrom([], ["@property"], ["@d(1,", "  2)"]), name, gap, value, tie("block"))
      .map(([decorator, own, space, given, body]) => [
        ...decorator,
        `def ${own}(self,${space}p=${given}):`,
        ...indent(body),
      ]),
    fc.tuple(name, tie("block")).map(([own, body]) => [`class ${own}[T](B):  # c`, ...indent(body)]),
    fc
      .tuple(tie("block"), tie("block"))
      .map(([first, second]) => ["try:", ...indent(first), "except E as e:", ...indent(second)]),
  ),
}));

export const pythonModules = block.map((statements) => `${statements.flat().join("\n")}\n`);
