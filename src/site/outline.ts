/** The headings of a page in their order, settled before any text is written so that pages can link to each other. */

import type { Anchors } from "../markdown/flavors.js";
import type { Include, Prose } from "../model/module.js";
import type { Settings } from "../options/options.js";
import { type Content, type Entry, entriesIn, localName, type ModuleEntry } from "../resolve/entries.js";
import { isA } from "../resolve/objects.js";
import type { Project } from "../resolve/project.js";
import { classKind } from "../resolve/traits.js";
import type { MethodGroups } from "./method-groups.js";

export interface Title {
  /** Plain words, such as `Class`. */
  label: string;
  /** Follows the label as code. */
  name?: string;
  depth: number;
  anchor: string;
}

export interface ObjectPart {
  kind: "object";
  entry: Entry;
  title: Title;
  /** Its attributes, which have no headings of their own. */
  variables: Entry[];
  parts: Part[];
}

export interface VariablesPart {
  kind: "variables";
  title: Title;
  variables: Entry[];
}

export interface GroupPart {
  kind: "group";
  title: Title | undefined;
  description: string | undefined;
  parts: Part[];
}

export type Part = ObjectPart | VariablesPart | GroupPart | Prose | Include;

export interface ModuleOutline {
  entry: ModuleEntry;
  title: Title;
  parts: Part[];
  extension: { title: Title; parts: Part[] } | undefined;
}

function isVariable(content: Content): content is Entry {
  return content.kind === "entry" && isA(content.object, "variable") && !content.instanceOf;
}

export function isFreeText(part: Part): part is Prose | Include {
  return part.kind === "prose" || part.kind === "include";
}

/** The object parts among some parts, through groups but not into classes. */
export function objectParts(parts: Part[]): ObjectPart[] {
  return parts.flatMap((part) =>
    part.kind === "group" ? objectParts(part.parts) : part.kind === "object" ? [part] : [],
  );
}

/** Outlines the modules of one page. */
export class Outliner {
  readonly taken = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly settings: Settings,
    private readonly groups: MethodGroups,
    private readonly anchors: Anchors,
  ) {}

  module(entry: ModuleEntry, depth: number): ModuleOutline {
    const { name, source } = entry.module;
    const title = source.title
      ? this.title(source.title, undefined, depth)
      : this.title(source.isPackage ? "Package" : "Module", name, depth);
    const parts = this.moduleParts(entry.contents, depth + 1);
    const extension = entry.extension && {
      title: this.title("Extensions", undefined, depth + 1),
      parts: this.moduleParts(entry.extension.contents, depth + 2),
    };
    return { entry, title, parts, extension };
  }

  private title(label: string, name: string | undefined, depth: number): Title {
    const anchor = this.anchors.slug(name === undefined ? label : `${label} ${name}`);
    this.taken.add(anchor);
    return { label, name, depth, anchor };
  }

  /** Prose stays in its place; between two pieces of it, variables are gathered at the top. */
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
        const variables = run
          .filter(isVariable)
          .filter(({ name }) => /^[^a-z]*[A-Z][^a-z]*$/.test(name) === (label === "Constants"));
        return variables.length > 0
          ? [{ kind: "variables", title: this.title(label, undefined, depth), variables }]
          : [];
      });
      return [...run.filter((content) => content.kind !== "entry"), ...lists, ...this.parts(entriesIn(run), depth)];
    });
  }

  private parts(contents: Content[], depth: number): Part[] {
    return contents
      .filter((content) => !isVariable(content) as boolean)
      .map((content) => (content.kind === "entry" ? this.object(content, depth) : content));
  }

  private object(entry: Entry, depth: number): ObjectPart {
    const prefix = this.settings.layout === "package" ? `${entry.home.module.name}.` : "";
    const title = this.title(this.label(entry), prefix + localName(entry), depth);
    const groups = this.groups.of(entry);
    const parts = groups.flatMap(({ title: label, description, contents }): Part[] => {
      if (label === undefined && !description) return this.parts(contents, depth + 1);
      const heading = label === undefined ? undefined : this.title(label, undefined, depth + 1);
      return [{ kind: "group", title: heading, description, parts: this.parts(contents, depth + (heading ? 2 : 1)) }];
    });
    return {
      kind: "object",
      entry,
      title,
      variables: groups.flatMap(({ contents }) => contents.filter(isVariable)),
      parts,
    };
  }

  private label({ object, parent, instanceOf, contents, inherited }: Entry): string {
    if (instanceOf) return contents.length + inherited.length > 0 ? "Object" : "Function";
    if (isA(object, "class")) {
      return { class: "Class", enum: "Enum", exception: "Exception" }[classKind(this.project, object)];
    }
    if (isA(object, "type-alias")) return "Type alias";
    if (isA(object, "property")) return "Property";
    return isA(parent?.instanceOf ?? parent?.object, "class") ? "Method" : "Function";
  }
}
