import { posix } from "node:path";
import { compareText } from "../../model/names.js";
import { ignoreTest, isBelow, tidy } from "./patterns.js";
import { type PackagedProject, textPairs, texts } from "./project.js";
import { type Backend, moved } from "./wheel.js";

/** What is named after the project: a package at the top or in `src/`, a module, or the one namespace that holds it. */
function defaultPackages(project: PackagedProject): string[] {
  for (const name of project.moduleNames) {
    const own = [name, `src/${name}`].find((path) => project.isPackage(path) && isSpelled(project, path));
    if (own) return [own];
    if (isSpelled(project, `${name}.py`)) return [`${name}.py`];
    const tops = project.tree.children(project.folder).map((child) => child.name);
    const namespaces = tops.filter(
      (top) => project.isPackage(`${top}/${name}`) && isSpelled(project, `${top}/${name}`),
    );
    if (namespaces.length === 1) return namespaces;
  }
  return [];
}

/** Whether a path exists with just these capitals, also where letter case is ignored. */
function isSpelled(project: PackagedProject, path: string): boolean {
  return project.tree.children(project.pathOf(posix.dirname(path))).some(({ name }) => name === posix.basename(path));
}

/** Files chosen by path or by pattern, and then moved by `sources`. A setting of the wheel replaces a general one. */
export const hatch: Backend = {
  name: "hatch",
  module: "hatchling",
  table: "tool.hatch.build",
  wheel(project) {
    const { pyproject } = project;
    const setting = (key: string): unknown =>
      pyproject.get(`tool.hatch.build.targets.wheel.${key}`) ?? pyproject.get(`tool.hatch.build.${key}`);
    const paths = (key: string): string[] => texts(setting(key)).map((path) => tidy(path));
    const [include, only, listed] = [texts(setting("include")), paths("only-include"), paths("packages")];
    const packages = include.length + only.length + listed.length > 0 ? listed : defaultPackages(project);

    const explicit = only.length > 0 ? only : packages;
    const chosen = explicit.flatMap((path) => project.files(path));
    const matched = explicit.length === 0 && include.length > 0 ? project.files(".").filter(ignoreTest(include)) : [];
    const [isExcluded, isArtifact] = [ignoreTest(texts(setting("exclude"))), ignoreTest(texts(setting("artifacts")))];
    const isLoose = (file: string): boolean =>
      setting("only-packages") === true && !project.isPackage(posix.dirname(file));
    const files = [...chosen, ...matched].filter((file) => isArtifact(file) || !(isExcluded(file) || isLoose(file)));

    const sources = [
      ...textPairs(setting("sources")),
      ...[...paths("sources"), ...packages.map((path) => posix.dirname(path))]
        .filter((folder) => folder !== ".")
        .map((folder) => [folder, "."] as const),
    ].sort(([left], [right]) => compareText(left, right));
    return [
      ...files.flatMap((file) => moved([file], ...(sources.find(([from]) => isBelow(file, tidy(from))) ?? [".", "."]))),
      ...textPairs(setting("force-include"))
        .filter(([from]) => !isBelow(project.pathOf(from), ".."))
        .flatMap(([from, to]) => moved(project.files(from), from, to)),
    ];
  },
};
