/** What the sections of classes and of other objects have in common. */

import { type Block, codeBlock, link, paragraph, phrasing } from "../docstring/nodes.js";
import { isDottedName } from "../model/names.js";
import type { Entry } from "../resolve/entries.js";
import { fixtureOf } from "../resolve/fixtures.js";
import { isA, placeOf } from "../resolve/objects.js";
import type { ObjectPart } from "../site/plan.js";
import type { PageContext } from "./page.js";
import { inheritedNote } from "./variables.js";

/** Classes and instances always show their import; other objects only if it is shorter than their page's module. */
function importLines({ path, object, home, name, instanceOf }: Entry): string[] {
  if (
    !path ||
    path.typeOnly ||
    (isA(object, "function") && fixtureOf(object)) ||
    !isDottedName(path.module.name) ||
    (!isA(object, "class") && !instanceOf && path.module === home.module && path.name === name)
  ) {
    return [];
  }
  return [`from ${path.module.name} import ${path.name}`, ""];
}

/** The heading, the declaration, and where the object comes from. */
export function objectHeader({ entry, title }: ObjectPart, declaration: string[], page: PageContext): Block[] {
  const { object, inheritedFrom } = entry;
  const source =
    page.settings.sourceLinks === "line" ? page.sourceAddress(object.module, object.definition) : undefined;
  return [
    ...page.titleBlocks(title),
    codeBlock([...importLines(entry), ...declaration].join("\n"), "python"),
    ...(source ? [paragraph(link(source, `source, line ${placeOf(object.module, object.definition.line).line}`))] : []),
    ...(inheritedFrom ? [inheritedNote(inheritedFrom, page)] : []),
  ];
}

export function undocumentedMark(isDocumented: boolean, page: PageContext): Block[] {
  return page.settings.markUndocumented && !isDocumented
    ? [paragraph({ type: "emphasis", children: phrasing("Undocumented.") })]
    : [];
}

function isContentsMark(block: Block): boolean {
  const only = block.type === "paragraph" && block.children.length === 1 ? block.children[0] : undefined;
  return only?.type === "text" && only.value === "[TOC]";
}

/** Replaces py-md-doc's `[TOC]`. */
export function withContents(blocks: Block[], contents: () => Block[]): Block[] {
  return blocks.some(isContentsMark) ? blocks.flatMap((block) => (isContentsMark(block) ? contents() : block)) : blocks;
}
