/** Lays out modules: their headings in order, and which objects move to pages of their own. */

import type { Anchors, Flavor } from "../markdown/flavors.js";
import { checkMemory } from "../model/memory.js";
import { compareText } from "../model/names.js";
import type { Settings } from "../options/options.js";
import { type Content, type Entry, entriesIn, localName, type ModuleEntry } from "../resolve/entries.js";
import { fileOf, isA } from "../resolve/objects.js";
import type { MethodGroups } from "./method-groups.js";
import type { PagePaths } from "./page-paths.js";
import type { Location, ModuleOutline, ObjectPart, PagePlan, Part, Title, VariablesPage } from "./plan.js";
import { byInitial, contentBytes, entryBytes, MODULE_BYTES, PAGE_BYTES } from "./sizes.js";

/** `MAX_LOAD` or `HTTP_2`. */
const CONSTANT = /^[^a-z]*[A-Z][^a-z]*$/;

export interface Layout {
  settings: Settings;
  flavor: Flavor;
  groups: MethodGroups;
  paths: PagePaths;
  /** The outliner adds each new page to this list. */
  pages: PagePlan[];
  /** The outliner records the location of each variable here. */
  variables: Map<Entry, Location>;
}

export function isVariable(content: Content): boolean {
  return content.kind === "entry" && isA(content.object, "variable") && !content.instanceOf;
}

/** `URL = Url` is a second name for a class, whatever its case. */
function isConstant(name: string, object: Entry["object"]): boolean {
  return CONSTANT.test(name) && object.original === object;
}

/** The kind of an object, as its heading words it. */
export function labelOf({ object, name, parent, instanceOf, contents, inherited }: Entry): string {
  const owner = parent ? (parent.instanceOf ?? parent.object) : object.parent;
  if (instanceOf) return contents.length + inherited.length > 0 ? "Object" : "Function";
  if (isA(object, "class")) return { class: "Class", enum: "Enum", exception: "Exception" }[object.classKind];
  if (isA(object, "type-alias")) return "Type alias";
  if (isA(object, "property")) return "Property";
  if (isA(object, "variable"))
    return parent || isA(owner, "class") ? "Attribute" : isConstant(name, object) ? "Constant" : "Variable";
  return isA(owner, "class") ? "Method" : "Function";
}

/** Outlines what stands on one page. */
export class Outliner {
  readonly taken = new Set<string>();
  private readonly anchors: Anchors;
  /** The entries that go to another page, each with that page's outliner and list of parts. */
  private readonly moved = new Map<Entry, { outliner: Outliner; depth: number; parts: Part[] }>();

  constructor(
    protected readonly layout: Layout,
    protected readonly path: string,
  ) {
    this.anchors = layout.flavor.anchors();
  }

  module(entry: ModuleEntry, depth: number): ModuleOutline {
    const { name, source } = entry.module;
    const { settings } = this.layout;
    const title = source.title
      ? this.title(source.title, undefined, depth)
      : this.title(source.isPackage ? "Package" : "Module", name, depth);
    const { contents } = entry;
    const isSplit =
      settings.layout === "object" || (settings.layout === "module" && contentBytes(contents) > MODULE_BYTES);
    if (isSplit) this.moveObjects(entry);
    const variables = isSplit ? entriesIn(contents).filter(isVariable) : [];
    const variablesPages = contentBytes(variables) > PAGE_BYTES ? this.moveVariables(entry, variables) : [];
    const staying = variablesPages.length > 0 ? contents.filter((content) => !isVariable(content)) : contents;
    const parts = this.moduleParts(staying, depth + 1);
    const extension = entry.extension && {
      title: this.title("Extensions", undefined, depth + 1),
      parts: this.moduleParts(entry.extension.contents, depth + 2),
    };
    return { entry, title, parts, variablesPages, extension };
  }

  private moveObjects(home: ModuleEntry): void {
    const { paths, pages, settings } = this.layout;
    const objects = entriesIn(home.contents).filter((entry) => !isA(entry.object, "type-alias") && !isVariable(entry));
    // In order of name, so that moving a definition moves no page.
    for (const entry of objects.sort((left, right) => compareText(left.name, right.name))) {
      const outliner = new Outliner(this.layout, paths.besideModule(home.module.name, entry.name));
      const parts: Part[] = [];
      pages.push({ kind: "object", home, parts, path: outliner.path, anchors: outliner.taken });
      this.moved.set(entry, { outliner, depth: settings.headingLevel, parts });
      if (entryBytes(entry) > PAGE_BYTES) outliner.moveMembers(entry);
    }
  }

