import type { InlineRule } from "./cursor.js";
import { wrapped } from "./roles.js";

/** The tags of `2<sup>10</sup>` or `H<sub>2</sub>O`. After a space or a quote, they are a sample of HTML. */
const SCRIPT = /(?<=[\p{L}\p{N})`*])<(su[bp])>([^<>`\n]{1,40})<\/\1>/uy;

/** Markdown has no other way to write an exponent or an index. */
export const htmlScript: InlineRule = (cursor, index) => {
  const [whole, tag = "", content = ""] = cursor.match(SCRIPT, index) ?? [];
  return whole ? { nodes: wrapped(tag)(content), end: index + whole.length } : undefined;
};
