/** Which names are, by convention, no part of a project's API. */

const NEVER_ENTERED = new Set(["tests", "__pycache__", "node_modules", "site-packages"]);

const TOP_LEVEL_FOLDERS = new Set([
  ...["doc", "docs", "documentation", "site", "example", "examples", "sample", "samples", "demo", "demos"],
  ...["build", "_build", "dist", "venv", "env", "virtualenv", "htmlcov", "test", "testing"],
]);

/** Folders of helper programs: documented only if the project has nothing else. */
const TOOLING_FOLDERS = new Set(["scripts", "tools", "bin", "ci", "benchmark", "benchmarks", "bench", "tasks"]);

const TOP_LEVEL_FILES =
  /^(?:setup|noxfile|toxfile|tasks|fabfile|dodo|pavement|manage|versioneer|ez_setup|hatch_build|pdm_build|run_?tests|tests?)\.py$/;

export function isPythonFile(name: string): boolean {
  return /\.pyi?$/.test(name);
}

export function isSkippedFolder(name: string): boolean {
  // A dot marks a hidden folder, or one such as `x.egg-info` that cannot be imported.
  return name.includes(".") || NEVER_ENTERED.has(name);
}

export function isSkippedFile(name: string): boolean {
  return !isPythonFile(name) || /^(?:\.|test_|conftest\.py$|tests\.py$)/.test(name);
}

export function isSkippedAtTop(name: string): boolean {
  return TOP_LEVEL_FOLDERS.has(name.toLowerCase()) || TOP_LEVEL_FILES.test(name);
}

export function isTooling(name: string): boolean {
  return TOOLING_FOLDERS.has(name);
}

/** Folders that hold packages and are not themselves imported. */
export function isContainerName(name: string): boolean {
  return name === "src" || name === "lib" || name === "python";
}
