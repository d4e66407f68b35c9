import { type Block, code, type Inline, joinInlines, linked, paragraph, strong } from "../docstring/nodes.js";
import { bareName, entriesOf, mergeSections, PARAMETER_ROLES, type Section } from "../docstring/sections.js";
import { count } from "../model/names.js";
import { type Constructor, constructorOf } from "../resolve/constructors.js";
import { type Entry, localName } from "../resolve/entries.js";
import { type ApiClass, baseExpressions } from "../resolve/hierarchy.js";
import { isA } from "../resolve/objects.js";
import { classKind, isEnumMember } from "../resolve/traits.js";
import { otherTypes, reportDrift, withSignature } from "./calls.js";
import { contentsTable, opening, undocumentedMark, withContents, withDeprecation } from "./object-parts.js";
import { type ObjectPart, objectParts } from "./outline.js";
import type { Page } from "./page.js";
import { sectionBlocks } from "./sections.js";
import { classLines, type ShownConstructor, signaturesOf } from "./signatures.js";
import { enumTable, withAttributes } from "./variables.js";

/** A longer run of links helps nobody, and would be most of the page in a deep hierarchy. */
const MAX_INHERITED_LINKS = 40;

function shownConstructor({ owner, method, signature }: Constructor, object: ApiClass): ShownConstructor {
  return {
    name: method?.name ?? "__init__",
    signatures: method ? signaturesOf(method.definition) : [signature],
    comment: owner === object ? undefined : `inherited from ${owner.name}`,
  };
}

/** The class's docstring and its constructor's as one, since parameters may be described in either. */
function describe(entry: Entry, made: Constructor | undefined, page: Page): Section[] {
  const parameters = made
    ? shownConstructor(made, made.owner).signatures.flatMap((signature) => signature.parameters)
    : [];
  const names = parameters.map(({ name }) => name);
  const own = entry.doc ? page.read(entry.doc, names) : [];
  const methodDoc = made?.method && page.site.input.api.members.docOf(made.method);
  let more = methodDoc && methodDoc.doc.text !== entry.doc?.doc.text ? page.read(methodDoc, names) : [];
  const isOwn = methodDoc?.owner.kind === "object" && methodDoc.owner.parent === entry.object;

  if (made && !entry.inheritedFrom) {
    // With both `__new__` and `__init__`, or a metaclass, more may be accepted than is shown.
    const isCertain =
      made.owner === entry.object && !(made.owner.members.has("__new__") && made.owner.members.has("__init__"));
    if (entry.doc && isCertain) reportDrift(own, entry.doc, localName(entry), parameters, page);
    if (methodDoc && isOwn) reportDrift(more, methodDoc, localName(entry), parameters, page);
  }
  if (!isOwn) {
    // What a base's constructor says of other parameters, or of the base itself, does not hold here.
    const described = new Set(entriesOf(own, PARAMETER_ROLES).flatMap((known) => known.names.map(bareName)));
    const applies = (name: string): boolean => !described.has(bareName(name)) && names.includes(bareName(name));
    more = more.flatMap((section): Section[] => {
      if (section.role === "text" || !PARAMETER_ROLES.includes(section.role))
        return made?.owner === entry.object && own.length > 0 ? [] : [section];
      return [{ ...section, entries: section.entries.filter((other) => other.names.some(applies)) }];
    });
  }
  const [moreLead] = more;
  const lead =
    own[0]?.role === "text" && moreLead?.role === "text" && own[1] && own[1].role !== "text" ? 1 : own.length;
  const sections = mergeSections([...own.slice(0, lead), ...more.slice(0, 1), ...own.slice(lead), ...more.slice(1)]);
  return made
    ? withSignature(
        sections,
        { parameters: made.parameters, returns: undefined, scope: made.method ?? made.owner },
        page,
      )
    : sections;
}

function basesLine(object: ApiClass, page: Page): Block[] {
  const bases = page.project.hierarchy.bases(object);
  const shown = baseExpressions(object.definition).map((text, index): Inline[] => {
    const open = text.indexOf("[");
    const head = page.nameOf(bases[index], open < 0 ? text : text.slice(0, open));
    return open < 0 ? head : [...head, ...page.type(text.slice(open), object)];
  });
  return shown.flat().some(({ type }) => type === "link") ? [paragraph("Bases: ", joinInlines(shown, ", "))] : [];
}

function inheritedLines({ inherited }: Entry, page: Page): Block[] {
  return inherited.flatMap(({ base, members }) => {
    const lead = [strong("Inherited"), " from ", page.nameOf(base, base.name), ": "];
    if (members.length > MAX_INHERITED_LINKS) return [paragraph(lead, count(members.length, "member"))];
    const names = members.flatMap((member) => {
      const location = page.site.memberLocation(base, member);
      return location ? [linked(isA(member, "variable") ? undefined : page.address(location), code(member.name))] : [];
    });
    return names.length > 0 ? [paragraph(lead, joinInlines(names, ", "))] : [];
  });
}

/** The section of a class, up to its first method. */
export function classBlocks(part: ObjectPart, object: ApiClass, page: Page): Block[] {
  const { entry, variables } = part;
  const isEnum = classKind(page.project, object) === "enum";
  const found = constructorOf(page.project, object);
  const made = found?.method?.definition.hidden ? undefined : found;
  const described = withDeprecation(describe(entry, made, page), entry, page);
  const members = isEnum ? variables.filter((variable) => isEnumMember(variable.object)) : [];
  const memberTable = enumTable(members, described, page);
  const fields = new Set(made && !made.method ? made.parameters.map(({ name }) => name) : []);
  const attributes = isEnum ? variables.filter((variable) => !isEnumMember(variable.object)) : variables;
  const sections = withAttributes(described, attributes, fields, page);
  const methods = (): Block[] => contentsTable(objectParts(part.parts), page);
  return [
    ...opening(part, classLines(entry.name, object.definition, made && shownConstructor(made, object)), page),
    ...basesLine(object, page),
    ...undocumentedMark(entry.doc !== undefined || object.members.get("__init__")?.definition.doc !== undefined, page),
    ...withContents(page.below(part.title.depth, sectionBlocks(sections, page.settings)), methods),
    ...memberTable,
    ...otherTypes(made?.parameters.map(({ annotation }) => annotation) ?? [], sections, made?.owner ?? object, page),
    ...inheritedLines(entry, page),
  ];
}
