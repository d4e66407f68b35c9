import { readModule } from "../src/extract/extract.js";
import { checkBlocks } from "../src/extract/syntax/blocks.js";
import { Outline } from "../src/extract/syntax/outline.js";
import { parseIfSound } from "../src/extract/syntax/parse.js";
import { scan } from "../src/extract/syntax/scan.js";

/** A module from a parse of its whole text, with nothing hidden; undefined where the grammar fails on that. */
export function extractUnscanned(parser, text, options) {
  const tree = parseIfSound(parser, text);
  if (!tree) return undefined;
  const scanned = scan(text);
  checkBlocks(scanned);
  return readModule(scanned, { tree, outline: Outline.whole(scanned) }, options);
}
