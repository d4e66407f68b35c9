import { isDottedName } from "../../model/names.js";
import { code, type Inline, linked, phrasing } from "../nodes.js";
import { type Match, normaliseLabel } from "../reader.js";
import type { Cursor, InlineRule } from "./cursor.js";
import { addressOf, image, isWebAddress, linkTo, noteMark } from "./references.js";

const NOTE_MARK = /\[([\w#*][\w.:+-]{0,80})\]_(?![\p{L}\p{N}{])|\[\^([\w-]{1,80})\]/uy;
const DESTINATION = /^(?:<([^<>]*)>|(\S+))(?:\s+(?:"[^"]*"|'[^']*'))?$/;
/** Longer than any link, and short enough that nested brackets are not read again and again. */
const MAX_LENGTH = 2000;

function inlineLink(cursor: Cursor, label: string, open: number, isImage: boolean): Match<Inline> | undefined {
  const close = cursor.closing(open);
  const [, angled, bare] =
    (close > 0 && close - open < MAX_LENGTH && DESTINATION.exec(cursor.text.slice(open + 1, close).trim())) || [];
  const address = angled ?? bare;
  const { reader } = cursor;
  // `[0, 1](inclusive)` is prose.
  if (!address || !(/[/#:]|\w\.\w/.test(address) || addressOf(reader, address, "type"))) return undefined;
  return {
    nodes: isImage ? image(reader, address, label) : linkTo(reader, address, reader.inline(label)),
    end: close + 1,
  };
}

/** `[text][label]`, where the label is defined in the docstring or, as in MkDocs, names an object. */
function referenceLink(cursor: Cursor, label: string, open: number): Match<Inline> | undefined {
  const close = cursor.closing(open);
  if (close < 0 || close - open > MAX_LENGTH) return undefined;
  const { reader } = cursor;
  const name = cursor.text.slice(open + 1, close) || label.replaceAll("`", "");
  const defined = reader.targets.get(normaliseLabel(name))?.[0];
  if (defined) return { nodes: linkTo(reader, defined, reader.inline(label)), end: close + 1 };
  // The anchor of a heading elsewhere in a MkDocs site.
  if (/^[a-z]+(?:-[a-z]+)+$/.test(name) && /[a-z]{3}/i.test(label)) {
    return { nodes: reader.inline(label), end: close + 1 };
  }
  if (!isDottedName(name)) return undefined;
  const address = addressOf(reader, name, "explicit");
  // `[i][j]` is indexing.
  if (!address && !name.includes(".") && !label.startsWith("`")) return undefined;
  return {
    nodes: linked(address, isDottedName(label) && label === name ? code(label) : reader.inline(label)),
    end: close + 1,
  };
}

/** Markdown's links and images, and the marks of footnotes. */
export const brackets: InlineRule = (cursor, index) => {
  const { text, reader } = cursor;
  const [mark, restLabel, markdownLabel] = cursor.match(NOTE_MARK, index) ?? [];
  if (mark && (restLabel || reader.notes.has(markdownLabel?.toLowerCase() ?? ""))) {
    return { nodes: noteMark(reader, restLabel ?? markdownLabel ?? ""), end: index + mark.length };
  }
  const isImage = text[index] === "!";
  const open = isImage ? index + 1 : index;
  const close = cursor.closing(open);
  if (close < 0 || close - open > MAX_LENGTH) return undefined;
  const isIndexing = cursor.isWordAt(index - 1) || /[\])]/.test(text.charAt(index - 1));
  if (isIndexing && !isWebAddress(text.slice(close + 2, close + 12))) return undefined;
  const label = text.slice(open + 1, close);
  if (text[close + 1] === "(") return inlineLink(cursor, label, close + 1, isImage);
  if (isImage) return undefined;
  if (text[close + 1] === "[") return referenceLink(cursor, label, close + 1);
  const shortcut = reader.targets.get(normaliseLabel(label))?.[0];
  return shortcut ? { nodes: linkTo(reader, shortcut, phrasing(reader.inline(label))), end: close + 1 } : undefined;
};
