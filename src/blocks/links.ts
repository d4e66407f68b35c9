/** The content of a links block: a definition for each name that the prose links to. */

import type { Warn } from "../model/diagnostic.js";
import { compareText, escapeRegExp } from "../model/names.js";
import type { ApiModel } from "../resolve/api.js";
import type { PageLinks } from "../site/page-links.js";
import { adviceFor, brokenModuleOf } from "./lookup.js";
import { lineAt, type ParsedFile } from "./markers.js";
import { proseReferences } from "./references.js";

/** What would end an address that has no angle brackets around it. */
const UNSAFE_IN_ADDRESS = /[\s<>()\\]/g;

/** The address that a label had after the last run. */
function oldAddress({ text, blocks }: ParsedFile, label: string): string | undefined {
  const old = blocks.flatMap(({ kind, start, end }) => (kind === "links" ? text.slice(start, end) : []));
  return new RegExp(`\\[${escapeRegExp(label)}\\]: *(\\S+)`).exec(old.join("\n"))?.[1];
}

function whyUnlinked(name: string, api: ApiModel): string {
  if (!api.project.absolute(name)) return `there is no such name. ${adviceFor(name, api)}`.trim();
  return "no block, page or inventory has it";
}

function percentEncoded(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

export function linkDefinitions(parsed: ParsedFile, links: PageLinks, api: ApiModel, warn: Warn): string {
  /** By the label in lower case, as Markdown compares labels. */
  const definitions = new Map<string, { label: string; address: string }>();
  for (const { name, label, start } of proseReferences(parsed)) {
    const say = (message: string): void => warn({ file: parsed.file, line: lineAt(parsed.text, start), message });
    const address = links.ofPath(name) ?? (brokenModuleOf(name, api.project) && oldAddress(parsed, label));
    const known = definitions.get(label.toLowerCase());
    if (!address) {
      // With no dot, it may be another plugin's reference, or no link at all.
      if (name.includes(".")) say(`the link to ${name} leads nowhere: ${whyUnlinked(name, api)}`);
    } else if (!known) {
      definitions.set(label.toLowerCase(), { label, address });
    } else if (known.address !== address) {
      say(
        `the link to ${name} leads to ${known.label}, as Markdown ignores case in labels. Use another path to one of them`,
      );
    }
    if (address && label !== name && parsed.dialect === "python-markdown") {
      say(`Python-Markdown cannot match a label in backticks. Write [${label}][${name}]`);
    }
  }
  return [...definitions.values()]
    .sort((left, right) => compareText(left.label, right.label))
    .map(({ label, address }) => `[${label}]: ${address.replace(UNSAFE_IN_ADDRESS, percentEncoded)}`)
    .join("\n");
}
