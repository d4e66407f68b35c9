/** The places to link to that stand above a heading or before a variable: dotted ids, or Sphinx's directives. */

import { type Block, type Inline, paragraph } from "../docstring/nodes.js";
import { PARAMETER_ROLES, type Section } from "../docstring/sections.js";
import { directive } from "../markdown/myst.js";
import { parentName } from "../model/names.js";
import type { Entry } from "../resolve/entries.js";
import type { Declaration } from "../site/declarations.js";
import type { BlockStyle, Location, Title } from "../site/plan.js";
import type { Site } from "../site/site.js";
import type { ShownEntry } from "./sections.js";

/** `adults` or `**options`. A docstring may give anything as a name, which must not get into HTML. */
const PARAMETER_NAME = /^\*{0,2}\p{ID_Continue}+$/u;

/** What a page needs of its context here. */
interface Page {
  site: Site;
  plan: BlockStyle;
}

function directiveFor({ name, role, isId }: Declaration, canonical: Declaration | undefined, site: Site): string {
  const module = role === "module" ? "" : site.input.api.project.nearestModuleName(parentName(name));
  return directive(`py:${role}`, module ? name.slice(module.length + 1) : name, [
    ...(module ? [`:module: ${module}`] : []),
    ...(canonical ? [`:canonical: ${canonical.name}`] : []),
    ...(isId ? [] : [":no-index-entry:"]),
    ":no-typesetting:",
  ]);
}

/**
 * Directives that show nothing, but register names in Sphinx's Python domain. Each registers a second path as
 * `canonical`, which Sphinx does not count when it asks whether ``:class:`.Boat` `` is ambiguous.
 */
function directivesAt(location: Location, site: Site): string {
  const pairs: [Declaration, Declaration?][] = [];
  const unpaired = new Map<string, [Declaration, Declaration?]>();
  for (const declaration of site.ownDeclarations(location)) {
    const pair = unpaired.get(declaration.usualName);
    if (pair) {
      pair[1] = declaration;
      unpaired.delete(declaration.usualName);
    } else {
      const started: [Declaration] = [declaration];
      unpaired.set(declaration.usualName, started);
      pairs.push(started);
    }
  }
  return pairs.map(([declaration, canonical]) => directiveFor(declaration, canonical, site)).join("\n");
}

function anchors(ids: (string | undefined)[], site: Site): Inline[] {
  // Docusaurus's own anchor needs an import, which a block cannot add to its page.
  const isPlain = site.generated !== undefined && site.flavor.dialect === "mdx";
  return (ids.length > 1 ? [...new Set(ids)] : ids)
    .filter((id) => id !== undefined)
    .map((id) => (isPlain ? { type: "html", value: `<a id="${id}"></a>` } : { type: "anchor", id }));
}

/** GitHub's generated pages have no dotted ids, as no old link leads there. Its blocks have. */
function dottedIds(location: Location, site: Site): string[] {
  if (!site.flavor.isSite && !site.generated) return [];
  return site.declaredAt(location).flatMap(({ name, isId }) => (isId ? name : []));
}

/** On a site, the anchor in a block is one of the dotted ids. */
function ownAnchor({ anchor }: Location, site: Site): string | undefined {
  return site.generated && site.flavor.isSite ? undefined : anchor;
}

export function titleTargets({ location }: Title, { site }: Page): Block[] {
  if (site.flavor.hasPythonDomain) {
    const value = directivesAt(location, site);
    return value ? [{ type: "html", value }] : [];
  }
  const ids = anchors([site.generated && ownAnchor(location, site), ...dottedIds(location, site)], site);
  return ids.length > 0 ? [paragraph(ids)] : [];
}

/** With `parameter_headings`, each parameter gets the id that mkdocstrings gives it: `ferry.fare(adults)`. */
export function withParameterTargets(sections: Section[], { location }: Title, { site, plan }: Page): Section[] {
  if (!plan.anchorsParameters || site.flavor.hasPythonDomain) return sections;
  const owners = dottedIds(location, site);
  const withTargets = (entry: ShownEntry): ShownEntry => {
    // mkdocstrings keeps the stars of `*args` only if the docstring has them, so both forms may be linked to.
    const names = entry.names
      .filter((name) => PARAMETER_NAME.test(name))
      .flatMap((name) => [name, name.replaceAll("*", "")]);
    const ids = owners.flatMap((owner) => names.map((name) => `${owner}(${name})`));
    return { ...entry, anchors: [...(entry.anchors ?? []), ...anchors(ids, site)] };
  };
  return sections.map((section) =>
    section.role !== "text" && PARAMETER_ROLES.includes(section.role)
      ? { ...section, entries: section.entries.map(withTargets) }
      : section,
  );
}

export function variableTargets(variable: Entry, { site }: Page): Inline[] {
  const location = site.places.get(variable);
  if (location?.anchor === undefined) return [];
  if (!site.flavor.hasPythonDomain) return anchors([ownAnchor(location, site), ...dottedIds(location, site)], site);
  const id = location.anchor.replaceAll(".", "-");
  return [{ type: "anchor", id, data: { directives: directivesAt(location, site) } }];
}
