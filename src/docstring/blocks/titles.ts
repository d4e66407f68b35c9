import type { Heading } from "mdast";
import { withoutLinks } from "../nodes.js";
import type { BlockRule, Reader } from "../reader.js";
import { looksLikePython, PROMPT } from "./code.js";

const ADORNMENT = /^([-=~^"'*+#_.])\1+$/;

export interface Title {
  text: string;
  style: string;
  end: number;
}

/** The title that starts at a line: underlined, and perhaps overlined too. */
export function titleAt(lines: string[], index: number): Title | undefined {
  const first = lines[index] ?? "";
  const second = lines[index + 1] ?? "";
  if (ADORNMENT.test(first) && first.length > 3 && first === lines[index + 2] && /\p{L}/u.test(second)) {
    const fits = first.length >= second.length - 2;
    return fits ? { text: second.trim(), style: first.slice(0, 2), end: index + 3 } : undefined;
  }
  const underline = second.trimStart();
  if (
    !ADORNMENT.test(underline) ||
    second.length - underline.length > 1 ||
    !/^(?!>>>|\.\. |[-*+] )\S/.test(first) ||
    !/\p{L}/u.test(first)
  ) {
    return undefined;
  }
  // Markdown takes any run of these two; the others must look meant, since `~~~~` and `...` are also text.
  const isMeant = /^[-=]{3}/.test(underline)
    ? first.length < 100
    : underline.length >= first.length - 1 && !underline.startsWith("...");
  return isMeant ? { text: first, style: underline.charAt(0), end: index + 2 } : undefined;
}

/** `level` counts from the docstring's own top; the page moves it below the object's heading. */
function heading(text: string, level: number, reader: Reader): Heading {
  return {
    type: "heading",
    depth: Math.min(level, 6) as Heading["depth"],
    children: withoutLinks(reader.inline(text)),
  };
}

export const underlinedTitle: BlockRule = (lines, index, reader) => {
  const title = titleAt(lines, index);
  if (!title) return undefined;
  if (!reader.titleStyles.includes(title.style)) reader.titleStyles.push(title.style);
  return { nodes: [heading(title.text, reader.titleStyles.indexOf(title.style) + 1, reader)], end: title.end };
};

export const hashTitle: BlockRule = (lines, index, reader) => {
  const [, hashes, text = ""] = /^(#{1,6}) +(\S.*)$/.exec(lines[index] ?? "") ?? [];
  if (!hashes) return undefined;
  const next = lines[index + 1] ?? "";
  const isComment =
    hashes === "#" &&
    (next.startsWith("# ") || lines[index - 1]?.startsWith("# ") || PROMPT.test(next) || looksLikePython([next]));
  return isComment ? undefined : { nodes: [heading(text.replace(/ #+$/, ""), hashes.length, reader)], end: index + 1 };
};
