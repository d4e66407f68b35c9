import type { Change, UncomparedModule } from "../model/change.js";
import { compareText, parentName } from "../model/names.js";
import type { Api } from "../resolve/api.js";
import { type ApiModule, type ApiObject, definedName, isA, type Target } from "../resolve/objects.js";
import { exportedTarget, type PublicPath, pathText } from "../resolve/public-paths.js";
import { breaking, type Finding, harmless, quoted } from "./finding.js";
import { addition, ObjectComparer, removal } from "./objects.js";
import { proseOf, Recorder } from "./recorder.js";
import { kindChange, kindName } from "./rules/definitions.js";
import { Surface } from "./surface.js";
import { Unreadable } from "./unreadable.js";

export function compareApis(before: Api, after: Api): { changes: Change[]; notCompared: UncomparedModule[] } {
  return new Comparison(new Surface(before), new Surface(after)).run();
}

class Comparison {
  private readonly recorder = new Recorder();
  private readonly unreadable: Unreadable;
  private readonly objects: ObjectComparer;

  constructor(
    private readonly base: Surface,
    private readonly head: Surface,
  ) {
    // Bases may lie in private modules, which are read only when asked for.
    for (const side of [base, head]) {
      for (const object of side.paths.keys()) if (isA(object, "class")) side.project.hierarchy.ancestors(object);
    }
    this.unreadable = new Unreadable(base, head);
    this.objects = new ObjectComparer(base, head, this.recorder, (side, object) =>
      this.unreadable.taintsObject(side, object),
    );
  }

  run(): { changes: Change[]; notCompared: UncomparedModule[] } {
    this.compareModules();
    const pairs = [...this.base.paths].flatMap(([old, paths]) => this.follow(old, paths));
    // Bases first, so that a change is told of the class that made it and not of its heirs.
    const depth = ({ old }: (typeof pairs)[number]): number =>
      isA(old, "class") ? this.base.project.hierarchy.lineage(old).length : 0;
    for (const { name, old, now } of pairs.sort((left, right) => depth(left) - depth(right))) {
      this.objects.compare(name, old, now);
    }
    this.findAdditions();
    const changes = this.recorder.changes.sort((left, right) => compareText(left.name, right.name));
    return {
      changes,
      notCompared: [...this.unreadable.modules.values()].sort((left, right) => compareText(left.module, right.module)),
    };
  }

  private isTainted(moduleName: string, name: string): boolean {
    return [this.base, this.head].some((side) => this.unreadable.taints(side, side.project.module(moduleName), name));
  }

  private compareModules(): void {
    const { base, head, recorder } = this;
    for (const [name, old] of base.modules) {
      const now = head.project.module(name);
      const parent = parentName(name);
      if (!now && (head.project.has(parent) || !base.modules.has(parent))) {
        recorder.add(name, removal(undefined), head.project.module(parent));
      }
      if (!now || this.unreadable.modules.has(name)) continue;
      if (old.syntax !== now.syntax) {
        recorder.addTextChange(
          name,
          proseOf(old.syntax.doc, old.syntax.body),
          proseOf(now.syntax.doc, now.syntax.body),
          now,
          old,
        );
      }
      this.compareOtherNames(old, now);
    }
    for (const [name, now] of head.modules) {
      const parent = parentName(name);
      const isOutermost = base.project.has(parent) || !head.modules.has(parent);
      if (!base.project.has(name) && isOutermost && !this.unreadable.modules.has(name)) {
        recorder.add(name, addition(now), now);
      }
    }
  }

  /** Public names that stand for modules or for things outside the project. */
  private compareOtherNames(old: ApiModule, now: ApiModule): void {
    for (const name of this.base.names(old)) {
      const target = exportedTarget(this.base.project, old, name);
      const dotted = `${old.name}.${name}`;
      const isMissing = target ? target.kind !== "object" && target.name !== dotted : this.base.isDynamic(old);
      if (isMissing && !this.head.reach(now.name, name) && !this.isTainted(old.name, name)) {
        this.recorder.add(dotted, this.loss(now, name, undefined), now);
      }
    }
  }

  /** Why a name is no longer public in a module that is still there. */
  private loss(module: ApiModule, name: string, old: ApiObject | undefined, more = ""): Finding {
    const isDisowned = this.head.project.exports.declared(module)?.has(name) === false;
    if (isDisowned && this.head.project.global(module, name) && !module.imports.get(name)?.typeOnly) {
      return breaking("removed", "is no longer in `__all__`");
    }
    if (module.syntax.lazyNames.includes(name)) {
      return harmless("kind-changed", "is now supplied by the module's `__getattr__`");
    }
    const mayBeStarred = !isDisowned && module.stars.some((star) => !this.head.project.imported(module, star.module));
    const wasStarred = this.base.project.module(module.name)?.stars.length === module.stars.length;
    return mayBeStarred && !wasStarred
      ? harmless("kind-changed", "is no longer defined here, but a star import may supply it")
      : removal(old, more);
  }

  /** Finds what each import path of an object leads to now, and reports the paths that lead nowhere. */
  private follow(old: ApiObject, paths: PublicPath[]): { name: string; old: ApiObject; now: ApiObject }[] {
    const reached = new Map<Target, string>();
    const lost: PublicPath[] = [];
    for (const path of paths.filter(({ module, name }) => !this.isTainted(module.name, name))) {
      const now = this.head.reach(path.module.name, path.name);
      if (now && !reached.has(now)) reached.set(now, pathText(path));
      // The removal of a module covers what was in it.
      if (!now && this.head.project.has(path.module.name)) lost.push(path);
    }
    const [survivor] = reached.values();
    for (const path of survivor ? lost : lost.slice(0, 1)) {
      const module = this.head.project.module(path.module.name) as ApiModule;
      const others = lost.slice(1).map((other) => quoted(pathText(other)));
      const more = survivor
        ? `; it can still be imported as ${quoted(survivor)}`
        : others.length > 0
          ? `, also as ${others.join(", ")}`
          : "";
      this.recorder.add(pathText(path), this.loss(module, path.name, old, more), module);
    }
    return [...reached].flatMap(([now, name]) => {
      if (now.kind === "module" && !isA(old, "variable")) {
        this.recorder.add(name, kindChange(kindName(old), "module"), now, old);
      }
      if (now.kind !== "object") return [];
      if (!this.objects.successors.has(old)) this.objects.successors.set(old, now);
      return [{ name, old, now }];
    });
  }

  private findAdditions(): void {
    const known = new Set(this.objects.successors.values());
    for (const [now, paths] of this.head.paths) {
      const fresh = paths.filter(({ module, name }) => {
        const old = this.base.project.module(module.name);
        return !(old && this.base.names(old).has(name)) && !this.isTainted(module.name, name);
      });
      const [path] = known.has(now) ? fresh.filter(({ module }) => this.base.project.has(module.name)) : fresh;
      if (!path || this.unreadable.taintsObject(this.head, now)) continue;
      if (!known.has(now) && fresh.length === paths.length) {
        this.recorder.add(pathText(path), addition(now), now);
      } else {
        const [usual = definedName(now)] = paths.filter((other) => other !== path).map(pathText);
        this.recorder.add(pathText(path), harmless("added", `is a new name for ${quoted(usual)}`), now);
      }
    }
  }
}
