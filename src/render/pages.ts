import type { Block } from "../docstring/nodes.js";
import { hashMarker, htmlMarker } from "../markdown/marker.js";
import { toMarkdown } from "../markdown/write.js";
import { formatBytes, LIMITS } from "../model/limits.js";
import { lastPart } from "../model/names.js";
import { type ApiModule, fileOf } from "../resolve/objects.js";
import { hasOverview } from "../site/page-paths.js";
import type { PagePlan, Site } from "../site/site.js";
import { moduleBlocks, moduleTable, OVERVIEW_TITLE } from "./modules.js";
import { Page } from "./page.js";

/** A path outside the project would tell where the checkout stands, so only the part in the package is given. */
function originOf(module: ApiModule): string | undefined {
  const file = fileOf(module);
  if (!file || !/^(?:\.\.\/|[A-Za-z]:|\/)/.test(file)) return file;
  return file
    .split("/")
    .slice(-module.name.split(".").length - Number(module.source.isPackage))
    .join("/");
}

const BATCH = 500;

/** Writes blocks in batches. A batch ends before a heading, where nothing depends on what came before. */
function assemble(site: Site, title: string, origin: string | undefined, sections: Iterable<Block>[]): string {
  const { flavor } = site;
  const head = flavor.isSite
    ? ["---", hashMarker(origin), `title: ${JSON.stringify(title)}`, "---"].join("\n")
    : htmlMarker(origin);
  const pieces: string[] = [];
  const batch: Block[] = [];
  for (const section of sections) {
    for (const block of section) {
      if (block.type === "heading" && batch.length > BATCH) pieces.push(toMarkdown(batch.splice(0), flavor));
      batch.push(block);
    }
  }
  return `${head}\n\n${flavor.finish([...pieces, toMarkdown(batch, flavor)].join("\n"))}`;
}

/** The plans of all pages. That of the overview has no modules. */
export function allPlans(site: Site): PagePlan[] {
  const { api, settings } = site.input;
  const overview: PagePlan = { path: settings.indexName, modules: [], anchors: new Set() };
  return hasOverview(api.project.selection, settings) && site.pages.length > 0 ? [overview, ...site.pages] : site.pages;
}

export function renderPage(site: Site, plan: PagePlan): string {
  const { api, settings, warn } = site.input;
  const page = new Page(site, plan);
  const module = plan.modules[0]?.entry.module;
  if (!module) {
    const blocks = [
      page.heading({ label: OVERVIEW_TITLE, depth: settings.headingLevel }),
      moduleTable(api.modules, page),
    ];
    return assemble(site, OVERVIEW_TITLE, undefined, [blocks]);
  }
  const sections = plan.modules.map((outline) => moduleBlocks(outline, page));
  const text = assemble(site, module.source.title ?? lastPart(module.name), originOf(module), sections);
  const size = Buffer.byteLength(text);
  if (size > LIMITS.pageBytes && !site.flavor.isSite) {
    const advice = settings.layout === "package" ? 'use "layout: module"' : "exclude the module or split it";
    warn({
      file: fileOf(module),
      message: `its page ${plan.path} is ${formatBytes(size)}, which GitHub may cut short or not render; ${advice}`,
      harmless: true,
    });
  }
  return text;
}
