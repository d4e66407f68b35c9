// Writes the pages of real packages with dist/cli.js and default settings, and prints what an audit counts in them.
// Needs Python 3.11, cmark-gfm, and a FOLDER that `npm run fetch-corpus` has filled.
// Usage: npm run audit-source|audit-import|audit-published -- FOLDER [PACKAGE...] [--show FAULTS]
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { AUDITS, refuse } from "./corpus.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: "string", default: "0" } },
});
const [kind, folder, ...chosen] = positionals;
const audit = AUDITS[kind];
if (!folder || !existsSync(path.join(folder, audit.part))) {
  refuse(`Give a folder that "npm run fetch-corpus -- FOLDER ${kind}" has filled.`);
}
if (spawnSync("cmark-gfm", ["--version"]).error) refuse("cmark-gfm, which renders the pages, is not installed.");
const home = path.resolve(folder);

/** Whether the pages could be written and judged. */
function judge(name, work) {
  const document = [path.resolve("dist/cli.js"), "pages", "--source", audit.sourceOf(home, name)];
  const written = spawnSync(process.execPath, document, { cwd: work, encoding: "utf8", maxBuffer: 2 ** 26 });
  if (written.status !== 0) {
    console.error(`${name}: ${written.stderr}`);
    return false;
  }
  const [python, script, ...subject] = audit.command(home, name);
  const args = ["-B", path.resolve("scripts/audit", script), ...subject, "pages", "--show", flags.show];
  return spawnSync(python, args, { cwd: work, stdio: "inherit" }).status === 0;
}

for (const name of chosen.length > 0 ? chosen : audit.packages) {
  const work = mkdtempSync(path.join(tmpdir(), "pyapidoc-audit-"));
  if (!judge(name, work)) process.exitCode = 1;
  rmSync(work, { recursive: true, force: true });
}
