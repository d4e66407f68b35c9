import { posix } from "node:path";
import picomatch from "picomatch";
import { UserError, type Warn } from "../../model/diagnostic.js";
import { isTable, PYPROJECT, Pyproject } from "../../options/pyproject.js";
import { isModuleFile, isSkippedAtTop, isTooling, MODULE_EXTENSIONS } from "../conventions.js";
import { readRequiredText } from "../text-file.js";
import type { Tree } from "../tree.js";
import { hasInit, walkPythonFiles } from "../walk.js";
import { globTest, tidy } from "./patterns.js";

export const SETUP_SCRIPT = "setup.py";
export const SETUP_CONFIG = "setup.cfg";
/** The files that say what a wheel holds. */
export const PROJECT_FILES = [PYPROJECT, SETUP_SCRIPT, SETUP_CONFIG, "Cargo.toml", "MANIFEST.in"];
/** `[options]` or `[options.packages.find]` in `setup.cfg`. */
const OPTIONS_SECTION = /^\[options/m;

export function texts(value: unknown): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === "string");
}

/** The entries of a table whose values are text. */
export function textPairs(value: unknown): [key: string, text: string][] {
  return Object.entries(isTable(value) ? value : {}).filter(
    (pair): pair is [string, string] => typeof pair[1] === "string",
  );
}

/** A folder that a wheel may be built from. The paths of its methods, like those in its settings, start there. */
export class PackagedProject {
  readonly pyproject: Pyproject;
  /** A file of its settings could not be read. */
  isBroken = false;
  private readonly walked = new Map<string, string[]>();

  constructor(
    readonly tree: Tree,
    readonly folder: string,
    private readonly warn: Warn,
    pyproject?: Pyproject,
  ) {
    this.pyproject = pyproject ?? this.toml(PYPROJECT);
  }

  /** Whether it has settings for a build, and not only for other tools. */
  get isPackaged(): boolean {
    const hasTable = ["project", "build-system", "tool.poetry"].some((key) => this.pyproject.get(key));
    return hasTable || this.has(SETUP_SCRIPT) || OPTIONS_SECTION.test(this.text(SETUP_CONFIG));
  }

  /** The ways in which back ends spell the project's name as a module's: `My_Lib` and `my_lib` for `My-Lib`. */
  get moduleNames(): string[] {
    const [name] = texts(this.pyproject.get("project.name") ?? this.pyproject.get("tool.poetry.name"));
    return name ? [...new Set([name, name.toLowerCase()].map((form) => form.replace(/[-_.]+/g, "_")))] : [];
  }

  texts(key: string): string[] {
    return texts(this.pyproject.get(key));
  }

  pathOf(path: string): string {
    return tidy(this.folder, path);
  }

  has(path: string): boolean {
    return this.tree.kindOf(this.pathOf(path)) !== undefined;
  }

  isPackage(folder: string): boolean {
    return hasInit(this.tree, this.pathOf(folder));
  }

  /** The text of a file of settings; empty if it is absent or cannot be read. */
  text(file: string): string {
    if (!this.has(file)) return "";
    this.tree.preload?.([this.pathOf(file)]);
    // The names that matter in setuptools' files are ASCII, so an author's name in a legacy encoding need not stop us.
    const fallback = file.endsWith(".toml") ? undefined : "latin-1";
    return this.attempt(file, () => readRequiredText(this.tree, this.pathOf(file), fallback)) ?? "";
  }

  toml(file: string): Pyproject {
    return this.attempt(file, () => new Pyproject(this.text(file))) ?? new Pyproject();
  }

  /** The modules' files at or below a path. The whole project is searched without its docs, examples and scripts. */
  files(given: string): string[] {
    const path = tidy(given);
    const known = this.walked.get(path);
    if (known) return known;
    const files = this.walk(path);
    // A package's sub-packages are asked for next, and need no walk of their own.
    const below = new Map<string, string[]>();
    for (const file of files) {
      for (let folder = posix.dirname(file); folder !== path && file !== path; folder = posix.dirname(folder)) {
        const inFolder = below.get(folder) ?? [];
        inFolder.push(file);
        below.set(folder, inFolder);
      }
    }
    for (const entry of below.set(path, files)) this.walked.set(...entry);
    return files;
  }

  /** The files of the package, or else the module, that stands at a path given without its extension. */
  module(stem: string): string[] {
    const files = this.files(stem);
    return files.length > 0 ? files : MODULE_EXTENSIONS.flatMap((extension) => this.files(stem + extension));
  }

  /** The modules' files that a glob names, or that lie below a folder that it names. */
  glob(pattern: string): string[] {
    const { isGlob, base } = picomatch.scan(tidy(pattern));
    return isGlob ? this.files(base).filter(globTest([pattern])) : this.files(pattern);
  }

  private walk(path: string): string[] {
    const { tree, folder } = this;
    const kind = tree.kindOf(this.pathOf(path));
    if (kind !== "folder") return kind && isModuleFile(path) ? [path] : [];
    const start = this.pathOf(path);
    const isLeftOut = (name: string): boolean =>
      start === folder && (isSkippedAtTop(name) || (isTooling(name) && !this.isPackage(name)));
    const cut = start === "." ? 0 : start.length + 1;
    return Array.from(walkPythonFiles(tree, start, undefined, isLeftOut), (file) => posix.join(path, file.slice(cut)));
  }

  private attempt<Result>(file: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.isBroken = true;
      const message = `${error.message}; the project's packages are looked for without it`;
      this.warn({ file: this.pathOf(file), line: error.line, message });
      return undefined;
    }
  }
}
