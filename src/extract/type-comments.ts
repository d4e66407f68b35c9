/** The type comments of PEP 484, with which code that also ran on Python 2 annotates its functions. */

import type { Signature } from "../model/module.js";
import { typeComment } from "./comments.js";
import type { StatementBlock, StatementTree } from "./statement-tree.js";
import { groupEnd, splitAt } from "./syntax/tokens.js";

/** A parameter on a line of its own, or after the opening bracket, with a comment: `fine=False,  # type: bool`. */
const COMMENTED_PARAMETER = /^(?:[^(]*\bdef\s+\w+\()?\s*\*{0,2}(\w+)[^#]*#(.*)$/;

/** Fills in the annotations that a signature lacks. */
export function withTypeComments(signature: Signature, block: StatementBlock, tree: StatementTree): Signature {
  const line = tree.lineAt(block.index);
  const below = block.end > block.index + 1 ? tree.lineAt(block.index + 1).above : undefined;
  const text = tree.scan.text.slice(line.start, line.end);
  if (!line.trailing && !below && !text.includes("# type:")) return signature;

  const rows = text.split("\n").filter((row) => row.includes("# type:"));
  const byName = new Map(
    rows.map((row) => COMMENTED_PARAMETER.exec(row) ?? []).map(([, name, comment]) => [name, typeComment(comment)]),
  );
  const whole = [line.trailing, below?.[0]?.text]
    .map(typeComment)
    .find((type) => type?.startsWith("(") && type.includes("->"));
  if (!whole && byName.size === 0) return signature;

  const end = whole ? groupEnd(whole, 0) : 0;
  const listed = splitAt(whole?.slice(1, end - 1) ?? "", ",").filter((type) => type !== "...");
  // A method's comment may leave out `self`.
  const omitted = signature.parameters.length - listed.length;
  const parameters = signature.parameters.map((parameter, index) => {
    const placed = omitted === 0 || omitted === 1 ? listed[index - omitted]?.replace(/^\*+/, "") : undefined;
    return { ...parameter, annotation: parameter.annotation ?? placed ?? byName.get(parameter.name) };
  });
  return { ...signature, parameters, returns: signature.returns ?? whole?.slice(end).replace("->", "").trim() };
}
