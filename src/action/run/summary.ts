import * as core from "@actions/core";
import { inertText } from "../../compare/report/markdown.js";
import { type Block, code, list, paragraph, phrasing } from "../../docstring/nodes.js";
import { FLAVORS } from "../../markdown/flavors.js";
import { toMarkdown } from "../../markdown/write.js";
import { formatPlace } from "../../model/diagnostic.js";
import { count } from "../../model/names.js";
import { outcomeLine } from "../../output/messages.js";
import type { Documented } from "../../pipeline/job.js";

const ITEMS_SHOWN = 20;

function shortList(title: string, items: Block[]): Block[] {
  if (items.length === 0) return [];
  const more = items.length > ITEMS_SHOWN ? [paragraph(`and ${items.length - ITEMS_SHOWN} more, in the log`)] : [];
  return [paragraph(`${title}:`), list([...items.slice(0, ITEMS_SHOWN), ...more].map((item) => [item]))];
}

export async function writeSummary(documented: Documented, report: string | undefined): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  const { rendered, changes, coverage, warnings, loaded } = documented;
  const { check } = loaded.configuration.settings;
  const blocks: Block[] = [
    { type: "heading", depth: 3, children: phrasing("API reference") },
    paragraph(inertText(outcomeLine(rendered.pageCount, `\`${rendered.target}\``, changes, check, coverage))),
    ...shortList("Out of date", check ? changes.map(({ path }) => paragraph(code(path))) : []),
    ...shortList(
      count(warnings.length, "warning"),
      warnings.map(({ file, line, message }) =>
        paragraph(file && [code(formatPlace({ file, line })), ": "], inertText(message)),
      ),
    ),
  ];
  await core.summary.addRaw([toMarkdown(blocks, FLAVORS.github), ...(report ? [report] : [])].join("\n"), true).write();
}
