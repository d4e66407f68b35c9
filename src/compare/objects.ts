import { toString as plainText } from "mdast-util-to-string";
import { summarise } from "../docstring/summary.js";
import { isDunder } from "../model/names.js";
import { declaration } from "../render/signatures.js";
import type { ApiClass } from "../resolve/hierarchy.js";
import { type ApiObject, bodyOf, definedName, isA, type Namespace } from "../resolve/objects.js";
import { extensionOf } from "../resolve/public-paths.js";
import { classKind, isAbstract, isDeprecated } from "../resolve/traits.js";
import { isSuppliedBy } from "./facts/outside-classes.js";
import { breaking, type Finding, harmless, quoted } from "./finding.js";
import { proseOf, type Recorder } from "./recorder.js";
import { compareBases } from "./rules/bases.js";
import { compareConstructors } from "./rules/constructors.js";
import { compareDefinitions, kindChange } from "./rules/definitions.js";
import { survives, undeclaredAttributes } from "./rules/members.js";
import type { ClassPair, Surface } from "./surface.js";

export function removal(old: ApiObject | undefined, more = ""): Finding {
  return breaking(
    "removed",
    `was removed${more}.${old && isDeprecated(old.definition) ? " It had been deprecated." : ""}`,
  );
}

/** The message of an addition is the new object's summary. */
export function addition(added: Namespace | undefined): Finding {
  const doc = added?.kind === "module" ? added.syntax.doc : added?.definition.doc;
  const summary = summarise(doc?.text ?? "", "auto").map((node) =>
    node.type === "inlineCode" ? quoted(node.value) : plainText(node).replaceAll("`", "'"),
  );
  return harmless("added", summary.join("") || "was added");
}

function textOf({ definition, members }: ApiObject): string {
  const own = proseOf(definition.doc, bodyOf(definition));
  const made =
    definition.kind === "class" ? (members.get("__init__") ?? members.get("__new__"))?.definition.doc : undefined;
  return made ? `${own}\n\n${made.text}`.trim() : own;
}

/** Compares objects that have the same public name on both sides. */
export class ObjectComparer {
  /** Module-level objects of the base, and what they became. */
  readonly successors = new Map<ApiObject, ApiObject>();
  private readonly open = new Set<ApiObject>();

  constructor(
    private readonly base: Surface,
    private readonly head: Surface,
    private readonly recorder: Recorder,
    /** Whether something rests on a module that could not be read, so that nothing can be said of it. */
    private readonly isUncertain: (side: Surface, object: ApiObject) => boolean,
  ) {}

  compare(name: string, old: ApiObject, now: ApiObject): void {
    if (this.open.has(old) || this.isUncertain(this.base, old) || this.isUncertain(this.head, now)) return;
    const findings = compareDefinitions(old, now);
    const sides =
      findings.length > 0
        ? { before: declaration(now.name, old.definition, 100), after: declaration(now.name, now.definition, 100) }
        : {};
    const isFresh = this.recorder.isFirst(old, `compared with ${definedName(now)}`);
    for (const finding of isFresh ? findings : []) this.recorder.add(name, finding, now, undefined, sides);
    // An override with no docstring shows its parent's.
    const [before, after] = old.definition === now.definition ? ["", ""] : [textOf(old), textOf(now)];
    if (old.parent === undefined || old.parent.name === now.parent?.name || (before && after)) {
      this.recorder.addTextChange(name, before, after, now, old);
    }

    this.open.add(old);
    if (isA(old, "class") && isA(now, "class")) {
      this.compareClasses(name, old, now);
    } else if (old === extensionOf(old.module)) {
      this.compareMembers(old.module.name, old, now);
    }
    this.open.delete(old);
  }

  private compareClasses(name: string, old: ApiClass, now: ApiClass): void {
    const [before, after] = [this.base.project.hierarchy.lineage(old), this.head.project.hierarchy.lineage(now)];
    const outside = (side: Surface, object: ApiClass): string => side.project.hierarchy.externalNames(object).join();
    const isUntouched =
      before.length === after.length &&
      before.every(({ definition }, index) => definition === after[index]?.definition);
    if (isUntouched && outside(this.base, old) === outside(this.head, now)) return;

    const pair: ClassPair = { base: this.base, head: this.head, old, now };
    const [was, is] = [classKind(this.base.project, old), classKind(this.head.project, now)];
    if (is === "enum" && was !== is) this.recorder.add(name, kindChange(was, is), now);
    // What a class only takes over from an ancestor has been told of that ancestor.
    const isOwn = (finding: Finding): boolean =>
      !before.slice(1).some((ancestor) => this.recorder.has(ancestor, finding));
    for (const finding of compareBases(pair, this.successors).filter(isOwn)) this.recorder.add(name, finding, now, old);
    const { findings, sides } = compareConstructors(pair);
    const isWritten = now.members.has("__init__") || now.members.has("__new__");
    for (const finding of isWritten ? findings : findings.filter(isOwn)) {
      this.recorder.add(name, finding, now, old, sides);
    }
    this.compareAbstracts(name, old, now);
    this.compareMembers(name, old, now);
  }

  /** Private abstract methods count too: a subclass must implement them all. */
  private compareAbstracts(name: string, old: ApiClass, now: ApiClass): void {
    const before = this.base.project.hierarchy.members(old);
    for (const member of this.head.project.hierarchy.members(now).values()) {
      const was = before.get(member.name);
      if (!isAbstract(member.definition) || (was && isAbstract(was.definition))) continue;
      this.recorder.add(
        `${name}.${member.name}`,
        breaking(
          "abstract-added",
          was ? "is now abstract" : "is a new abstract method, which subclasses must implement",
        ),
        member,
        member,
      );
      this.recorder.isFirst(member, "added");
    }
  }

  private compareMembers(name: string, old: ApiObject, now: ApiObject): void {
    const before = this.base.members(old);
    const after = this.head.members(now);
    const real = (side: Surface, member: ApiObject): ApiObject => side.project.follow(member) as ApiObject;
    for (const [key, member] of before) {
      const successor =
        after.get(key) ?? (isA(now, "class") ? this.head.project.hierarchy.member(now, key) : undefined);
      const remains = (): boolean =>
        isA(now, "class") && (survives(member, this.head.project, now) || this.goesWithBase(member, old, now));
      if (successor) {
        this.compare(`${name}.${key}`, real(this.base, member), real(this.head, successor));
      } else if (!remains()) {
        this.recorder.add(`${name}.${key}`, removal(member), now, member);
      }
    }
    const assignedBefore = isA(old, "class") ? undeclaredAttributes(this.base.project, old) : [];
    for (const [key, member] of after) {
      const isElsewhere = member.parent !== now && member.parent && this.head.nameOf(member.parent) !== undefined;
      const wasThere = before.has(key) || assignedBefore.includes(key) || (isDunder(key) && isSuppliedBy([], key));
      if (!wasThere && !isElsewhere && this.recorder.isFirst(member, "added")) {
        this.recorder.add(`${name}.${key}`, addition(member), member);
      }
    }
  }

  /** A member that went with a lost or removed public base is not reported again. */
  private goesWithBase({ parent }: ApiObject, old: ApiObject, now: ApiClass): boolean {
    if (!parent || parent === old || this.base.nameOf(parent) === undefined) return false;
    const became = this.successors.get(parent);
    return became !== undefined && !this.head.project.hierarchy.lineage(now).includes(became as ApiClass);
  }
}
