import { posix } from "node:path";
import { parentName } from "../../../model/names.js";
import { tidy } from "../patterns.js";
import type { PackagedProject } from "../project.js";
import { type Backend, moved, type Wheel } from "../wheel.js";
import { readConfigOptions, readPyprojectOptions } from "./declarative.js";
import { discover } from "./discovery.js";
import { nameTest, type SetupOptions } from "./options.js";
import { readScriptOptions } from "./script.js";

/** Where a dotted name stands, without an extension: below the nearest package with a folder of its own. */
function stemsOf(name: string, folders: Map<string, string>, searched: string[]): string[] {
  let mapped = name;
  while (mapped && !folders.has(mapped)) mapped = parentName(mapped);
  const rest = name.slice(mapped.length).split(".");
  const starts = mapped ? [folders.get(mapped) ?? "."] : [folders.get("") ?? [], searched, ".", "src"].flat();
  return starts.map((start) => tidy(start, ...rest));
}

/** Whether folders that are not named as packages may get into the wheel all the same, as data of one that is. */
function shipsData(project: PackagedProject, { includesData, listsData }: SetupOptions): boolean {
  const listsTrackedFiles = project.texts("build-system.requires").some((name) => /^setuptools[-_]scm/.test(name));
  return listsData === true || (includesData === true && (listsTrackedFiles || project.has("MANIFEST.in")));
}

function packageFiles(project: PackagedProject, names: string[], options: SetupOptions): Wheel {
  const folders = new Map(options.folders);
  const searches = options.searches ?? [];
  const searched = searches.map(({ where }) => where);
  const isExcluded = nameTest(searches.flatMap(({ exclude }) => exclude));
  const takesAll = shipsData(project, options);
  return [...new Set(names)].flatMap((name) => {
    const folder = stemsOf(name, folders, searched).find((stem) => project.files(stem).length > 0);
    if (folder === undefined) return [];
    return moved(project.files(folder), folder, name.replaceAll(".", "/")).filter(
      ([file, installed]) =>
        posix.dirname(file) === folder || (takesAll && !isExcluded(posix.dirname(installed).replaceAll("/", "."))),
    );
  });
}

function moduleFiles(project: PackagedProject, name: string, folders: Map<string, string>): Wheel {
  const stem = stemsOf(name, folders, []).find((candidate) => project.has(`${candidate}.py`));
  return stem === undefined ? [] : [[`${stem}.py`, `${name.replaceAll(".", "/")}.py`]];
}

/** The named packages, each without its sub-packages, and the named modules; with neither, what is discovered. */
export const setuptools: Backend = {
  name: "setuptools",
  module: "setuptools",
  table: "tool.setuptools",
  wheel(project) {
    const [config, script] = [readConfigOptions(project), readScriptOptions(project)];
    if (script.packages === "unknown" && config.packages) delete script.packages;
    const options = { ...config, ...script, ...readPyprojectOptions(project) };
    const { packages = [], modules = [] } = options;
    const folders = new Map(options.folders);
    const isOpen = packages === "unknown" || !(options.packages ?? options.modules);
    return [
      ...(isOpen ? discover(project, folders) : packageFiles(project, packages, options)),
      ...modules.flatMap((name) => moduleFiles(project, name, folders)),
    ];
  },
};
