import type { IncludedFile } from "../docstring/reader.js";
import { FLAVORS, type Flavor } from "../markdown/flavors.js";
import type { Warn } from "../model/diagnostic.js";
import type { Include } from "../model/module.js";
import type { Metadata } from "../options/metadata.js";
import type { Settings } from "../options/options.js";
import type { Api } from "../resolve/api.js";
import type { Entry } from "../resolve/entries.js";
import type { ApiModule, ApiObject, Namespace } from "../resolve/objects.js";
import { MethodGroups } from "./method-groups.js";
import { isFreeText, type ModuleOutline, Outliner, type Part } from "./outline.js";
import { pagePaths, topModuleName } from "./page-paths.js";

export interface RenderInput {
  api: Api;
  settings: Settings;
  /** The absolute project root, for relative links to sources. */
  root: string;
  metadata: Metadata | undefined;
  readInclude(module: ApiModule, include: Include): string | undefined;
  /** What `cut` takes from the file that a docstring includes, itself or `within` another included file. */
  readDirectiveFile(
    module: ApiModule,
    asked: { path: string; line: number; within: string | undefined },
    cut: (text: string) => string,
  ): IncludedFile | undefined;
  /** The source text of a module and its stub. */
  textOf(module: ApiModule): string;
  warn: Warn;
}

export interface Location {
  page: string;
  /** Absent for the top of the page. */
  anchor?: string;
}

export interface PagePlan {
  path: string;
  modules: ModuleOutline[];
  anchors: Set<string>;
}

/** Where everything stands: the pages, their outlines, and the location of each object. */
export class Site {
  readonly flavor: Flavor;
  readonly pages: PagePlan[];
  /** What stands directly in a module, by its name there. */
  readonly byName = new Map<string, Set<ApiObject>>();
  readonly locations = new Map<Namespace, Location>();
  private readonly inheritedCopies = new Map<ApiObject, Map<string, Location>>();

  constructor(readonly input: RenderInput) {
    const { api, settings, metadata, warn } = input;
    const { selection } = api.project;
    this.flavor = FLAVORS[settings.flavor];
    const paths = pagePaths(selection, settings);
    const groups = new MethodGroups(metadata, api.project, warn);
    const plans = new Map<string, [PagePlan, Outliner]>();
    for (const entry of api.modules) {
      const { module } = entry;
      const path = paths.get(module.name) ?? "";
      if (!plans.has(path)) {
        const outliner = new Outliner(api.project, settings, groups, this.flavor.anchors());
        plans.set(path, [{ path, modules: [], anchors: outliner.taken }, outliner]);
      }
      const [plan, outliner] = plans.get(path) as [PagePlan, Outliner];
      const isTop = settings.layout === "module" || module.name === topModuleName(module.name, selection);
      const outline = outliner.module(entry, settings.headingLevel + (isTop ? 0 : 1));
      plan.modules.push(outline);
      this.locations.set(module, { page: path, anchor: plan.modules.length === 1 ? undefined : outline.title.anchor });
      this.register([...outline.parts, ...(outline.extension?.parts ?? [])], path);
    }
    groups.warnOfUnused();
    this.pages = [...plans.values()].map(([plan]) => plan);
  }

  /** Where a member is written, as seen from a class that has it. */
  memberLocation(owner: ApiObject, member: ApiObject): Location | undefined {
    return this.inheritedCopies.get(owner)?.get(member.name) ?? this.locations.get(member);
  }

  private register(parts: Part[], page: string): void {
    for (const part of parts) {
      if (isFreeText(part)) continue;
      const location = { page, anchor: part.title?.anchor };
      if (part.kind === "object") this.place(part.entry, location);
      if (part.kind !== "group") for (const variable of part.variables) this.place(variable, location);
      if (part.kind !== "variables") this.register(part.parts, page);
    }
  }

  private place({ object, name, parent, inheritedFrom, instanceOf }: Entry, location: Location): void {
    if (instanceOf && !this.locations.has(instanceOf)) this.locations.set(instanceOf, location);
    const isCopy = inheritedFrom !== undefined || parent?.inheritedFrom !== undefined;
    if (!isCopy || !this.locations.has(object)) this.locations.set(object, location);
    if (!parent) {
      this.byName.set(name, (this.byName.get(name) ?? new Set()).add(object));
    } else if (inheritedFrom) {
      this.inheritedCopies.set(
        parent.instanceOf ?? parent.object,
        (this.inheritedCopies.get(parent.instanceOf ?? parent.object) ?? new Map()).set(name, location),
      );
    }
  }
}
