/**
 * Finds what a dotted name stands for, by following imports, aliases and base classes through the project's modules. A
 * module is read when a name first leads into it.
 */

import { leadingName } from "../extract/syntax/expression.js";
import { extendedModule } from "../idioms/snakes.js";
import type { Warn } from "../model/diagnostic.js";
import { LIMITS } from "../model/limits.js";
import type { Import, Module } from "../model/module.js";
import { firstPart, isDottedName, parentName } from "../model/names.js";
import type { Selection, SourceModule } from "../sources/select.js";
import { assignedMember, heldClass } from "./derive/attributes.js";
import { createModule } from "./derive/fields.js";
import { Exports } from "./exports.js";
import { Hierarchy } from "./hierarchy.js";
import { Importer } from "./imported/importer.js";
import {
  type ApiClass,
  type ApiModule,
  type ApiObject,
  absoluteName,
  isA,
  type Lookup,
  moduleOf,
  type Namespace,
  type Target,
} from "./objects.js";

/** The modules of a project, read when first needed, and the look-up of names among them. */
export class Project implements Lookup {
  readonly exports: Exports;
  readonly importer: Importer;
  readonly hierarchy: Hierarchy = new Hierarchy(this);
  /** Set by `buildApi`, which knows the settings. */
  shown!: Lookup["shown"];
  private readonly loaded = new Map<string, ApiModule>();
  private readonly importTargets = new Map<Import, Target>();
  private readonly following: (Import | ApiObject)[] = [];
  private importDepth = 0;

  constructor(
    readonly selection: Selection,
    read: (source: SourceModule) => Module,
    readonly warn: Warn,
  ) {
    this.importer = new Importer(selection, read);
    this.exports = new Exports(this, warn);
  }

  has(name: string): boolean {
    return this.selection.find(name) !== undefined;
  }

  /** The longest start of a dotted name that is one of the project's modules; empty if none is. */
  nearestModuleName(dotted: string): string {
    let name = dotted;
    while (name && !this.has(name)) name = parentName(name);
    return name;
  }

  module(name: string): ApiModule | undefined {
    if (name === "") return undefined;
    let module = this.loaded.get(name);
    const source = module ? undefined : this.selection.find(name);
    if (source) {
      module = createModule(this, source, this.importer.module(name));
      this.loaded.set(name, module);
    }
    return module;
  }

  /** Adds a module that has no file of its own. */
  add(source: SourceModule, syntax: Module): ApiModule {
    const module = createModule(this, source, syntax);
    this.selection.add(source);
    this.loaded.set(source.name, module);
    this.importTargets.clear();
    return module;
  }

  loadedModules(): ApiModule[] {
    return [...this.loaded.values()];
  }

  /** The module that an import statement in `importer` names. */
  imported(importer: ApiModule, written: string): ApiModule | undefined {
    return this.module(absoluteName(importer, written));
  }

  /** What `owner.name` is. Imports are followed to the definition; aliases are not. */
  attribute(owner: Target, name: string): Target | undefined {
    if (owner.kind === "external") return { kind: "external", name: `${owner.name}.${name}` };
    if (owner.kind === "module") return this.global(owner, name) ?? this.module(`${owner.name}.${name}`);
    const real = this.follow(owner);
    if (real !== owner) return this.attribute(real, name);
    const type = isA(owner, "class") ? owner : this.classOf(owner);
    return type ? this.hierarchy.member(type, name) : owner.members.get(name);
  }

  /** The class of which a variable's or an attribute's value is an instance, if that is the project's. */
  classOf(object: ApiObject): ApiClass | undefined {
    const name = isA(object, "variable") ? object.definition.instanceOf : undefined;
    if (!name && !isA(object.parent, "class")) return undefined;
    const type = this.once(object, () => (name ? this.absolute(name) : heldClass(object)));
    return isA(type, "class") ? type : undefined;
  }

