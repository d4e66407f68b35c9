import {
  type Block,
  code,
  type Inline,
  joinInlines,
  link,
  linked,
  list,
  paragraph,
  phrasing,
  table,
} from "../docstring/nodes.js";
import type { DocEntry } from "../docstring/sections.js";
import { parentName } from "../model/names.js";
import { describingText, type ModuleEntry, type Reexport } from "../resolve/entries.js";
import { type ApiModule, definedName } from "../resolve/objects.js";
import { isFreeText, type ModuleOutline, objectParts, type Part } from "../site/outline.js";
import { hasOverview } from "../site/page-paths.js";
import { classDiagram } from "./diagram.js";
import { importedModules } from "./imports.js";
import { contentsTable, undocumentedMark, withContents } from "./object-parts.js";
import type { Page } from "./page.js";
import { partsBlocks, proseBlocks } from "./parts.js";
import { sectionBlocks } from "./sections.js";

export const OVERVIEW_TITLE = "API reference";

function breadcrumbs(module: ApiModule, page: Page): Block[] {
  const names = module.name.split(".");
  const crumbs = names.map((name, index) =>
    page.nameOf(page.project.module(names.slice(0, index + 1).join(".")), name),
  );
  crumbs[names.length - 1] = [code(names.at(-1) ?? "")];
  if (names.length === 1 && hasOverview(page.project.selection, page.settings)) {
    crumbs.unshift(linked(page.address({ page: page.settings.indexName }), OVERVIEW_TITLE));
  }
  const source = page.sourceAddress(module);
  const showsTrail = page.settings.layout === "module" ? crumbs.length > 1 || module.source.title : module.source.title;
  const parts = [...(showsTrail ? [joinInlines(crumbs, " › ")] : []), ...(source ? [[link(source, "source")]] : [])];
  return parts.length > 0 ? [paragraph(joinInlines(parts, " · "))] : [];
}

export function moduleTable(modules: ModuleEntry[], page: Page): Block {
  const rows = modules.map(({ module }) => {
    const { title } = module.source;
    return [
      phrasing(page.nameOf(module, module.name), title && ` (${title})`),
      page.summary(module.syntax.doc?.text, module),
    ];
  });
  return table([["Module", "Summary"], ...rows]);
}

function reexportRow({ name, target }: Reexport, page: Page): Inline[][] {
  const isWritten = target.kind !== "external" && page.site.locations.has(target);
  if (target.kind === "external" || !isWritten) {
    return [[code(name)], phrasing("From ", code(parentName(definedName(target)) || target.name), ".")];
  }
  const text =
    target.kind === "module"
      ? target.syntax.doc?.text
      : describingText({ object: target, doc: page.site.input.api.members.docOf(target) });
  return [page.nameOf(target, name), page.summary(text)];
}

/** The lists of what is written elsewhere. */
function directories({ entry, title }: ModuleOutline, page: Page): Block[] {
  const section = (label: string, isShown: boolean, block: () => Block): Block[] =>
    isShown ? [page.heading({ label, depth: title.depth + 1 }), block()] : [];
  const imported = page.settings.imports ? importedModules(page.project, entry.module) : [];
  return [
    ...section("Modules", entry.submodules.length > 0 && page.settings.layout === "module", () =>
      moduleTable(entry.submodules, page),
    ),
    ...section("Re-exports", entry.reexports.length > 0, () =>
      table([["Name", "Summary"], ...entry.reexports.map((item) => reexportRow(item, page))]),
    ),
    ...section("Imports", imported.length > 0, () =>
      list(imported.map((name) => [paragraph(page.nameOf(page.project.module(name), name))])),
    ),
  ];
}

/** In one file for a whole package: every module with its objects. */
function packageContents(page: Page): Block[] {
  const items = page.plan.modules.map(({ entry, title, parts, extension }, index): Block[] => {
    const objects = objectParts([...parts, ...(extension?.parts ?? [])]).map((part) => [
      paragraph(link(`#${part.title.anchor}`, code(part.title.name ?? ""))),
    ]);
    return [
      paragraph(linked(index === 0 ? undefined : `#${title.anchor}`, code(entry.module.name))),
      ...(objects.length > 0 ? [list(objects)] : []),
    ];
  });
  return [page.heading({ label: "Contents", depth: page.settings.headingLevel + 1 }), list(items)];
}

/** Takes from a module's docstring what it says of variables that have a list of their own. */
function describe(
  { entry, parts, title }: ModuleOutline,
  page: Page,
): { blocks: Block[]; documented: Map<string, DocEntry> } {
  const { module } = entry;
  const sections = module.syntax.doc ? page.read({ doc: module.syntax.doc, owner: module }) : [];
  const listed = new Set(
    parts.flatMap((part) => (part.kind === "variables" ? part.variables.map(({ name }) => name) : [])),
  );
  const documented = new Map<string, DocEntry>();
  const remaining = sections.filter((section) => {
    if (section.role !== "attributes") return true;
    section.entries = section.entries.filter((item) => {
      const [name = "", another] = item.names;
      const moves = listed.has(name) && !another && !documented.has(name);
      if (moves) documented.set(name, item);
      return !moves;
    });
    return section.entries.length > 0;
  });
  return {
    blocks: withContents(page.below(title.depth, sectionBlocks(remaining, page.settings)), () => []),
    documented,
  };
}

/** How many parts are opening prose, which ends at the first object or at a heading that introduces objects. */
function openingLength(parts: Part[], page: Page): number {
  const introduces = (part: Part): boolean =>
    page.settings.order === "source" && part.kind === "prose" && /^#+ /.test(part.doc.text);
  const end = parts.findIndex((part) => !isFreeText(part) || introduces(part));
  return end < 0 ? parts.length : end;
}

export function* moduleBlocks(outline: ModuleOutline, page: Page): Generator<Block> {
  const { entry, title, parts, extension } = outline;
  const { module } = entry;
  const { blocks, documented } = describe(outline, page);
  const holder = { owner: module, depth: title.depth, documented };
  const opening = openingLength(parts, page);
  const objects = objectParts(parts);
  const isPackageLayout = page.settings.layout === "package";

  yield page.heading(title);
  yield* breadcrumbs(module, page);
  yield* undocumentedMark(module.syntax.doc !== undefined || !module.source.file, page);
  yield* blocks;
  yield* partsBlocks(parts.slice(0, opening), holder, page);
  if (objects.length > 1 && !isPackageLayout) yield* contentsTable(objects, page);
  if (page.settings.diagrams) yield* classDiagram(entry, page.project);
  if (isPackageLayout && outline === page.plan.modules[0]) yield* packageContents(page);
  yield* directories(outline, page);
  yield* partsBlocks(parts.slice(opening), holder, page);

  if (!extension || !entry.extension) return;
  const { object } = entry.extension;
  const inner = { owner: object, depth: extension.title.depth };
  yield page.heading(extension.title);
  if (object.definition.doc) yield* proseBlocks(object.definition.doc, inner, page);
  yield* partsBlocks(extension.parts, inner, page);
}
