import type { Node } from "web-tree-sitter";
import { childrenOf, type Source } from "./syntax/source.js";

export interface Branch {
  block: Node;
  typeOnly: boolean;
}

export const COMPOUND_TYPES = new Set([
  "if_statement",
  "try_statement",
  "with_statement",
  "for_statement",
  "while_statement",
  "match_statement",
  "case_clause",
]);

/** `__name__ == "__main__"`, either way round, or `__name__ in ("__main__", ...)`. */
const MAIN_GUARD = /^\(?\s*(?:__name__\s*(?:==|is|in)\s*[([]?\s*u?["']__main__["']|["']__main__["']\s*==\s*__name__)/;
/** A test that only a type checker passes: `typing.TYPE_CHECKING`, `MYPY`, `False`. */
const TYPE_CHECKING = /^\(?(?:[\w.]*TYPE_CHECKING|MYPY|False)\)?$/;
/** `not typing.TYPE_CHECKING`. */
const NOT_TYPE_CHECKING = /^not [\w.]*TYPE_CHECKING$/;
/** `sys.version_info < (3, 9)`, `sys.version_info[0] == 2`, `six.PY2`. */
const OLD_PYTHON = /version_info(?:\[[^\]]*\]|\.major)?\s*(?:<|==\s*2\b)|^(?:\w+\.)?_?(?:IS_)?PY2$/;

/** The blocks of a compound statement, with those that best describe the API first. */
export function branchesOf(source: Source, statement: Node): Branch[] {
  const preferred: Branch[] = [];
  const fallbacks: Branch[] = [];
  let restIsTypeOnly = false;
  for (const clause of [statement, ...childrenOf(statement).filter(({ type }) => type.endsWith("_clause"))]) {
    const block = childrenOf(clause).find(({ type }) => type === "block");
    const test = clause.childForFieldName("condition");
    const condition = test ? source.code(test) : "";
    if (!block || MAIN_GUARD.test(condition)) continue;
    const branch = { block, typeOnly: restIsTypeOnly || TYPE_CHECKING.test(condition) };
    restIsTypeOnly ||= NOT_TYPE_CHECKING.test(condition);
    (NOT_TYPE_CHECKING.test(condition) || OLD_PYTHON.test(condition) ? fallbacks : preferred).push(branch);
  }
  return [...preferred, ...fallbacks];
}