  /** What a name is bound to in a module's own code. */
  global(module: ApiModule, name: string): Target | undefined {
    const defined = module.members.get(name);
    if (defined) return defined;
    const item = module.imports.get(name) ?? this.exports.starred(module).get(name);
    if (!item) return undefined;
    // In the middle of a cycle, an import may lead elsewhere than it does on its own.
    const isOutermost = this.importDepth === 0;
    const known = isOutermost ? this.importTargets.get(item) : undefined;
    if (known) return known;
    this.importDepth++;
    const target = this.once(item, () => this.importTarget(module, item));
    this.importDepth--;
    if (target && isOutermost) this.importTargets.set(item, target);
    return target;
  }

  /** Evaluates a dotted name as code in a namespace would. `skip` is the object being defined, which cannot be meant. */
  lookUp(dotted: string, from: Namespace, skip?: ApiObject): Target | undefined {
    const head = firstPart(dotted);
    let found = from.kind === "object" ? from.boundNames?.get(head) : undefined;
    for (let scope = from.kind === "object" ? from : undefined; scope && !found; scope = scope.parent) {
      const member = scope.members.get(head);
      found = member === skip ? undefined : (member ?? this.module(extendedModule(scope.definition, head) ?? ""));
    }
    const origin = from.kind === "object" && from.definition.origin ? this.module(from.definition.origin) : undefined;
    found ??= (origin && this.global(origin, head)) ?? this.global(moduleOf(from), head);
    if (found === skip) found = undefined;
    if (head === dotted) return found;
    for (const name of dotted.split(".").slice(1)) found = found && this.attribute(found, name);
    return found;
  }

  /** Like `lookUp` for the head of an expression, with aliases followed and anything unknown taken for external. */
  evaluate(expression: string, at: ApiObject): Target {
    const name = leadingName(expression);
    const found = name && this.lookUp(name, at.parent ?? at.module, at);
    return found ? this.follow(found) : { kind: "external", name: name ?? expression };
  }

  /** Finds a full dotted name, whatever is imported where. */
  absolute(dotted: string): Target | undefined {
    const moduleName = this.nearestModuleName(dotted);
    let found: Target | undefined = this.module(moduleName);
    for (const name of dotted.slice(moduleName.length).split(".").slice(1)) {
      found = found && this.attribute(found, name);
    }
    return found;
  }

  /** For `alias = original`, the function, class or module that it stands for; else the target itself. */
  follow(target: Target): Target {
    if (!isA(target, "variable")) return target;
    const { value, annotation, instance } = target.definition;
    if (instance && !annotation) {
      const method = this.once(target, () => assignedMember(target));
      return isA(method, "function") ? method : target;
    }
    if (!value || annotation || !isDottedName(value)) return target;
    const original = this.once(target, () => {
      const found = this.lookUp(value, target.parent ?? target.module, target);
      return found && this.follow(found);
    });
    if (!original || original.kind === "external" || isA(original, "variable")) return target;
    // In a class, `form_class = Form` is a setting; only `__radd__ = __add__` is an alias.
    return !target.parent || isA(original, "function") || isA(original, "property") ? original : target;
  }

  /** For what a stub defines but its module only imports, the definition that the import leads to. */
  implementation({ module, parent, name }: ApiObject): ApiObject | undefined {
    const { ownImports } = module.syntax;
    if (!ownImports) return undefined;
    const outer = parent && this.implementation(parent);
    const item = parent
      ? undefined
      : (ownImports.find((own) => own.name === name) ?? this.exports.starred(module).get(name));
    const found = outer ? this.attribute(outer, name) : item && this.importTarget(module, item);
    const real = found && this.follow(found);
    return real?.kind === "object" && real.module !== module ? real : undefined;
  }

  private importTarget(importer: ApiModule, item: Import): Target | undefined {
    const module = this.imported(importer, item.module);
    if (module) return item.attribute ? this.attribute(module, item.attribute) : module;
    const name = [absoluteName(importer, item.module), item.attribute].filter(Boolean).join(".");
    return this.module(name) ?? { kind: "external", name };
  }

  /** Takes one hop, unless the hop is already being taken: that is how cycles end. */
  private once(hop: Import | ApiObject, step: () => Target | undefined): Target | undefined {
    if (this.following.includes(hop) || this.following.length > LIMITS.chain) return undefined;
    this.following.push(hop);
    const found = step();
    this.following.pop();
    return found;
  }
}
