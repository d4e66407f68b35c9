import { isTable } from "../../options/pyproject.js";
import { globTest, tidy } from "./patterns.js";
import { texts } from "./project.js";
import { type Backend, firstModule, moved } from "./wheel.js";

function tables(value: unknown): Record<string, unknown>[] {
  return (Array.isArray(value) ? value : []).filter(isTable);
}

/** The globs of `packages`, each from a folder and perhaps into one; else the module named after the project. */
export const poetry: Backend = {
  name: "poetry",
  module: "poetry",
  table: "tool.poetry",
  wheel(project) {
    const packages = tables(project.pyproject.get("tool.poetry.packages")).filter(({ format = "wheel" }) =>
      texts(format).includes("wheel"),
    );
    const listed = packages.flatMap(({ include, from, to }) => {
      const files = texts(include).flatMap((glob) => project.glob(tidy(...texts(from), glob)));
      return moved(files, texts(from)[0], texts(to)[0]);
    });
    const wheel = packages.length > 0 ? listed : firstModule(project, project.moduleNames.slice(-1), [".", "src"]);

    // What `include` names goes to the wheel only if it says so, and then whatever `exclude` says.
    const included = tables(project.pyproject.get("tool.poetry.include"))
      .filter(({ format }) => texts(format).includes("wheel"))
      .flatMap(({ path }) => texts(path).flatMap((glob) => project.glob(glob)));
    const [kept, placed] = [new Set(included), new Map(wheel)];
    const isExcluded = globTest(project.texts("tool.poetry.exclude"));
    return [
      ...wheel.filter(([file]) => kept.has(file) || !isExcluded(file)),
      ...moved(included.filter((file) => !placed.has(file))),
    ];
  },
};
