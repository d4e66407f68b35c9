/**
 * Builds the API model from a project and its settings. It imports the modules, asks which names are public, and
 * chooses the one module on whose page each object is shown.
 */

import { isDefinition } from "../model/module.js";
import { compareAlphabetically, parentName } from "../model/names.js";
import type { Settings } from "../options/options.js";
import type { Content, ModuleEntry } from "./entries.js";
import { aliasDoc, Members } from "./members.js";
import { type ApiModule, type ApiObject, isA } from "./objects.js";
import type { Project } from "./project.js";
import { importProject } from "./public-modules.js";
import { exportedTarget, extensionOf, type PublicPath } from "./public-paths.js";
import { VisibilityRules } from "./visibility.js";

/** What is documented, and where. */
export interface ApiModel {
  project: Project;
  /** The modules that have a page, in order of name. */
  modules: ModuleEntry[];
  members: Members;
  visibility: VisibilityRules;
  /** The modules that are public, whatever the pages are set to show. */
  publicModules: ReadonlyMap<string, ApiModule>;
  /** The ways to import each public object, shortest first. */
  readonly importPaths: ReadonlyMap<ApiObject, PublicPath[]>;
}

export function buildApi(project: Project, settings: Settings): ApiModel {
  const visibility = new VisibilityRules(project, settings, importProject(project, settings));
  const { modules, publicModules, shownPaths: paths } = visibility;
  const homes = new Map([...paths].map(([object, known]) => [object, chooseHome(object, known, settings)]));
  const members = new Members(project, settings, visibility, (object) => homes.has(object));
  project.shown = {
    names: (module) => visibility.names(module),
    visibilityOf: (object, owner) => visibility.visibilityOf(object, owner),
    pathsOf: (object) => visibility.pathsOf(object),
    docOf: (object) => members.docOf(object),
  };

  const entries = new Map<string, ModuleEntry>();
  for (const module of modules) {
    const entry: ModuleEntry = { module, contents: [], reexports: [], submodules: [] };
    const extension = extensionOf(module);
    const written = new Map<string, Content>();
    for (const name of visibility.shownNames(module)) {
      const target = exportedTarget(project, module, name);
      const own = module.members.get(name);
      const isAlias = isA(own, "variable") && own !== target;
      const isSubmodule =
        target?.kind === "module" &&
        target.name === (project.selection.find(`${module.name}.${name}`)?.standsFor ?? `${module.name}.${name}`);
      if (!target || target === extension || isSubmodule) continue;
      const home = target.kind === "object" ? homes.get(target) : undefined;
      if (target.kind === "object" && home?.module === module && home.name === name) {
        const known = paths.get(target) ?? [];
        const path = known.find((other) => other.name === name) ?? known[0];
        const shown = members.entry(target, name, entry);
        written.set(name, Object.assign(shown, { path, doc: isAlias ? aliasDoc(own, shown.doc) : shown.doc }));
      } else if (isAlias && !(home && onlyRenames(own))) {
        written.set(name, members.entry(own, name, entry));
      } else if (target.kind !== "object" || home) {
        entry.reexports.push({ name, target });
      }
    }
    project.exports.warnOfUnfollowed(module, visibility.names(module), (name) => exportedTarget(project, module, name));
    entry.contents = members.ordered(inSourceOrder(project, module, written, members));
    if (settings.order === "alphabetical") entry.reexports.sort((a, b) => compareAlphabetically(a.name, b.name));
    if (extension) {
      entry.extension = {
        object: extension,
        contents: members.contents(extension, (member) => members.entry(member, member.name, entry)),
      };
    }
    entries.set(module.name, entry);
    entries.get(parentName(module.name))?.submodules.push(entry);
  }
  visibility.warnOfUnused(project.warn);
  return {
    project,
    modules: [...entries.values()],
    members,
    visibility,
    publicModules,
    get importPaths() {
      return visibility.importPaths;
    },
  };
}

/** `from other import run as _run` and then `run = _run` is a re-export: no reader could look `_run` up. */
function onlyRenames({ definition, choices, module, value }: ApiObject): boolean {
  const name = value?.text ?? "";
  return name.startsWith("_") && module.imports.has(name) && !definition.doc && choices.length === 0;
}

/** Its own module's page if it shows there; in one file for the package, under its shortest name. */
function chooseHome(object: ApiObject, paths: PublicPath[], settings: Settings): PublicPath | undefined {
  const named = paths.filter(({ name }) => name === object.name);
  const own = settings.layout !== "package" ? named.find(({ module }) => module === object.module) : undefined;
  return own ?? named[0] ?? paths[0];
}

/** Puts each entry where its definition or import stands among the module's prose. */
function inSourceOrder(
  project: Project,
  module: ApiModule,
  written: Map<string, Content>,
  members: Members,
): Content[] {
  const starred = project.exports.starred(module);
  const remaining = new Map(written);
  const take = (name: string): Content[] => {
    const content = remaining.get(name);
    remaining.delete(name);
    return content ? [content] : [];
  };
  const contents = module.syntax.body.flatMap((item) => {
    if (!isDefinition(item) && item.kind !== "import") return members.text(item);
    if (item.name !== "*") return take(item.name);
    return [...starred.values()]
      .filter(({ name, line }) => line === item.line && !module.members.has(name))
      .flatMap(({ name }) => take(name));
  });
  return [...contents, ...remaining.values()];
}
