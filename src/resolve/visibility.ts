/**
 * Gives the one answer to whether a module, a name or a member is public, with the reason. It starts from `exports.ts`,
 * and applies the settings `include`, `exclude` and `members`.
 */

import type { Warn } from "../model/diagnostic.js";
import { isDunder, lastPart, parentName } from "../model/names.js";
import type { Settings } from "../options/options.js";
import { isPathPattern } from "../sources/exclusion.js";
import type { Visibility } from "./facts.js";
import { visibilityMark } from "./marks.js";
import type { ApiModule, ApiObject } from "./objects.js";
import { Patterns, type Reached } from "./patterns.js";
import type { Project } from "./project.js";
import { documentedSources, showsPrivate, withParents } from "./public-modules.js";
import { exportedTarget, extensionOf, type PublicPath, pathText, publicPaths } from "./public-paths.js";
import { BECAUSE } from "./reasons.js";

/** The value in `__radd__ = __add__` or `__hash__ = object.__hash__`, but not a constant such as `None` or `SIZE`. */
const METHOD_NAME = /^(?!True$|False$|None$)[\w.]*[a-z]\w*$/;
const NOT_METHODS = new Set(["__init__", "__new__", "__metaclass__", "__slots__", "__doc__", "__module__", "__name__"]);

/** Pages, coverage and the comparison all ask here. */
export class VisibilityRules {
  /** The modules that have a page, in order of name. */
  readonly modules: ApiModule[];
  /** Those of them that are public. */
  readonly publicModules: Map<string, ApiModule>;
  /** The ways to import each object that has a page, shortest first. */
  readonly shownPaths: Map<ApiObject, PublicPath[]>;
  private knownPaths?: Map<ApiObject, PublicPath[]>;
  private readonly exclude: Patterns;
  private readonly include: Patterns;
  private readonly publicNames = new Map<ApiModule, Set<string>>();
  private readonly pageNames = new Map<ApiModule, Set<string>>();
  /** Every way to an object, before any is taken away. */
  private readonly paths: Map<ApiObject, Reached[]>;

  constructor(
    private readonly project: Project,
    private readonly settings: Settings,
    modules: ApiModule[],
  ) {
    this.exclude = new Patterns(
      "exclude",
      settings.exclude.filter((text) => !isPathPattern(text)),
      project.selection,
    );
    this.include = new Patterns("include", settings.include, project.selection);
    const needsPaths = !this.exclude.isEmpty || !this.include.isEmpty || settings.members === "exported";
    this.paths = needsPaths ? publicPaths(project, modules, (module) => this.offered(module)) : new Map();
    const isOffered = (module: ApiModule): boolean => {
      const parent = project.module(parentName(module.name));
      return !parent || this.shownNames(module).size > 0 || this.names(parent).has(lastPart(module.name));
    };
    this.modules = settings.members === "exported" ? withParents(modules, isOffered) : modules;
    const sources = new Set(documentedSources(project.selection.modules, "public"));
    this.publicModules = new Map(
      this.modules.filter(({ source }) => sources.has(source)).map((one) => [one.name, one]),
    );
    this.shownPaths = publicPaths(project, this.modules, (module) => this.shownNames(module));
  }

  /** The ways to import each public object, shortest first. */
  get importPaths(): Map<ApiObject, PublicPath[]> {
    if (this.knownPaths) return this.knownPaths;
    const isPublic = ({ module, name }: PublicPath): boolean =>
      this.publicModules.has(module.name) && this.names(module).has(name);
    this.knownPaths = new Map();
    for (const [object, paths] of this.shownPaths) {
      if (paths.some(isPublic)) this.knownPaths.set(object, paths.filter(isPublic));
    }
    return this.knownPaths;
  }

  pathsOf(object: ApiObject): string[] {
    const { parent, module, name } = object;
    if (!parent) return this.importPaths.get(object)?.map(pathText) ?? [];
    const outer = parent === extensionOf(module) ? [module.name] : parent.publicPaths;
    return this.memberVisibility(object, parent).isPublic ? outer.map((path) => `${path}.${name}`) : [];
  }

  /** With `owner`, whether an object is among the public members of that class, be the class public or not. */
  visibilityOf(object: ApiObject, owner?: ApiObject): Visibility {
    if (owner) return this.memberVisibility(object, owner);
    if (!object.parent) {
      const { module, name } = this.importPaths.get(object)?.[0] ?? object;
      return this.nameVisibility(module, name);
    }
    const own = this.memberVisibility(object, object.parent);
    return own.isPublic && object.publicPaths.length === 0 ? BECAUSE.privateOwner : own;
  }

  moduleVisibility({ name, source }: ApiModule): Visibility {
    if (this.publicModules.has(name)) {
      return source.standsFor || `.${name}`.includes("._") ? BECAUSE.namedModule : BECAUSE.publicModule;
    }
    if (source.internalAs) return source.internalAs === "migration" ? BECAUSE.migration : BECAUSE.testSuite;
    if (source.excluded) return BECAUSE.excluded;
    return source.private ? BECAUSE.underscoreModule : BECAUSE.emptyModule;
  }

