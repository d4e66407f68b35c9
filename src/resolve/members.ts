/**
 * Turns an object into the entry that a page shows. It chooses the members to show, own and inherited, and the
 * docstring, which may come from a base class or an implementation.
 */

import { checkMemory } from "../model/memory.js";
import { type Item, isDefinition } from "../model/module.js";
import { compareAlphabetically, isDunder } from "../model/names.js";
import type { Settings } from "../options/options.js";
import { type Content, type Entry, entriesIn, type ModuleEntry } from "./entries.js";
import { isEmptyBase } from "./hierarchy.js";
import { visibilityMark } from "./marks.js";
import { type Ancestor, type ApiClass, type ApiObject, bodyOf, fileOf, isA, type OwnedDoc } from "./objects.js";
import type { Project } from "./project.js";
import { showsPrivate } from "./public-modules.js";
import { BECAUSE } from "./reasons.js";
import type { VisibilityRules } from "./visibility.js";

/** How far below a module's own name an attribute may stand and still show its class: `Client.admin.users.keys`. */
const MAX_HELD_DEPTH = 3;
const UNWANTED = [BECAUSE.hidden, BECAUSE.excluded];

/** Whether a method is one that users must write themselves: an abstract one, or a protocol's. */
function isRequired(member: ApiObject): boolean {
  return isA(member, "function") && (member.flags.has("abstract") || member.parent?.flags.has("protocol") === true);
}

/** Decides what is shown under a class or function, and in what order. */
export class Members {
  private readonly standIns = new Map<ApiClass, Entry>();

  constructor(
    private readonly project: Project,
    private readonly settings: Settings,
    private readonly visibility: VisibilityRules,
    /** Whether an object that stands directly in a module is written somewhere. */
    private readonly hasHome: (object: ApiObject) => boolean,
  ) {}

  entry(object: ApiObject, name: string, home: ModuleEntry, parent?: Entry): Entry {
    checkMemory(fileOf(object.module));
    const inheritedFrom = parent && object.parent !== (parent.instanceOf ?? parent.object) ? object.parent : undefined;
    const doc = this.docOf(object);
    const entry: Entry = {
      kind: "entry",
      object,
      name,
      parent,
      home,
      path: undefined,
      doc,
      contents: [],
      inheritedFrom,
      inherited: [],
    };
    // An inherited nested class is not opened: it may derive from the class around it, without end.
    if (isA(object, "class") && !(inheritedFrom && chainOf(parent).some((above) => above.object === object))) {
      this.fillClass(entry, object, object.init?.method);
    } else if (!parent && object.instanceOf) {
      this.fillInstance(entry, object.instanceOf);
    } else if (parent && this.showsHeldClass(entry)) {
      this.fillInstance(entry, object.instanceOf as ApiClass);
    } else if (this.settings.members === "all") {
      entry.contents = this.contents(object, (member) => this.entry(member, member.name, home, entry));
    }
    return entry;
  }

  /** The shown part of a body. */
  contents(owner: ApiObject, create: (member: ApiObject) => Entry | undefined, shownAs = owner): Content[] {
    const contents: Content[] = [];
    for (const item of bodyOf(owner.definition)) {
      const member = isDefinition(item) ? owner.members.get(item.name) : undefined;
      const entry = member && this.isShown(member, shownAs) ? create(member) : undefined;
      if (entry) contents.push(entry);
      else if (!isDefinition(item)) contents.push(...this.text(item));
    }
    return this.ordered(contents);
  }

  text(item: Item): Content[] {
    return !item.hidden && (item.kind === "include" || (item.kind === "prose" && this.settings.freeStrings))
      ? [item]
      : [];
  }

  ordered(contents: Content[]): Content[] {
    if (this.settings.order === "source") return contents;
    const entries = contents.filter((content) => content.kind === "entry");
    return [
      ...contents.filter(({ kind }) => kind !== "entry"),
      ...entries.sort((a, b) => compareAlphabetically(a.name, b.name)),
    ];
  }

