import type { Statement } from "../model/statement.js";
import { importedNames } from "./imports.js";
import { splitAt } from "./syntax/tokens.js";

/** The `del` of `del a`, but not that of `delay()`. */
const KEYWORD =
  /^(?:return|raise|yield from|yield|del|import|from|global|nonlocal|break|continue|pass|assert)(?![\w\x80-\uffff])/;
/** The operator at the end of `total +`, which is what stands before the `=` of `total += 1`. */
const AUGMENTING = /(?:\*\*|\/\/|[-+*/%|&^@])$/;
/** ` from error` at the end of a `raise`. */
const RAISED_FROM = /\sfrom\s+\w+$/;
/** `type Pair = ...`, but not `type = 1` or `type(x).a = 1`. */
const TYPE_STATEMENT = /^type\s+[^\s=:.([+|-]+\s*[[=]/;
/** `lazy ` in `lazy import json`. */
const LAZY_IMPORT = /^lazy\s+(?=(?:import|from)\s)/;

function keywordStatement(keyword: string, text: string, line: number): Statement | undefined {
  const value = text.slice(keyword.length).trim();
  switch (keyword) {
    case "import":
    case "from":
      return { kind: "import", line, items: importedNames(text) };
    case "global":
    case "nonlocal":
      return { kind: keyword, line, names: splitAt(value, ",") };
    case "break":
    case "continue":
      return { kind: keyword, line };
    case "raise":
      return { kind: keyword, line, value: value.replace(RAISED_FROM, "") };
    case "return":
    case "yield":
    case "yield from":
    case "del":
      return { kind: keyword, line, value };
    default:
      return undefined;
  }
}

/** A statement that opens no block. It is given on one line. `pass` and `assert` come to nothing. */
export function readSimpleStatement(written: string, line: number): Statement | undefined {
  const text = written.replace(LAZY_IMPORT, "");
  const keyword = KEYWORD.exec(text)?.[0];
  if (keyword) return keywordStatement(keyword, text, line);
  if (TYPE_STATEMENT.test(text)) return { kind: "type", line, source: text };
  const targets = splitAt(text, "=");
  const value = targets.pop() ?? "";
  const [first] = targets;
  const [target = "", annotation] = splitAt(first ?? value, ":");
  if (first === undefined)
    return annotation ? { kind: "declare", line, targets: [target], annotation } : { kind: "expression", line, value };
  const operator = annotation ? undefined : AUGMENTING.exec(first)?.[0];
  if (operator) return { kind: "augment", line, target: first.slice(0, -operator.length).trim(), operator, value };
  return { kind: "assign", line, targets: annotation ? [target] : targets, annotation, value };
}
