import { codeText, dedent, indentedEnd, indentOf, runEnd, skipBlank } from "../lines.js";
import { type Block, codeBlock } from "../nodes.js";
import type { BlockRule } from "../reader.js";

export const PROMPT = /^ *>>>(?: |$)/;
const FENCE = /^ *(`{3,}|~{3,}(?!~)) {0,8}\{?\.?([\w+#.-]{0,40})([^`]*)$/;
const PYTHON_STATEMENT =
  /^(?:(?:from [\w.]+ )?import [\w(*]|(?:async )?(?:def|class|for|while|if|elif|else|with|try|except|finally)\b.*:$|@[\w.]+|[\w.[\]'"]+(?:, *\w+)*(?:: [\w.[\], |]+)? [-+*/|]?= \S|(?:await |return |yield |raise |assert )?[\w.]+\(.*[(),]$|[\w.]+\($|[)\]}],?$)/;

/** The longest closing fence of each kind from each line on, so that unclosed fences cost one pass in all. */
const closersAhead = new WeakMap<string[], Record<string, number>[]>();

function hasCloser(lines: string[], from: number, fence: string): boolean {
  let longest = closersAhead.get(lines);
  if (!longest) {
    longest = [];
    let ahead: Record<string, number> = {};
    for (let index = lines.length - 1; index >= 0; index--) {
      const run = /^(?:`{3,}|~{3,})$/.exec(lines[index]?.trimStart() ?? "")?.[0];
      if (run) ahead = { ...ahead, [run.charAt(0)]: Math.max(run.length, ahead[run.charAt(0)] ?? 0) };
      longest.push(ahead);
    }
    closersAhead.set(lines, longest.reverse());
  }
  return (longest[from]?.[fence.charAt(0)] ?? 0) >= fence.length;
}

/** The index after the fenced block that opens at a line, if one does and is closed. */
export function fenceEnd(lines: string[], index: number): number | undefined {
  const [, fence, language] = FENCE.exec(lines[index] ?? "") ?? [];
  if (!fence || !hasCloser(lines, index + 1, fence)) return undefined;
  // Tildes also underline titles and draw rules.
  if (fence.startsWith("~") && !language && (!lines[index + 1] || /[^:]$/.test(lines[index - 1] ?? ""))) {
    return undefined;
  }
  const closes = (line: string): boolean => line.startsWith(fence) && /^(?:`+|~+)$/.test(line);
  let end = index + 1;
  while (!closes(lines[end]?.trimStart() ?? fence)) end++;
  return end + 1;
}

export function looksLikePython(lines: string[]): boolean {
  const statements = lines.filter((line) => line && !/^[ #]/.test(line));
  return statements.filter((line) => PYTHON_STATEMENT.test(line)).length * 2 > statements.length;
}

/** Code in its language; a session at the Python prompt is always `pycon`. */
export function codeIn(lines: string[], language?: string): Block[] {
  const value = codeText(lines);
  if (!value) return [];
  const isSession = PROMPT.test(value) && /^(?:py(?:thon)?3?|doctest|)$/.test(language ?? "");
  return [
    codeBlock(value, isSession ? "pycon" : (language ?? (looksLikePython(value.split("\n")) ? "python" : undefined))),
  ];
}

export const fenced: BlockRule = (lines, index) => {
  const end = fenceEnd(lines, index);
  if (end === undefined) return undefined;
  const [, , language = "", more = ""] = FENCE.exec(lines[index] ?? "") ?? [];
  const body = lines.slice(index + 1, end - 1);
  if (language === "math") return { nodes: [{ type: "math", value: codeText(body) }], end };
  // Words after the fence that are no options are the first line of the code.
  const isOptions = /^[\s}]*$|\w=["'\d]|^\s*\{/.test(more);
  return { nodes: isOptions ? codeIn(body, language) : codeIn([language + more, ...dedent(body)], ""), end };
};

/** Examples from a bare `pass` on are for testing only, as SNAKES has it. */
function withoutHidden(lines: string[]): string[] {
  const pass = lines.findIndex(
    (line, index) => /^ *>>> pass(?: *#.*)?$/.test(line) && !/^ *\.\.\./.test(lines[index + 1] ?? ""),
  );
  return pass < 0 ? lines : lines.slice(0, pass);
}

export const doctest: BlockRule = (lines, index) => {
  if (!PROMPT.test(lines[index] ?? "")) return undefined;
  let end = runEnd(lines, index);
  while (/^(?:>>>|\.\.\.)(?: |$)/.test(lines[skipBlank(lines, end)] ?? "")) end = runEnd(lines, skipBlank(lines, end));
  return { nodes: codeIn(withoutHidden(lines.slice(index, end)), "pycon"), end };
};

export const displayMath: BlockRule = (lines, index) => {
  const opener = /^(?:\$\$|\\\[)/.exec(lines[index] ?? "")?.[0];
  if (!opener) return undefined;
  const closer = opener === "$$" ? "$$" : "\\]";
  const closes = (line: string, at: number): boolean => line.includes(closer, at === index ? 2 : 0);
  const last = runEnd(lines, index, (line, at) => closes(line, at) || (at > index && line.startsWith(opener)));
  if (!lines[last]?.endsWith(closer) || !closes(lines[last] ?? "", last)) return undefined;
  const value = lines
    .slice(index, last + 1)
    .map((line) => line.trim())
    .join("\n")
    .slice(2, -2)
    .trim();
  return value && !value.includes(closer) ? { nodes: [{ type: "math", value }], end: last + 1 } : undefined;
};

/** In a section of examples, code often stands with nothing to mark it. */
export const bareCode: BlockRule = (lines, index, reader) => {
  if (!reader.inExamples || !PYTHON_STATEMENT.test(lines[index] ?? "")) return undefined;
  let end = index;
  for (
    let start = index;
    PYTHON_STATEMENT.test(lines[start] ?? "") || lines[start]?.startsWith("#");
    start = skipBlank(lines, end)
  ) {
    const stop = indentedEnd(
      lines,
      runEnd(lines, start, (line) => PROMPT.test(line)),
    );
    const chunk = lines.slice(start, stop);
    if (!looksLikePython(chunk) || chunk.some((line) => indentOf(line) === 0 && /`|::$/.test(line))) break;
    end = stop;
  }
  return end > index ? { nodes: codeIn(lines.slice(index, end), "python"), end } : undefined;
};