  private isShown(member: ApiObject, owner = member.parent): boolean {
    const visibility = this.visibility.visibilityOf(member, owner);
    if (UNWANTED.includes(visibility)) return false;
    if (showsPrivate(this.settings.members)) return true;
    // A special name is worth a section only if there is something to read, or something to implement.
    const isSpecial = visibility === BECAUSE.specialMethod || visibility === BECAUSE.partOfClass;
    return isSpecial ? member.definition.doc !== undefined || isRequired(member) : visibility.isPublic;
  }

  private isWritten(object: ApiObject): boolean {
    if (!object.parent) return this.hasHome(object);
    return this.isShown(object) && this.isWritten(object.parent);
  }

  /** Users reach a class that has no page through the public attribute that holds it, so it is shown at the first. */
  private showsHeldClass({ object, name, parent }: Entry): boolean {
    const type = name.startsWith("_") ? undefined : object.instanceOf;
    if (!type || this.standIns.has(type) || this.isWritten(type) || type.classKind !== "class") return false;
    const isUnwanted =
      type.module.source.excluded || UNWANTED.includes(type.visibility) || visibilityMark(type.definition);
    const above = chainOf(parent);
    return !isUnwanted && above.length <= MAX_HELD_DEPTH && above.every((one) => one.instanceOf !== type);
  }

  /** `self.run = self._engine.run` is shown as that method, if no link could lead to it. */
  private memberEntry(member: ApiObject, owner: Entry): Entry {
    const { original, name, definition } = member;
    const isBound = definition.kind === "variable" && definition.instance && isA(original, "function");
    if (!isBound || this.isWritten(original) || this.standIns.has(original.parent as ApiClass)) {
      return this.entry(member, name, owner.home, owner);
    }
    const entry = this.entry(original, name, owner.home, owner);
    const inheritedFrom = member.parent === (owner.instanceOf ?? owner.object) ? undefined : member.parent;
    return Object.assign(entry, { inheritedFrom, doc: aliasDoc(member, entry.doc) });
  }

  /** An instance stands in for a class that has no page. Of many, the first has the members, and the others link there. */
  private fillInstance(entry: Entry, type: ApiClass): void {
    if (type.definition.hidden) return;
    if (this.isWritten(type)) {
      // A whole docstring of its own is too much for an item of a list.
      if (!entry.doc?.doc.isComputed || !entry.doc.doc.text.includes("\n\n")) return;
      const members = [...type.allMembers.values()].filter((member) => this.isShown(member) && !isDunder(member.name));
      Object.assign(entry, { instanceOf: type, inherited: members.length > 0 ? [{ base: type, members }] : [] });
      return;
    }
    const call = type.callMethod;
    const first = this.standIns.get(type);
    if (first && !call && !entry.doc) return;
    entry.instanceOf = type;
    if (first) {
      const members = entriesIn(first.contents).map(({ object }) => object);
      entry.inherited = [...(members.length > 0 ? [{ base: type, members }] : []), ...first.inherited];
    } else {
      this.fillClass(entry, type, call);
      entry.contents = entry.contents.filter((content) => content.kind !== "entry" || !isDunder(content.name));
    }
    entry.doc ??= this.docOf(type) ?? (call && this.docOf(call));
    const hasMethods =
      entry.inherited.length > 0 || entriesIn(entry.contents).some(({ object }) => !isA(object, "variable"));
    if (call || hasMethods || entriesIn(entry.contents).some(({ doc }) => doc)) {
      this.standIns.set(type, first ?? entry);
    } else {
      Object.assign(entry, { instanceOf: undefined, contents: [] });
    }
  }

