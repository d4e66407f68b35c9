/** Descriptions that stand in a signature and not in a docstring: `Doc("...")`, and the keys of an unpacked TypedDict. */

import type { Block } from "../docstring/nodes.js";
import { bareName, type DocEntry, entriesOf, PARAMETER_ROLES, type Section } from "../docstring/sections.js";
import type { Docstring, Parameter } from "../model/module.js";
import type { Deprecation } from "../resolve/facts.js";
import { type ApiObject, isA, type Namespace } from "../resolve/objects.js";
import { deprecationNote } from "./deprecations.js";
import type { PageContext } from "./page.js";
import { mergedText, sectionBlocks } from "./sections.js";

export interface CallSignature {
  parameters: Parameter[];
  returns: string | undefined;
  returnsDoc?: Docstring;
  /** Where the annotations were written. */
  scope: ApiObject;
}

export function descriptionOf(doc: Docstring | undefined, owner: Namespace, page: PageContext): Block[] {
  return doc ? sectionBlocks(page.read({ doc, owner }), page.settings) : [];
}

function keywordEntries({ scope }: CallSignature, page: PageContext): DocEntry[] {
  const listed = new Map<Namespace, DocEntry[]>();
  return (isA(scope, "function") ? scope.unpackedKeywords : []).map(({ object, parameter }) => {
    const { parent, definition } = object;
    const classDoc = isA(parent, "class") && !listed.has(parent) ? parent.definition.doc : undefined;
    if (parent && classDoc)
      listed.set(parent, entriesOf(page.read({ doc: classDoc, owner: parent }), ["attributes", "parameters"]));
    const inClass = parent && listed.get(parent)?.find(({ names }) => names.includes(object.name));
    return {
      names: [parameter.name],
      type: parameter.annotation === undefined ? undefined : page.type(parameter.annotation, object),
      optional: parameter.default !== undefined,
      description: definition.doc ? descriptionOf(definition.doc, object, page) : (inClass?.description ?? []),
      offset: 0,
    };
  });
}

/** Adds entries to the section of their role, or in a new one after the opening prose. */
function withEntries(sections: Section[], role: "parameters" | "keywords", entries: DocEntry[]): Section[] {
  const existing = sections.find((section) => section.role === role);
  if (entries.length === 0) return sections;
  if (existing && existing.role !== "text") {
    Object.assign(existing, { entries: [...existing.entries, ...entries], unordered: role === "parameters" });
    return sections;
  }
  const last = sections.findLastIndex((section) => section.role !== "text" && PARAMETER_ROLES.includes(section.role));
  return sections.toSpliced(last >= 0 ? last + 1 : sections[0]?.role === "text" ? 1 : 0, 0, { role, entries });
}

export function withParameters(sections: Section[], entries: DocEntry[]): Section[] {
  return withEntries(sections, "parameters", entries);
}

function describesNothing({ scope, parameters, returnsDoc }: CallSignature): boolean {
  if (returnsDoc || parameters.some(({ doc }) => doc)) return false;
  return !isA(scope, "function") || scope.deprecatedParameters.size + scope.unpackedKeywords.length === 0;
}

export function withDescribedInSignature(given: Section[], call: CallSignature, page: PageContext): Section[] {
  if (describesNothing(call)) return given;
  const named = new Map(
    entriesOf(given, PARAMETER_ROLES).flatMap((entry) => entry.names.map((name) => [bareName(name), entry])),
  );
  const { scope } = call;
  const deprecated = isA(scope, "function") ? scope.deprecatedParameters : new Map<string, Deprecation>();
  const docs = new Map(call.parameters.map(({ name, doc }) => [name, doc]));
  // A deprecated keyword may be gone from the signature, and only be taken from `**kwargs`.
  const entries = [...new Set([...docs.keys(), ...deprecated.keys()])].flatMap((name): DocEntry[] => {
    const description = [
      ...descriptionOf(docs.get(name), scope, page),
      ...deprecationNote(deprecated.get(name), scope, page),
    ];
    const known = named.get(name);
    if (known) known.description = mergedText(known.description, description);
    return known || description.length === 0 ? [] : [{ names: [name], description, offset: 0 }];
  });
  const keywords = keywordEntries(call, page).filter(({ names: [name = ""] }) => !named.has(name));
  const sections = withEntries(withParameters(given, entries), "keywords", keywords);
  if (!call.returnsDoc || entriesOf(sections, ["returns"]).length > 0) return sections;
  return [
    ...sections,
    {
      role: "returns",
      entries: [{ names: [], description: descriptionOf(call.returnsDoc, call.scope, page), offset: 0 }],
    },
  ];
}
