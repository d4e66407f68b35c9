import type { Warn } from "../model/diagnostic.js";
import { LIMITS } from "../model/limits.js";
import type { Import } from "../model/module.js";
import { firstPart, isWithin, lastPart, parentName } from "../model/names.js";
import { evaluateNames } from "./name-lists.js";
import { type ApiModule, type ApiObject, absoluteName, fileOf, isA, type Lookup } from "./objects.js";
import { visibilityMark } from "./visibility.js";

/** Which names each module declares, receives through star imports, and makes public. */
export class Exports {
  private readonly declaredNames = new Map<ApiModule, Set<string> | undefined>();
  private readonly starredNames = new Map<ApiModule, Map<string, Import>>();
  private readonly publicNames = new Map<ApiModule, Set<string>>();
  private readonly evaluating = new Set<ApiObject>();
  private nesting = 0;

  constructor(
    private readonly project: Lookup,
    private readonly warn: Warn,
  ) {}

  /** A module's `__all__`, if it has one that can be worked out. */
  declared(module: ApiModule): Set<string> | undefined {
    if (this.declaredNames.has(module)) return this.declaredNames.get(module);
    // Until it is known, a module that refers back to this one sees what has been gathered so far.
    const names = new Set<string>();
    const imported = module.imports.get("__all__");
    const { exportSteps } = module.syntax;
    const steps = imported ? [{ operation: "set", expression: "", line: imported.line }, ...exportSteps] : exportSteps;
    this.declaredNames.set(module, steps.length > 0 ? names : undefined);
    for (const { operation, expression, line } of steps) {
      const listed = expression
        ? evaluateNames(expression, (name) => this.list(module, name))
        : this.importedList(module, imported);
      if (!listed) {
        if (!module.source.excluded && !module.source.private) {
          const message =
            "__all__ cannot be worked out without running the module, so names with no leading underscore count as public";
          this.warn({ file: fileOf(module), line, message });
        }
        this.declaredNames.set(module, undefined);
        break;
      }
      if (operation === "set") names.clear();
      for (const name of listed) names[operation === "remove" ? "delete" : "add"](name);
    }
    return this.declaredNames.get(module);
  }

  /** What a module's star imports bind, each as if it had been imported by name. */
  starred(module: ApiModule): Map<string, Import> {
    let names = this.starredNames.get(module);
    if (names) return names;
    names = new Map();
    this.starredNames.set(module, names);
    if (this.nesting > LIMITS.chain) return names;
    this.nesting++;
    for (const star of module.stars) {
      const origin = this.project.imported(module, star.module);
      for (const name of origin && origin !== module ? this.offeredToStar(origin) : []) {
        names.set(name, { ...star, name, attribute: name });
      }
    }
    this.nesting--;
    return names;
  }

  /** The names that make up a module's API. */
  public(module: ApiModule): Set<string> {
    let names = this.publicNames.get(module);
    if (names) return names;
    names = new Set();
    this.publicNames.set(module, names);
    const declared = this.declared(module);
    for (const name of declared ?? this.boundNames(module)) {
      const defined = module.members.get(name)?.definition;
      const imported = module.imports.get(name) ?? (defined ? undefined : this.starred(module).get(name));
      const mark = defined && visibilityMark(defined);
      if (defined?.hidden || imported?.hidden || mark === "private") continue;
      const isOpen = !name.startsWith("_") && (!imported || this.reexports(module, imported));
      if (declared || mark === "public" || isOpen) names.add(name);
    }
    return names;
  }

  private boundNames(module: ApiModule): string[] {
    return [...module.members.keys(), ...module.imports.keys(), ...this.starred(module).keys()];
  }

  private offeredToStar(module: ApiModule): Iterable<string> {
    return (
      this.declared(module) ??
      this.boundNames(module).filter((name) => !name.startsWith("_") && !module.imports.get(name)?.typeOnly)
    );
  }

  /** Whether an import, in a module with no `__all__`, is there for the module's users. */
  private reexports(module: ApiModule, item: Import): boolean {
    const isStar = !module.imports.has(item.name);
    if (item.redundantAlias) return true;
    if (item.typeOnly && module.syntax.lazyNames.length === 0) return false;
    const from = absoluteName(module, item.module);
    const origin = this.project.module(from);
    const isOwn = isWithin(from, module.name) || (/\._/.test(from) && firstPart(from) === firstPart(module.name));
    const isFacade = isStar && (origin?.source.private || module.members.size === 0);
    if (!item.attribute || !((module.source.isPackage && isOwn) || isFacade)) return false;
    // A star also brings along whatever the other module imported for its own use.
    return !isStar || !origin || this.public(origin).has(item.name);
  }

  private importedList(module: ApiModule, item: Import | undefined): string[] | undefined {
    const origin = item?.attribute === "__all__" ? this.project.imported(module, item.module) : undefined;
    const names = origin && this.declared(origin);
    return names && [...names];
  }

  private list(module: ApiModule, dotted: string): string[] | undefined {
    if (lastPart(dotted) === "__all__") {
      const prefix = parentName(dotted);
      // Importing from a submodule binds its name in the package too.
      const owner = prefix
        ? (this.project.module(`${module.name}.${prefix}`) ?? this.project.lookUp(prefix, module))
        : module;
      const names = owner?.kind === "module" ? this.declared(owner) : undefined;
      return names && [...names];
    }
    const found = this.project.lookUp(dotted, module);
    if (!isA(found, "variable")) return this.importedList(module, module.imports.get(dotted));
    if (this.evaluating.has(found)) return undefined;
    this.evaluating.add(found);
    const names = evaluateNames(found.definition.value ?? "", (name) => this.list(found.module, name));
    this.evaluating.delete(found);
    return names;
  }
}
