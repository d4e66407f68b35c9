import type { Block } from "../docstring/nodes.js";
import type { Definition } from "../model/module.js";
import { localName } from "../resolve/entries.js";
import { passedParameters } from "../resolve/traits.js";
import type { ObjectPart } from "../site/outline.js";
import { type CallFacts, otherTypes, reportDrift, withSignature } from "./calls.js";
import { opening, undocumentedMark, withDeprecation } from "./object-parts.js";
import type { Page } from "./page.js";
import { sectionBlocks } from "./sections.js";
import { declaration, signaturesOf } from "./signatures.js";

function annotationsOf(definition: Definition): (string | undefined)[] {
  if (definition.kind === "function") {
    return signaturesOf(definition).flatMap(({ parameters, returns }) => [
      ...parameters.map(({ annotation }) => annotation),
      returns,
    ]);
  }
  return definition.kind === "class"
    ? []
    : [definition.kind === "type-alias" ? definition.value : definition.annotation];
}

/** The section of a function, method, property or type alias. */
export function functionBlocks(part: ObjectPart, page: Page): Block[] {
  const { entry } = part;
  const { object, doc } = entry;
  const { definition } = object;
  const declared =
    definition.kind === "function" ? signaturesOf(definition).flatMap(({ parameters }) => parameters) : [];
  let sections = doc
    ? page.read(
        doc,
        declared.map(({ name }) => name),
      )
    : [];

  if (definition.kind === "function") {
    if (doc?.owner === object && !entry.inheritedFrom) reportDrift(sections, doc, localName(entry), declared, page);
    const { signature } = definition;
    const call: CallFacts = {
      parameters: passedParameters(object, signature),
      returns: signature.returns,
      scope: object,
    };
    sections = withSignature(sections, call, page);
  }
  return [
    ...opening(part, [declaration(entry.name, definition)], page),
    ...undocumentedMark(doc !== undefined, page),
    ...page.below(part.title.depth, sectionBlocks(withDeprecation(sections, entry, page), page.settings)),
    ...otherTypes(annotationsOf(definition), sections, object, page),
  ];
}
