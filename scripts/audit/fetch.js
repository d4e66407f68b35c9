// Fetches the packages of scripts/corpus.json for the audits. Needs Python 3.11 and PyPI; `published` needs Debian's apt.
// Usage: npm run fetch-corpus -- FOLDER [source] [import] [published]
import { mkdirSync } from "node:fs";
import path from "node:path";
import { AUDITS, refuse } from "./corpus.js";

const [folder, ...chosen] = process.argv.slice(2);
const known = Object.keys(AUDITS);
if (!folder || chosen.some((name) => !known.includes(name))) refuse(`Give a folder, then any of: ${known.join(", ")}`);
mkdirSync(folder, { recursive: true });
for (const name of chosen.length > 0 ? chosen : known) AUDITS[name].fetch(path.resolve(folder));
