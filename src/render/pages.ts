import { posix } from "node:path";
import { toString as plainText } from "mdast-util-to-string";
import { type Block, code, phrasing } from "../docstring/nodes.js";
import { hashMarker, htmlMarker } from "../markdown/marker.js";
import { directive } from "../markdown/myst.js";
import { toMarkdown } from "../markdown/write.js";
import { formatBytes, LIMITS } from "../model/limits.js";
import { checkMemory } from "../model/memory.js";
import { type ApiModule, fileOf } from "../resolve/objects.js";
import { objectParts, type PagePlan } from "../site/plan.js";
import type { Site } from "../site/site.js";
import { moduleBlocks } from "./modules.js";
import { indexBlocks } from "./name-index.js";
import { breadcrumbs } from "./navigation.js";
import { overviewBlocks } from "./overview.js";
import { PageContext } from "./page.js";
import { navigationTitle, pagesBelow } from "./page-tree.js";
import { partsBlocks } from "./parts.js";

/** `../a.py`, `C:/a.py` or `/a.py`. */
const OUTSIDE = /^(?:\.\.\/|[A-Za-z]:|\/)/;

/** The file for a page's marker. A path outside the project depends on the checkout, so it is cut to the package. */
function originOf(module: ApiModule): string | undefined {
  const file = fileOf(module);
  if (!file || !OUTSIDE.test(file)) return file;
  return file
    .split("/")
    .slice(-module.name.split(".").length - Number(module.source.isPackage))
    .join("/");
}

const BATCH = 500;

/** A page's first lines: its marker, and for a site its title. `heading` is the text of its first heading. */
function headOf({ flavor }: Site, title: string, heading: string, origin: string | undefined): string {
  if (!flavor.isSite) return htmlMarker(origin);
  const fields = flavor.showsTitle
    ? [`title: ${JSON.stringify(heading)}`, "sidebar:", `  label: ${JSON.stringify(title)}`]
    : [`title: ${JSON.stringify(title)}`];
  return ["---", hashMarker(origin), ...fields, "---"].join("\n");
}

/** Sphinx warns of a page that no table of contents leads to. */
function toctree(plan: PagePlan, site: Site): Block[] {
  const entries = pagesBelow(plan.path, site).map((child) => {
    const path = posix.relative(`/${posix.dirname(plan.path)}`, `/${child.path}`);
    return `${navigationTitle(child, site).replace(/[<>\n]/g, " ")} <${path}>`;
  });
  return entries.length > 0
    ? [{ type: "html", value: directive("toctree", "", [":hidden:"], entries.join("\n")) }]
    : [];
}

/** Writes blocks in batches. A batch ends before a heading, where nothing depends on what came before. */
function assemble(site: Site, plan: PagePlan, { origin, sections }: Draft): string {
  const { flavor } = site;
  const written: string[] = [];
  const batch: Block[] = [];
  let heading: string | undefined;
  for (const section of sections) {
    for (const block of section) {
      checkMemory(origin && fileOf(origin));
      if (block.type === "heading" && heading === undefined) {
        heading = plainText(block);
        // Sphinx would put the pages below whichever section holds the table of contents.
        batch.push(...(flavor.showsTitle ? [] : [block]), ...(flavor.hasPythonDomain ? toctree(plan, site) : []));
        continue;
      }
      if (block.type === "heading" && batch.length > BATCH) written.push(toMarkdown(batch.splice(0), flavor));
      batch.push(block);
    }
  }
  const head = headOf(site, navigationTitle(plan, site), heading ?? "", origin && originOf(origin));
  // `join` makes one string now. A template would keep its parts, which V8 copies again when the file is written.
  return [head, flavor.finish([...written, toMarkdown(batch, flavor)].join("\n"))].join("\n\n");
}

interface Draft {
  /** The module whose file the text comes from. */
  origin?: ApiModule;
  sections: Iterable<Block>[];
}

/** The blocks up to and including the first heading. */
function takeTitle(blocks: Iterator<Block>): Block[] {
  const taken: Block[] = [];
  while (taken.at(-1)?.type !== "heading") taken.push(blocks.next().value);
  return taken;
}

function draftOf(plan: PagePlan, page: PageContext): Draft {
  switch (plan.kind) {
    case "overview":
      return { sections: [overviewBlocks(page)] };
    case "names":
      return { sections: [indexBlocks(plan, page)] };
    case "modules": {
      const sections = plan.modules.map((outline) => moduleBlocks(outline, plan.modules, page));
      return { origin: plan.modules[0]?.entry.module, sections };
    }
    case "object": {
      const { module } = plan.home;
      const entry = objectParts(plan.parts)[0]?.entry;
      const origin = entry?.object.module ?? module;
      const blocks = partsBlocks(plan.parts, { owner: module, depth: page.settings.headingLevel }, page);
      const trail = breadcrumbs(module, page, [phrasing(entry ? code(entry.name) : "variables")], origin);
      return { origin, sections: [takeTitle(blocks), trail, blocks] };
    }
    case "members": {
      const { home, owner, title, initial, parts } = plan;
      const { name, object } = owner;
      const below = [page.nameOf(object, name), phrasing("members starting with ", code(initial))];
      const opening = [page.heading(title), ...breadcrumbs(home.module, page, below, object.module)];
      const sections = [opening, partsBlocks(parts, { owner: object, depth: title.depth }, page)];
      return { origin: object.module, sections };
    }
  }
}

export function renderPage(site: Site, plan: PagePlan): string {
  const { settings, warn } = site.input;
  const draft = draftOf(plan, new PageContext(site, plan));
  const text = assemble(site, plan, draft);
  // A character takes at most three bytes, so most pages need no counting.
  const size = 3 * text.length > LIMITS.pageBytes ? Buffer.byteLength(text) : 0;
  if (size > LIMITS.pageBytes && !site.flavor.isSite) {
    const advice = settings.layout === "package" ? 'use "layout: module"' : "exclude the module or split it";
    warn({
      file: draft.origin && fileOf(draft.origin),
      message: `its page ${plan.path} is ${formatBytes(size)}, which GitHub may cut short or not render; ${advice}`,
      harmless: true,
    });
  }
  return text;
}