  /** `shownWithClass` is the method that the class's own section describes. */
  private fillClass(entry: Entry, object: ApiClass, shownWithClass: ApiObject | undefined): void {
    const create = (member: ApiObject): Entry | undefined =>
      member === shownWithClass ? undefined : this.memberEntry(member, entry);
    entry.contents = this.contents(object, create, entry.object);
    const [, ...bases] = object.mro;
    if (this.settings.inherited === "none" || bases.length === 0) return;

    const written = new Set(bases.filter((base) => this.isWritten(base)));
    // A base with no page of its own is written under its nearest subclass that has one.
    const hostOf = (base: ApiClass): ApiClass | undefined =>
      written.has(base) ? base : [...written].findLast((other) => other.ancestors.includes(base));
    const hosts = new Map<ApiObject | undefined, ApiClass | undefined>(bases.map((base) => [base, hostOf(base)]));
    const linked = new Map(Array.from(written, (base) => [base, [] as ApiObject[]]));
    for (const member of this.project.hierarchy.members(object).values()) {
      if (object.members.has(member.name) || member.parent?.definition.hidden || !this.isShown(member, entry.object))
        continue;
      if (member.name === "__init__" || member.name === "__new__") continue;
      const host = hosts.get(member.parent);
      if (host && this.settings.inherited === "links") {
        linked.get(host)?.push(member);
      } else {
        entry.contents.push(this.memberEntry(object.filledMembers.get(member.name) ?? member, entry));
      }
    }
    entry.contents = this.ordered(entry.contents);
    entry.inherited = [...linked]
      .filter(([, members]) => members.length > 0)
      .map(([base, members]) => ({ base, members }));
  }

  private implementationDoc(object: ApiObject): OwnedDoc | undefined {
    if (!object.module.syntax.ownImports) return undefined;
    const seen = new Set([object]);
    for (const stubbed of seen) {
      const real = this.project.implementation(stubbed);
      const doc = real && ownDoc(real);
      if (doc || !real) return doc;
      seen.add(real);
    }
    return undefined;
  }

  /** A base describes its subclass only if the reader cannot be sent to it, or if the subclass takes its place by name. */
  private baseDoc(subclass: ApiClass): OwnedDoc | undefined {
    const firstBase = (of: ApiClass): Ancestor | undefined =>
      of.bases.find(({ target }) => !isEmptyBase(target))?.target;
    let derived = subclass;
    for (const base of subclass.mro.slice(1)) {
      if (
        base !== firstBase(derived) ||
        base.definition.hidden ||
        (this.isWritten(base) && base.name !== subclass.name)
      )
        break;
      const doc = ownDoc(base);
      if (doc) return doc;
      derived = base;
    }
    return undefined;
  }

  /** An object's own docstring, else that of what implements it, else that of the member which it overrides. */
  docOf(object: ApiObject): OwnedDoc | undefined {
    const own = ownDoc(object) ?? this.implementationDoc(object);
    if (!own && isA(object, "class")) return this.baseDoc(object);
    if (own || !isA(object.parent, "class")) return own;
    for (const base of object.parent.mro) {
      const overridden = base.members.get(object.name);
      const doc = overridden && !overridden.definition.hidden ? ownDoc(overridden) : undefined;
      if (doc) return doc;
    }
    return undefined;
  }
}

/** An entry and those that it stands under. */
function chainOf(entry: Entry | undefined): Entry[] {
  return entry ? [entry, ...chainOf(entry.parent)] : [];
}

/** Where an object is shown under an alias, what is written of the alias comes before the object's own text. */
export function aliasDoc(alias: ApiObject, original: OwnedDoc | undefined): OwnedDoc | undefined {
  const own = ownDoc(alias);
  if (!own || !original || original.doc.text.includes(own.doc.text)) return original ?? own;
  return { ...original, doc: { ...original.doc, text: `${own.doc.text}\n\n${original.doc.text}`, isComputed: true } };
}

function ownDoc(owner: ApiObject): OwnedDoc | undefined {
  const { doc } = owner.definition;
  return doc && { doc, owner };
}
