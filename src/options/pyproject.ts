import { parse, TomlError } from "smol-toml";
import { type Place, UserError } from "../model/diagnostic.js";
import { escapeRegExp } from "../model/names.js";

export const PYPROJECT = "pyproject.toml";

/** `[tool.pyapidoc]`, `[ tool . "pyapidoc" ]`. */
const OWN_TABLE = /^\s*\[\s*tool\s*\.\s*"?pyapidoc/;

export class Pyproject {
  private readonly data: unknown;

  constructor(private readonly text = "") {
    try {
      this.data = parse(text, { integersAsBigInt: "asNeeded" });
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      const cause = error.message.split("\n")[0]?.replace(/^Invalid TOML document: /, "");
      throw new UserError(`not valid TOML: ${cause}`, { file: PYPROJECT, line: error.line });
    }
  }

  /** The value at a dotted path of keys. */
  get(path: string): unknown {
    return path.split(".").reduce((table: unknown, key) => (isTable(table) ? table[key] : undefined), this.data);
  }

  /** Where a key of `[tool.pyapidoc]` stands. The TOML parser keeps no positions, so the text is searched. */
  placeOf(key: string): Place {
    const lines = this.text.split("\n");
    const table = lines.findIndex((line) => OWN_TABLE.test(line));
    // `key =`, `"key" =`, `{ key =`, `pyapidoc.key]`
    const pattern = new RegExp(`(?:^|[\\s.{,])["']?${escapeRegExp(key)}["']?\\s*[=\\].]`);
    const found = lines.findIndex((line, index) => index >= table && pattern.test(line));
    return { file: PYPROJECT, line: found < 0 ? undefined : found + 1 };
  }
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
