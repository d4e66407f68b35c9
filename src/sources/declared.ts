import { posix } from "node:path";
import { dottedPattern, isWithin } from "../model/names.js";
import { isTable, type Pyproject } from "../options/pyproject.js";
import { expandGlob } from "./glob.js";
import { namePart, type Root, rootsIn } from "./roots.js";
import type { Tree } from "./tree.js";
import { hasInit } from "./walk.js";

type Reader = (tree: Tree, pyproject: Pyproject) => Root[];

function texts(value: unknown): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === "string");
}

function tidy(...parts: string[]): string {
  return posix.join(".", ...parts, ".").replace(/\/$/, "");
}

/** The package or module of a dotted name, in the first of some folders that has it. */
function locate(tree: Tree, name: string, folders: string[]): Root[] {
  for (const folder of folders) {
    const path = tidy(folder, ...name.split("."));
    if (tree.kindOf(path) === "folder") return [{ path, name, isFolder: true }];
    if (tree.kindOf(`${path}.py`)) return [{ path: `${path}.py`, name, isFolder: false }];
  }
  return [];
}

const setuptools: Reader = (tree, pyproject) => {
  const mapped = pyproject.get("tool.setuptools.package-dir");
  const folders = Object.entries(isTable(mapped) ? mapped : {}).map(
    ([name, path]) => [name, tidy(String(path))] as const,
  );
  const base = folders.find(([name]) => name === "")?.[1];
  const renamed = folders
    .filter(([name, path]) => name !== "" && tree.kindOf(path) === "folder")
    .map(([name, path]) => ({ path, name, isFolder: true }));
  const listed = [
    ...texts(pyproject.get("tool.setuptools.packages")),
    ...texts(pyproject.get("tool.setuptools.py-modules")),
  ];
  const outermost = listed.filter((name) => !listed.some((other) => other !== name && isWithin(name, other)));
  const named = [...renamed, ...outermost.flatMap((name) => locate(tree, name, [base ?? ".", "src"]))];

  const where = texts(pyproject.get("tool.setuptools.packages.find.where")).map((folder) => tidy(folder));
  const include = texts(pyproject.get("tool.setuptools.packages.find.include"));
  const exclude = texts(pyproject.get("tool.setuptools.packages.find.exclude")).map(dottedPattern);
  const searches = where.length > 0 || include.length > 0 || (base !== undefined && named.length === 0);
  const wanted = include.map((pattern) => dottedPattern(pattern.split(".")[0] ?? ""));
  const found = (searches ? (where.length > 0 ? where : [base ?? "."]) : [])
    .filter((folder) => tree.kindOf(folder) === "folder")
    .flatMap((folder) => rootsIn(tree, folder).filter((root) => folder !== "." || root.isFolder))
    .filter((root) => (wanted.length > 0 ? wanted.some((pattern) => pattern.test(root.name)) : !isLoose(tree, root)))
    .filter((root) => !exclude.some((pattern) => pattern.test(root.name)));
  return [...named, ...found];
};

/** A top-level folder that is only a package because any folder can be a namespace. */
function isLoose(tree: Tree, root: Root): boolean {
  return !root.path.includes("/") && !hasInit(tree, root.path);
}

const hatch: Reader = (tree, pyproject) =>
  texts(pyproject.get("tool.hatch.build.targets.wheel.packages") ?? pyproject.get("tool.hatch.build.packages"))
    .map((path) => tidy(path))
    .flatMap((path) => locate(tree, namePart(posix.basename(path)), [posix.dirname(path)]));

const poetry: Reader = (tree, pyproject) => {
  const packages = pyproject.get("tool.poetry.packages");
  return (Array.isArray(packages) ? packages : []).filter(isTable).flatMap((entry) => {
    if (entry.format !== undefined && !texts(entry.format).includes("wheel")) return [];
    const from = tidy(...texts(entry.from));
    const paths = expandGlob(tree, tidy(from, String(entry.include).replace(/\/\*\*.*$/, "")));
    return paths.flatMap((path) => locate(tree, posix.relative(from, path).split("/").map(namePart).join("."), [from]));
  });
};

const singleModule: Reader = (tree, pyproject) =>
  [
    "tool.flit.module.name",
    "tool.flit.metadata.module",
    "tool.uv.build-backend.module-name",
    "tool.maturin.module-name",
  ]
    .flatMap((key) =>
      texts(pyproject.get(key)).map((name) => (key.includes("maturin") ? name.replace(/\..*/, "") : name)),
    )
    .flatMap((name) => locate(tree, name, [...texts(pyproject.get("tool.maturin.python-source")), "src", "."]));

/** The packages that the build settings name. */
export function declaredRoots(tree: Tree, pyproject: Pyproject): Root[] {
  return [setuptools, hatch, poetry, singleModule].flatMap((read) => read(tree, pyproject));
}

/** The package named after the project, which flit, hatch and poetry take when told nothing else. */
export function namesakeRoots(tree: Tree, pyproject: Pyproject): Root[] {
  return texts(pyproject.get("project.name") ?? pyproject.get("tool.poetry.name")).flatMap((project) => {
    const name = project.toLowerCase().replace(/[-.]+/g, "_");
    const candidates = [name, name.replaceAll("_", ".")];
    return candidates.flatMap((candidate) => locate(tree, candidate, [".", "lib", "python"])).slice(0, 1);
  });
}
