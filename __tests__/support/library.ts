import { compareApis, loadApi, renderPages } from "../../src/index.js";
import { formatDiagnostic } from "../../src/model/diagnostic.js";
import { folder } from "./files.js";

const asFiles = (source) => (typeof source === "string" ? { "pkg/__init__.py": source } : source);

/** The pages of a package `pkg`, given as its files or as the text of its `__init__.py`. */
export async function document(source, options = {}) {
  const api = await loadApi({
    root: options.root ?? folder(asFiles(source)),
    source: ["pkg"],
    target: "out",
    ...options,
  });
  const pages = Object.fromEntries(renderPages(api).map(({ path, content }) => [path.replace(/^out\//, ""), content]));
  return { pages, all: Object.values(pages).join("\n"), warnings: api.warnings.map(formatDiagnostic), api };
}

/** What stands below the signature of a function with a given docstring. */
export async function renderDocstring(docstring, { signature = "f(*args, **kwargs)", more = "", ...options } = {}) {
  const literal = JSON.stringify(`\n${docstring}`);
  const { all } = await document(`${more}\ndef ${signature}:\n    ${literal}\n`, options);
  return all.slice(all.indexOf("```\n", all.indexOf("```python\ndef f(") + 4) + 5);
}

export async function compare(before, after, options = {}) {
  const [old, now] = await Promise.all(
    [before, after].map((source) => loadApi({ root: folder(asFiles(source)), ...options })),
  );
  return compareApis(old, now);
}
