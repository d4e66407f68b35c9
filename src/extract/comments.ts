import type { Docstring } from "../model/module.js";
import { cleanDocstring } from "./docstrings.js";
import type { Comment, LogicalLine } from "./syntax/scan.js";

/** What follows the `#` of a comment for a tool: ` noqa: E501`, ` type: ignore`, ` -*- coding`, `!/usr/bin/python`. */
const TOOL_COMMENT =
  /^\s*(?:noqa|nosec|pragma\b|apidoc\s|(?:type|fmt|pylint|pyright|mypy|ruff|flake8|isort|yapf|ty|pytype|codespell|cspell|vim):|noinspection|pyre-|-\*-|coding[:=]|!)/i;
/** `Copyright 2020`, `Licensed under the`, `MIT License`, `SPDX-License-Identifier`. */
const LICENCE =
  /\b(?:copyright|SPDX-|all rights reserved|licen[cs]ed (?:under|to)|(?:MIT|BSD|Apache|GNU|Public)\b.*\blicen[cs]e|licen[cs]e:)|©/i;

/** A note to the maintainers, such as `TODO: drop`, or code that is commented out: `LIMIT = 3`, `import os`, `setup()`. */
const ABOUT_THE_CODE =
  /^\s*(?:(?:TODO|FIXME|XXX|HACK)\b|[\w.]+ = \S+$|[\w.]+ = ["'[({]|(?:from [\w.]+ )?import [\w., ]+$|[\w.]+\(.*\)$)/;
/** The second `#` of `# In metres. # noqa`, but not that of `# See #12`. */
const NEXT_COMMENT = /\s#(?=\s|[a-z])/;
/** A comment that only draws a line: `# -----`, `######`. */
const RULED_LINE = /^[\s#=*~-]{4,}$/;
/** `list[int]` in `# type: list[int]  # noqa`. */
const TYPE_COMMENT = /^\s*type:\s*([^#]+)/;

/** A line that has a name, a `#:` comment, or both: `LOW,  #: The slow gear.` */
const NAME_AND_DOC_COMMENT = /^[\s([]*(?:([\w.]+)\s*,?\s*)?(?:#:(.*))?$/;

/** The comment lines that touch a statement from above. */
function blockAbove(line: LogicalLine): Comment[] {
  const above = line.above ?? [];
  const gap = above.findLastIndex((comment, index) => comment.row !== line.row - (above.length - index));
  return above.slice(gap + 1);
}

function joined(comments: Comment[], markLength: number): Docstring | undefined {
  const [first] = comments;
  return first && cleanDocstring(comments.map(({ text }) => `\n${text.slice(markLength)}`).join(""), first.row - 1);
}

/** What a comment says to a reader, which leaves out the parts meant for tools. */
export function readerText(comment: string | undefined): string | undefined {
  const parts = comment?.split(NEXT_COMMENT).filter((part) => !TOOL_COMMENT.test(part));
  return parts?.join(" #").trim() || undefined;
}

/** The text of Sphinx's `#:` comments, above a statement or after it. */
export function docComment(line: LogicalLine): Docstring | undefined {
  if (!line.above && !line.trailing) return undefined;
  const trailing = readerText(line.trailing);
  if (trailing?.startsWith(":")) return cleanDocstring(trailing.slice(1), line.endRow);
  const block = blockAbove(line).filter(({ text }) => !TOOL_COMMENT.test(text));
  return joined(block.slice(block.findLastIndex(({ text }) => !text.startsWith(":")) + 1), 1);
}

/** The text of the ordinary comments right above a statement, unless they are a licence or about the code. */
export function commentAbove(line: LogicalLine): Docstring | undefined {
  const block = blockAbove(line).filter(({ text }) => !TOOL_COMMENT.test(text) && !RULED_LINE.test(text));
  return block.some(({ text }) => LICENCE.test(text) || ABOUT_THE_CODE.test(text)) ? undefined : joined(block, 0);
}

export function typeComment(comment: string | undefined): string | undefined {
  const type = comment && TYPE_COMMENT.exec(comment)?.[1]?.trim();
  return type && !/^ignore\b/.test(type) ? type : undefined;
}

/** The `#:` comments inside one statement, as in an unpacking over several lines, by the name that each describes. */
export function innerDocComments(statement: string, firstRow: number): Map<string, Docstring | undefined> {
  const docs = new Map<string, Docstring | undefined>();
  let above: Comment[] = [];
  for (const [index, row] of statement.split("\n").entries()) {
    const [, name, text] = NAME_AND_DOC_COMMENT.exec(row) ?? [];
    if (text !== undefined) above.push({ text, row: firstRow + index, indent: 0 });
    if (!name) continue;
    docs.set(name, joined(above, 0));
    above = [];
  }
  return docs;
}
