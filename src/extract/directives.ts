import type { Include, Module } from "../model/module.js";
import type { Comment } from "./syntax/scan.js";

export interface Directives {
  skip: boolean;
  stop: boolean;
  includes: Include[];
}

/** `skip` in the comment `# apidoc skip`. */
const DIRECTIVE = /^\s*apidoc(?:\s+(.*))?$/i;
/** A piece of a shell's line: space, `'single'`, `"double"`, an escaped character, bare text, or an unclosed quote. */
const SHELL_PIECE = /\s+|'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|([^\s'"\\]+)|(.)/g;
const POSITIONAL_OPTIONS = ["name", "lang", "first", "last"];
/** What a shell unescapes between double quotes: `\"`, `\\`, `\$`. */
const ESCAPE_IN_QUOTES = /\\(["\\$`])/g;
/** `lang=python`. */
const KEY_AND_VALUE = /^(\w+)=(.*)$/;
/** A verb that takes no options, with any remark after it: `skip: not ready`. */
const VERB_AND_REMARK = /^(skip|stop)\b.*/i;

export function isStop({ text }: Comment): boolean {
  return /^stop\b/i.test(DIRECTIVE.exec(text)?.[1] ?? "");
}

/** Splits arguments as a POSIX shell would. */
function splitWords(text: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (const [, single, double, escaped, bare, stray] of `${text} `.matchAll(SHELL_PIECE)) {
    if (stray) throw new Error("a quote is never closed");
    const piece = single ?? double?.replace(ESCAPE_IN_QUOTES, "$1") ?? escaped ?? bare;
    if (piece === undefined && word !== undefined) words.push(word);
    word = piece === undefined ? undefined : (word ?? "") + piece;
  }
  return words;
}

function readInclude(words: string[], line: number, problems: Module["problems"]): Include {
  const options = new Map<string, string>();
  for (const [position, word] of words.entries()) {
    const [, key = POSITIONAL_OPTIONS[position] ?? word, value = word] = KEY_AND_VALUE.exec(word) ?? [];
    if (POSITIONAL_OPTIONS.includes(key.toLowerCase())) {
      options.set(key.toLowerCase(), value);
    } else {
      problems.push({ line, message: `unknown option "${key}" of apidoc include; it takes lang, first and last` });
    }
  }
  const path = options.get("name");
  if (!path) throw new Error("include needs the name of a file");
  const lineNumber = (key: string, fallback: number): number => {
    const value = options.get(key) ?? String(fallback);
    if (!/^-?\d+$/.test(value)) throw new Error(`${key} must be a line number, not "${value}"`);
    return Number(value);
  };
  const language = options.get("lang") ?? "python";
  return { kind: "include", line, path, language, first: lineNumber("first", 1), last: lineNumber("last", -1) };
}

/** Reads the `# apidoc` comments above a statement. */
export function readDirectives(comments: Comment[], problems: Module["problems"]): Directives {
  const directives: Directives = { skip: false, stop: false, includes: [] };
  for (const { text, row } of comments) {
    const match = DIRECTIVE.exec(text);
    if (!match) continue;
    try {
      const [typed = "", ...words] = splitWords((match[1] ?? "").replace(VERB_AND_REMARK, "$1"));
      const verb = typed.toLowerCase();
      if (verb === "skip" || verb === "stop") {
        directives[verb] = true;
      } else if (verb === "include") {
        directives.includes.push(readInclude(words, row, problems));
      } else {
        throw new Error(`"${typed}" is unknown; the directives are skip, stop and include`);
      }
    } catch (error) {
      problems.push({ line: row, message: `apidoc directive ignored: ${(error as Error).message}` });
    }
  }
  return directives;
}
