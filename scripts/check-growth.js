// Looks for input on which the scan or the docstring parser is slower than linear: each of many
// seeded fragments is repeated to two lengths, and the times are compared.
// Usage: npm run check-growth [-- FRAGMENTS [SEED]]
import fc from "fast-check";
import { MARKUP, PYTHON_PIECES } from "../__tests__/support/generators.js";
import { parseDocstring } from "../src/docstring/parse.js";
import { cleanDocstring } from "../src/extract/docstrings.js";
import { extractModule } from "../src/extract/extract.js";
import { loadParser } from "../src/extract/syntax/parser.js";
import { FLAVORS } from "../src/markdown/flavors.js";
import { toMarkdown } from "../src/markdown/write.js";
import { sectionBlocks } from "../src/render/sections.js";

const [amount = 1500, seed = 1] = process.argv.slice(2).map(Number);
const SHORT = 6000;
const FACTOR = 8;
// Linear is FACTOR and quadratic its square; below the floor, noise decides.
const SUSPECT_RATIO = FACTOR * 3;
const FLOOR_MS = 150;

await loadParser();
const docstringIn = (style) => [
  [...MARKUP, "a", "a", "Word"],
  (text) => {
    const context = { style, parameters: ["a"], resolve: () => undefined, anchor: () => undefined };
    const sections = parseDocstring(cleanDocstring(text, 1)?.text ?? "", context);
    return toMarkdown(sectionBlocks(sections, { parameters: "list" }), FLAVORS.github);
  },
];
const SUBJECTS = [
  docstringIn("auto"),
  docstringIn("markdown"),
  [PYTHON_PIECES, (text) => extractModule(text, { nested: false, imports: false, plugin: false })],
];

function time(run, text) {
  const start = performance.now();
  run(text);
  return performance.now() - start;
}

let suspects = 0;
for (const [pieces, run] of SUBJECTS) {
  const fragment = (minLength) =>
    fc.array(fc.constantFrom(...pieces), { minLength, maxLength: 3 }).map((parts) => parts.join(""));
  for (const [prefix, repeated, suffix] of fc.sample(fc.tuple(fragment(0), fragment(1), fragment(0)), {
    numRuns: amount,
    seed,
  })) {
    const ofLength = (length) => prefix + repeated.repeat(Math.ceil(length / repeated.length)) + suffix;
    const isSuspect = () =>
      time(run, ofLength(SHORT * FACTOR)) > Math.max(FLOOR_MS, time(run, ofLength(SHORT)) * SUSPECT_RATIO);
    if (!isSuspect() || !isSuspect()) continue;
    suspects++;
    console.log(`${JSON.stringify([prefix, repeated, suffix])}: ${Math.round(time(run, ofLength(SHORT * FACTOR)))} ms`);
  }
}
console.log(`${suspects} of ${amount * SUBJECTS.length} inputs grow faster than their length`);
process.exitCode = suspects > 0 ? 1 : 0;