  nameVisibility(module: ApiModule, name: string): Visibility {
    if (!this.publicModules.has(module.name))
      return module.source.private ? BECAUSE.privateModule : BECAUSE.excludedModule;
    const usual = this.project.exports.visibility(module, name);
    if (this.names(module).has(name)) return usual.isPublic && !module.source.onlyIncluded ? usual : BECAUSE.included;
    if (!usual.isPublic) return usual;
    if (module.source.onlyIncluded) return BECAUSE.privateModule;
    return this.isExcluded(module, name) ? BECAUSE.excluded : BECAUSE.notExported;
  }

  private memberVisibility(member: ApiObject, owner: ApiObject): Visibility {
    const { name, definition } = member;
    if (definition.hidden) return BECAUSE.hidden;
    const rule = this.memberRule(member, owner);
    if (rule !== undefined) return rule ? BECAUSE.included : BECAUSE.excluded;
    const mark = visibilityMark(definition);
    if (mark) return mark === "public" ? BECAUSE.markedPublic : BECAUSE.markedPrivate;
    if (!isDunder(name)) return name.startsWith("_") ? BECAUSE.underscore : BECAUSE.noUnderscore;
    const isMethod =
      definition.kind === "function" || (definition.kind === "variable" && METHOD_NAME.test(definition.value ?? ""));
    return isMethod && !NOT_METHODS.has(name) ? BECAUSE.specialMethod : BECAUSE.partOfClass;
  }

  /** The names that make up a module's API. */
  names(module: ApiModule): Set<string> {
    let names = this.publicNames.get(module);
    if (!names) {
      const isWanted = (name: string): boolean => this.settings.members !== "exported" || this.isExported(module, name);
      names = new Set(this.offered(module).filter((name) => isWanted(name) && !this.isExcluded(module, name)));
      this.publicNames.set(module, names);
    }
    return names;
  }

  /** The names on a module's page: its API, and what `members` or a docstring adds. */
  shownNames(module: ApiModule): Set<string> {
    const known = this.pageNames.get(module);
    if (known) return known;
    const isOpen = !module.source.onlyIncluded && this.settings.members !== "exported";
    const extra = [...module.members.values()].filter(({ name, definition }) => {
      const isDescribed =
        isDunder(name) && definition.kind === "variable" && definition.doc && !this.project.exports.declared(module);
      const isShown =
        showsPrivate(this.settings.members) || (isOpen && (visibilityMark(definition) === "public" || isDescribed));
      return isShown && !definition.hidden && !this.isExcluded(module, name);
    });
    const names = new Set([...this.names(module), ...extra.map(({ name }) => name)]);
    this.pageNames.set(module, names);
    return names;
  }

  /** Whether a pattern shows or hides a member, as one of `owner`, which may have inherited it. */
  memberRule(member: ApiObject, owner = member.parent): boolean | undefined {
    if (this.exclude.isEmpty && this.include.isEmpty) return undefined;
    const ways = [...new Set([owner, member.parent])].flatMap((holder) => this.waysTo(holder));
    const matches = (patterns: Patterns): boolean =>
      ways.filter(({ module, name }) => patterns.match({ module, name: `${name}.${member.name}` })).length > 0;
    const [isIncluded, isExcluded] = [matches(this.include), matches(this.exclude)];
    return isExcluded ? false : isIncluded || undefined;
  }

  warnOfUnused(warn: Warn): void {
    this.exclude.warnOfUnused(warn);
    this.include.warnOfUnused(warn);
  }

  /** Its public paths, and where it is defined. */
  private waysTo(object: ApiObject | undefined): Reached[] {
    if (!object) return [];
    if (!object.parent) return [...(this.paths.get(object) ?? []), { module: object.module, name: object.name }];
    return this.waysTo(object.parent).map(({ module, name }) => ({ module, name: `${name}.${object.name}` }));
  }

  private offered(module: ApiModule): string[] {
    const usual = module.source.onlyIncluded ? [] : [...this.project.exports.public(module)];
    if (this.include.isEmpty) return usual;
    const bound = [...module.members.keys(), ...module.imports.keys(), ...this.project.exports.starred(module).keys()];
    return [...new Set([...usual, ...bound.filter((name) => this.isIncluded(module, name))])];
  }

  /** A wildcard does not make an API of all that a module imports. */
  private isIncluded(module: ApiModule, name: string): boolean {
    const own = module.members.get(name);
    return !own?.definition.hidden && this.include.match({ module, name }, own === undefined);
  }

  isExcluded(module: ApiModule, name: string): boolean {
    if (this.exclude.isEmpty) return false;
    const target = exportedTarget(this.project, module, name);
    const ways = [{ module, name }, ...(target?.kind === "object" ? this.waysTo(target) : [])];
    return ways.filter((way) => this.exclude.match(way)).length > 0;
  }

  private isExported(module: ApiModule, name: string): boolean {
    const target = exportedTarget(this.project, module, name);
    const ways = (target?.kind === "object" && this.paths.get(target)) || [{ module, name }];
    return ways.some((way) => {
      const { source, syntax, members } = way.module;
      const isTop = source.isPackage || parentName(source.name) === "";
      return (
        isTop ||
        syntax.exported?.names.includes(way.name) ||
        !members.has(way.name) ||
        this.isIncluded(way.module, way.name)
      );
    });
  }
}
