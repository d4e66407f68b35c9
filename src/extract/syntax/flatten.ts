import { stringEnd } from "./string-end.js";

/** A bracket, a comma, a quote, or what starts a gap between two lines. */
const LANDMARK = /[()[\]{},"'#\n]|\\\n/g;
/** Space, comments and continuations, such as `  # why` and the indentation of the next line. */
const GAP = /(?:\s|\\\n|#.*)+/y;
/** What a call's `(` can follow: the end of `f`, `f()` or `a[0]`. */
const ENDS_CALLEE = /[\w)\]]/;
/** What takes no space before it: `)`, `,` or the dot of `.name`. */
const CLINGS = /[)\]},]|\.[^\d.]|$/y;

/** Puts an expression on one line, without its comments. Strings stay as they are. */
export function flatten(text: string): string {
  if (!text.includes("\n")) return text;
  /** For each open bracket, its commas so far. One that cannot be a tuple's starts at one. */
  const commas: number[] = [];
  let flat = "";
  let done = 0;
  let last = "(";
  LANDMARK.lastIndex = 0;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    const { 0: mark, index } = match;
    if (mark === '"' || mark === "'") {
      const end = stringEnd(text, index);
      LANDMARK.lastIndex = end < 0 ? text.length : end;
    } else if ("([{".includes(mark)) {
      commas.push(mark === "(" && !ENDS_CALLEE.test(index > done ? text.charAt(index - 1) : last) ? 0 : 1);
    } else if (")]}".includes(mark)) {
      commas.pop();
    } else if (mark === ",") {
      if (commas.length > 0) commas.push((commas.pop() ?? 0) + 1);
    } else {
      const piece = text.slice(done, index).trimEnd();
      last = piece.at(-1) ?? last;
      GAP.lastIndex = index;
      GAP.test(text);
      done = LANDMARK.lastIndex = CLINGS.lastIndex = GAP.lastIndex;
      // The comma of a one-item tuple is the only trailing comma that means something.
      const isTrailing = last === "," && ")]}".includes(text[done] ?? "?") && (commas.at(-1) ?? 0) > 1;
      flat += (isTrailing ? piece.slice(0, -1) : piece) + ("([{".includes(last) || CLINGS.test(text) ? "" : " ");
    }
  }
  return flat + text.slice(done);
}
