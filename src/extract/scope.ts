import type { Definition, Import, Item } from "../model/module.js";

/** The items of a module, class or function body in source order. A name may be bound by several. */
export class BodyScope {
  /** An `# apidoc stop` has hidden the rest. */
  stopped = false;
  private readonly items: Item[] = [];
  private readonly bindings = new Map<string, (Definition | Import)[]>();
  private deleted: Set<Item> | undefined;

  get body(): Item[] {
    return this.deleted ? this.items.filter((item) => !this.deleted?.has(item)) : [...this.items];
  }

  add(item: Item): void {
    this.items.push(item);
    if ("name" in item && !this.bindings.get(item.name)?.push(item)) this.bindings.set(item.name, [item]);
  }

  bindingsOf(name: string): (Definition | Import)[] {
    return this.bindings.get(name) ?? [];
  }

  unbind(name: string): void {
    this.deleted ??= new Set();
    for (const item of this.bindingsOf(name)) this.deleted.add(item);
    this.bindings.delete(name);
  }
}