  private moveVariables(home: ModuleEntry, all: Entry[]): VariablesPage[] {
    const { paths, pages, settings } = this.layout;
    return byInitial(all, entryBytes).map(([initial, group]) => {
      const outliner = new Outliner(this.layout, paths.besideModule(home.module.name, `variables-${initial}`));
      const title = outliner.title("Variables starting with", initial, settings.headingLevel);
      const parts: Part[] = [{ kind: "variables", title, variables: outliner.placed(group) }];
      const { path, taken: anchors } = outliner;
      pages.push({ kind: "object", home, parts, path, anchors });
      return { initial, path, parts };
    });
  }

  private moveMembers(owner: Entry): void {
    const { paths, pages, settings } = this.layout;
    const members = entriesIn(owner.contents).filter((entry) => !isVariable(entry));
    for (const [initial, group] of byInitial(members, entryBytes)) {
      const outliner = new Outliner(this.layout, paths.ofSubpage(this.path, initial));
      const title = outliner.title(labelOf(owner), owner.name, settings.headingLevel);
      const parts: Part[] = [];
      const { path, taken: anchors } = outliner;
      pages.push({ kind: "members", home: owner.home, owner, title, initial, parts, path, anchors });
      for (const member of group) this.moved.set(member, { outliner, depth: title.depth + 1, parts });
    }
  }

  protected locate(text: string, _entry?: Entry): Location {
    const isTop = this.taken.size === 0;
    const anchor = this.anchors.slug(text);
    this.taken.add(anchor);
    return isTop ? { page: this.path } : { page: this.path, anchor };
  }

  private title(label: string, name: string | undefined, depth: number, entry?: Entry): Title {
    checkMemory(entry && fileOf(entry.home.module));
    return { label, name, depth, location: this.locate(name === undefined ? label : `${label} ${name}`, entry) };
  }

  protected shownName(entry: Entry): string {
    return (this.layout.settings.layout === "package" ? `${entry.home.module.name}.` : "") + localName(entry);
  }

  /** Gives each variable an anchor. No heading starts with these words, so no heading's anchor changes. */
  private placed(variables: Entry[]): Entry[] {
    for (const entry of variables) {
      const location = this.locate(`${entry.parent ? "Attribute" : "Variable"} ${this.shownName(entry)}`, entry);
      this.layout.variables.set(entry, location);
    }
    return variables;
  }

  /** Prose stays in its place; between two runs of it, variables are gathered at the top. */
  private moduleParts(contents: Content[], depth: number): Part[] {
    const runs: Content[][] = [[]];
    for (const content of contents) {
      if (content.kind === "entry") {
        runs.at(-1)?.push(content);
      } else {
        runs.push([content]);
      }
    }
    return runs.flatMap((run) => {
      const lists = ["Constants", "Variables"].flatMap((label): Part[] => {
        const variables = entriesIn(run)
          .filter(isVariable)
          .filter(({ name, object }) => isConstant(name, object) === (label === "Constants"));
        return variables.length > 0
          ? [{ kind: "variables", title: this.title(label, undefined, depth), variables: this.placed(variables) }]
          : [];
      });
      return [...run.filter((content) => content.kind !== "entry"), ...lists, ...this.parts(entriesIn(run), depth)];
    });
  }

  private parts(contents: Content[], depth: number): Part[] {
    return contents
      .filter((content) => !isVariable(content))
      .map((content) => {
        if (content.kind !== "entry") return content;
        const elsewhere = this.moved.get(content);
        const part = (elsewhere?.outliner ?? this).object(content, elsewhere?.depth ?? depth);
        elsewhere?.parts.push(part);
        return part;
      });
  }

  protected object(entry: Entry, depth: number): ObjectPart {
    const title = this.title(labelOf(entry), this.shownName(entry), depth, entry);
    const groups = this.layout.groups.of(entry);
    const parts = groups.flatMap(({ title: label, description, contents }): Part[] => {
      if (label === undefined && !description) return this.parts(contents, depth + 1);
      const heading = label === undefined ? undefined : this.title(label, undefined, depth + 1);
      return [{ kind: "group", title: heading, description, parts: this.parts(contents, depth + (heading ? 2 : 1)) }];
    });
    const variables = this.placed(groups.flatMap(({ contents }) => entriesIn(contents).filter(isVariable)));
    return { kind: "object", entry, title, variables, parts };
  }
}
