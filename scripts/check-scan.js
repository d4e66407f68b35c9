// Holds extraction against CPython's ast.
// Usage: npm run check-scan -- FOLDER...
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { extractModule } from "../src/extract/extract.js";
import { loadParser } from "../src/extract/syntax/parser.js";
import { decodePython } from "../src/sources/decode.js";

const OPTIONS = { nested: false, imports: false, plugin: false };
/** White space, or a `\n` as it was typed. */
const LAYOUT = /\s|\\n/g;
const totals = { files: 0, definitions: 0, differences: 0, relaid: 0 };

function pythonFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "site-packages" ? [] : pythonFiles(file);
    return entry.name.endsWith(".py") ? [file] : [];
  });
}

function* differences(module, definitions) {
  if (module.state !== "whole") yield `Python reads it, but: ${JSON.stringify(module.problems[0])}`;
  for (const { path: names, line, parameters, doc } of definitions) {
    const found = names.reduce((outer, name) => outer?.body?.find((item) => item.name === name), module);
    const ours = found?.signature?.parameters.map(({ name }) => name) ?? parameters;
    if (found?.line !== line) {
      yield `${names.join(".")} is missing from line ${line}`;
    } else if (String(ours) !== String(parameters)) {
      yield `${names.join(".")} has the parameters ${ours}`;
    } else if (doc !== null && (found.doc?.text.trim() ?? "") !== doc && !found.hidden) {
      // On purpose, an escaped newline is put back as it was typed, or its line is moved in.
      if (found.doc?.text.replace(LAYOUT, "") === doc.replace(LAYOUT, "")) totals.relaid++;
      else yield `${names.join(".")} has another docstring`;
    }
  }
}

const files = process.argv.slice(2).flatMap(pythonFiles);
const python = execFileSync("python3", ["scripts/read-with-ast.py"], {
  input: files.join("\n"),
  maxBuffer: Number.POSITIVE_INFINITY,
});
const readings = python.toString().trimEnd().split("\n");
await loadParser();
for (const [index, file] of files.entries()) {
  const definitions = JSON.parse(readings[index]);
  if (!definitions) continue;
  let found;
  try {
    const text = decodePython(readFileSync(file));
    found = [...differences(extractModule(text, OPTIONS), definitions)];
  } catch (error) {
    found = [error.message];
  }
  for (const difference of found) console.log(`${file}: ${difference}`);
  totals.files++;
  totals.definitions += definitions.length;
  totals.differences += found.length;
}
console.log(totals);
process.exitCode = totals.differences > 0 ? 1 : 0;
