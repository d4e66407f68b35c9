/** Which names are, by convention, no part of a project's API. */

/** Of several files with one stem, the first of these is the module. */
export const MODULE_EXTENSIONS = [".py", ".pyx", ".pyi"];

const NEVER_ENTERED = new Set(["tests", "__pycache__", "node_modules", "site-packages"]);

/** `docs`, `Examples`, `_build`. */
const TOP_LEVEL_FOLDERS = /^(?:docs?|documentation|examples|samples|demos|_?build|dist|venv|htmlcov|test)$/i;
/** `setup.py`, `noxfile.py`, `runtests.py`. */
const TOP_LEVEL_FILES =
  /^(?:setup|noxfile|toxfile|fabfile|versioneer|ez_setup|hatch_build|pdm_build|run_?tests|tests?)\.py$/;

/** Folders of helper programs, which are taken for namespace packages only if the project has nothing else. */
const TOOLING_FOLDERS = new Set(
  "bench benchmark benchmarks bin ci demo env example sample scripts site tooling tools".split(" "),
);

export function isModuleFile(name: string): boolean {
  return MODULE_EXTENSIONS.some((extension) => name.endsWith(extension));
}

/** A module's file, or one of Cython's that is read with a module. */
export function isPythonFile(name: string): boolean {
  return isModuleFile(name) || name.endsWith(".pxi") || name.endsWith(".pxd");
}

export function isSkippedFolder(name: string): boolean {
  // A dot marks a hidden folder, or one such as `x.egg-info` that cannot be imported.
  return name.includes(".") || NEVER_ENTERED.has(name);
}

export function isSkippedFile(name: string): boolean {
  return !isModuleFile(name) || name.startsWith(".") || name.startsWith("test_") || name === "conftest.py";
}

export function isSkippedAtTop(name: string): boolean {
  return TOP_LEVEL_FOLDERS.test(name) || TOP_LEVEL_FILES.test(name);
}

export function isTooling(name: string): boolean {
  return TOOLING_FOLDERS.has(name) || name.endsWith("_tests");
}

/** Folders that hold packages and are not themselves imported. */
export function isContainerName(name: string): boolean {
  return name === "src" || name === "lib" || name === "python";
}
