import { parseDocstring } from "./parse.js";
import type { DocContext, MentionKind } from "./reader.js";
import type { Section } from "./sections.js";

/** Equal docstrings mostly stand near each other. An unbounded cache would keep the tree of every page in memory. */
const MAX_CACHED = 10_000;

interface CachedParse {
  sections: Section[];
  /** Not the whole context, which would keep its page alive. */
  given: Pick<DocContext, "style" | "shared" | "isPageText" | "describesValue" | "parameters">;
  /** The address of each name that the docstring looked up. */
  links: [name: string, mention: MentionKind, address: string | undefined][];
}

function isValidIn(other: DocContext, { given, links }: CachedParse): boolean {
  return (
    other.style === given.style &&
    other.shared === given.shared &&
    other.isPageText === given.isPageText &&
    other.describesValue === given.describesValue &&
    other.parameters?.join() === given.parameters?.join() &&
    links.every(([name, mention, address]) => other.resolve(name, mention) === address)
  );
}

/** Copies the sections, entries and their lists, which callers change. The nodes in them are shared. */
function copyOf(sections: Section[]): Section[] {
  return sections.map((section) =>
    section.role === "text"
      ? { role: "text", blocks: [...section.blocks] }
      : { ...section, entries: section.entries.map((entry) => ({ ...entry, description: [...entry.description] })) },
  );
}

/** Reads a docstring once for all that inherit or repeat it, as long as it means the same there. */
export class DocstringCache {
  private readonly known = new Map<string, CachedParse>();

  of(text: string, context: DocContext): Section[] {
    const known = this.known.get(text);
    return copyOf(known && isValidIn(context, known) ? known.sections : this.read(text, context));
  }

  private read(text: string, context: DocContext): Section[] {
    const links: CachedParse["links"] = [];
    let dependsOnPlace = false;
    const placeBound = (): DocContext => {
      dependsOnPlace = true;
      return context;
    };
    const sections = parseDocstring(text, {
      ...context,
      resolve: (name, mention) => {
        const address = context.resolve(name, mention);
        links.push([name, mention, address]);
        return address;
      },
      anchor: (label) => placeBound().anchor(label),
      file: (path, within, isImage) => placeBound().file?.(path, within, isImage),
      section: (target, role) => placeBound().section?.(target, role),
      path: () => placeBound().path?.(),
      include: (path, within, cut) => placeBound().include?.(path, within, cut),
    });
    if (this.known.size >= MAX_CACHED) this.known.clear();
    const { style, shared, isPageText, describesValue, parameters } = context;
    if (!dependsOnPlace)
      this.known.set(text, { sections, given: { style, shared, isPageText, describesValue, parameters }, links });
    return sections;
  }
}
