import { checkBlocks } from "../src/extract/blocks.js";
import { readModule } from "../src/extract/extract.js";
import { Outline } from "../src/extract/outline.js";
import { parseIfSound } from "../src/extract/parse.js";
import { scan } from "../src/extract/scan.js";

/** A module from a parse of its whole text, with nothing hidden; undefined where the grammar fails on that. */
export function extractUnscanned(parser, text, options) {
  const tree = parseIfSound(parser, text);
  if (!tree) return undefined;
  const scanned = scan(text);
  checkBlocks(scanned);
  return readModule(scanned, { tree, outline: Outline.whole(scanned) }, options);
}
