import { onlyNamesModule } from "../docstring/filler.js";
import { parentName } from "../model/names.js";
import type { ModuleEntry } from "../resolve/entries.js";

function hasContent({ module, contents, reexports, extension }: ModuleEntry): boolean {
  const { syntax, source } = module;
  // A module that cannot be read may have much to show, and keeps the page that it had.
  if (syntax.state === "unreadable" || contents.length + reexports.length > 0) return true;
  const text = syntax.doc?.text.trim();
  return Boolean((text && !onlyNamesModule(text, module.name)) || extension || source.title || module.deprecation);
}

/** The modules that get a page: those with something to show, and the packages that lead to them. */
export function shownModules(modules: ModuleEntry[]): ModuleEntry[] {
  const names = new Set<string>();
  for (const { module } of modules.filter(hasContent)) {
    for (let name = module.name; name && !names.has(name); name = parentName(name)) names.add(name);
  }
  if (names.size > 0) return modules.filter(({ module }) => names.has(module.name));
  // A project with nothing to show yet still gets a page for each top-level package.
  const all = new Set(modules.map(({ module }) => module.name));
  return modules.filter(({ module }) => !all.has(parentName(module.name)));
}
