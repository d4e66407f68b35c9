import type { PageChange, Report } from "./model/change.js";
import type { Diagnostic } from "./model/diagnostic.js";
import type { Options } from "./options/options.js";
export type { Change, PageChange, Report } from "./model/change.js";
export { type Diagnostic, UserError } from "./model/diagnostic.js";
export type { Options } from "./options/options.js";
/** A project's API, read with one set of options. Give it to `renderPages` or `compareApis`. */
export interface Api {
    /** The dotted names of the modules that have a page. */
    readonly modules: readonly string[];
    /** The percentage of public objects that have a docstring. */
    readonly coverage: number;
    /** The warnings so far; `renderPages` adds those about docstrings and includes. */
    readonly warnings: readonly Diagnostic[];
}
export interface Page {
    /** From the project root, with forward slashes. */
    path: string;
    content: string;
}
export interface RunResult {
    /** How many pages the API has. */
    pages: number;
    /** The files that were, or under `check` would be, written or removed. */
    changed: PageChange[];
    coverage: number;
    warnings: Diagnostic[];
    /** Why `check`, `strict`, `minCoverage`, `failOnBreaking` or `failOnRisky` failed; empty if none did. */
    failures: string[];
    /** Present if `base` was given. */
    report?: Report;
}
/** Reads a project's sources. Nothing is run and nothing is written. */
export declare function loadApi(options?: Options): Promise<Api>;
/** The pages of an API, in memory. */
export declare function renderPages(api: Api): Page[];
/** What changed from one API to another, and what of it breaks. */
export declare function compareApis(before: Api, after: Api): Report;
/** Does what the command line does: writes or checks the pages, and applies the gates. */
export declare function run(options?: Options): Promise<RunResult>;
