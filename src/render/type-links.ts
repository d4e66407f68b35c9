/** The line below a description that explains the types of a signature, as a code block cannot hold links. */

import type { Link } from "mdast";
import { type Block, type Inline, joinInlines, linksIn, paragraph, phrasing, strong } from "../docstring/nodes.js";
import type { Section } from "../docstring/sections.js";
import { type ApiObject, isA } from "../resolve/objects.js";
import { type BoundedVariable, boundedVariables } from "../resolve/type-variables.js";
import type { PageContext } from "./page.js";

/** `Sequence` and `Callable` are in most signatures, and a line for them alone would be noise. */
const ABSTRACT_COLLECTION = "#collections.abc.";

function boundNote({ name, object, bound, constraints }: BoundedVariable, page: PageContext): Inline[] {
  const limits = (bound ? [bound] : constraints).map((type) => page.type(type, object));
  return phrasing(page.nameOf(object, name), bound ? " (bound to " : " (", joinInlines(limits, " or "), ")");
}

/** The type variables of a generic class are explained under the class, and not again under each member. */
function variablesToExplain(
  annotations: (string | undefined)[],
  scope: ApiObject,
  isMember: boolean,
): BoundedVariable[] {
  const used = boundedVariables(annotations, scope);
  if (used.length === 0 || !isMember || !isA(scope.parent, "class")) return used;
  const ofClass = boundedVariables(scope.parent.definition.bases, scope.parent).map(({ object }) => object);
  // `self: T` is the older spelling of `Self`.
  const [first] = isA(scope, "function") ? scope.definition.signature.parameters : [];
  const isReceiver = isA(scope, "function") && first !== scope.parameters[0];
  const ofReceiver = isReceiver ? boundedVariables([first?.annotation], scope).map(({ object }) => object) : [];
  return used.filter(({ object }) => !ofClass.includes(object) && !ofReceiver.includes(object));
}

/**
 * Links the types that no entry of `sections` links, and gives the bounds of type variables. A class passes its bases
 * and the types of its attributes as `ofClass`: those are linked already, but may hold type variables too.
 */
export function typeLinks(
  annotations: (string | undefined)[],
  sections: Section[],
  scope: ApiObject,
  page: PageContext,
  ofClass?: (string | undefined)[],
): Block[] {
  if (!ofClass && !annotations.some(Boolean)) return [];
  const variables = variablesToExplain([...(ofClass ?? []), ...annotations], scope, !ofClass);
  const links: Link[] = [];
  for (const annotation of new Set(annotations)) if (annotation) linksIn(page.type(annotation, scope), links);
  if (links.length + variables.length === 0) return [];
  const seen = new Set([
    ...variables.map(({ object }) => page.links.ofTarget(object)),
    // A link to the section that the reader is in leads nowhere new.
    ...[scope, scope.parent].map((around) => page.links.ofTarget(around)).filter((url) => url?.startsWith("#")),
    ...sections.flatMap((section) =>
      section.role === "text" ? [] : section.entries.flatMap(({ type }) => linksIn(type).map(({ url }) => url)),
    ),
  ]);
  const fresh = links.filter(({ url }) => !url.includes(ABSTRACT_COLLECTION) && !seen.has(url) && seen.add(url));
  const items = [...fresh, ...variables.map((variable) => boundNote(variable, page))];
  return items.length > 0 ? [paragraph(strong("Types:"), " ", joinInlines(items, ", "))] : [];
}
