import { expect, test } from "vitest";
import { document, renderDocstring } from "./support/library.js";

const more = 'class Boat:\n    def cross(self): "Crosses."\ndef file(): ...';

test.each([
  ["See `cross <pkg.Boat.cross>`.", "See [`cross`](#method-boatcross)."],
  ["See `the boat <Boat>`.", "See [the boat](#class-boat)."],
  ["See `dumps() <json.dumps>`.", "See `dumps()`."],
  ["Run `git add <file>`.", "Run `git add <file>`."],
  ["Run `cat <setup.py>`.", "Run `cat <setup.py>`."],
  ["A `list<Boat>` or ``cross <Boat.cross>``.", "A `list<Boat>` or `cross <Boat.cross>`."],
])("a title and a target with no role: %s", async (docstring, expected) => {
  expect((await renderDocstring(docstring, { more })).trim()).toBe(expected);
});
