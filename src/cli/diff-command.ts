import { markdownReport } from "../compare/report/markdown.js";
import { textReport } from "../compare/report/text.js";
import type { Report } from "../model/change.js";
import type { GivenOptions } from "../options/settings.js";
import { readValue } from "../options/values.js";
import { defuse } from "../output/log-text.js";
import { choiceLines } from "../output/messages.js";
import { configure, projectRoot } from "../pipeline/configuration.js";
import { compareLoaded, loadBase, openSide } from "../pipeline/diff.js";
import { breakingFailures, coverageFailures, strictFailures } from "../pipeline/gates.js";
import { load, refuseEmpty } from "../pipeline/load.js";
import { ModuleReader } from "../pipeline/module-reader.js";
import { DiskTree } from "../sources/disk-tree.js";
import { conclude, progressMeter, say, sayWarnings } from "./terminal.js";

type Format = "text" | "markdown" | "json";

const FORMATS: Record<Format, (report: Report) => string> = {
  text: (report) => defuse(textReport(report)),
  markdown: (report) => markdownReport(report),
  json: (report) => `${JSON.stringify(report, undefined, 2)}\n`,
};

export async function diffCommand(
  baseName: string,
  headName: string | undefined,
  format: string,
  given: GivenOptions,
): Promise<number> {
  const write = FORMATS[readValue("format", { type: "choice", choices: Object.keys(FORMATS) }, format) as Format];
  const cwd = projectRoot();
  const blobs = new Map<string, Buffer>();
  const baseSide = openSide(baseName, cwd, blobs);
  const { tree, root } =
    headName === undefined ? { tree: new DiskTree(cwd), root: cwd } : openSide(headName, cwd, blobs);
  const reader = await ModuleReader.create();
  const head = await load(configure(tree, root, given), reader, progressMeter());
  for (const line of choiceLines(head.api.project.selection)) say(line);
  const base = await loadBase(baseSide.tree, head, reader);
  // A head with nothing left is a removal, if there was something.
  if (base.api.modules.length === 0) refuseEmpty(head);

  // Taken first, since comparing renders only some pages and would add the warnings of just those.
  const warnings = head.warnings();
  const report = compareLoaded(base, head);
  sayWarnings(warnings);
  process.stdout.write(write(report));
  const { settings } = head.configuration;
  return conclude([
    ...strictFailures(settings, warnings),
    ...coverageFailures(settings, report.coverage.after),
    ...breakingFailures(settings, report),
  ]);
}
