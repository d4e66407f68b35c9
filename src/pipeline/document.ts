import { posix } from "node:path";
import type { Output } from "../output/plan.js";
import { importsFile } from "../render/imports.js";
import { allPlans, renderPage } from "../render/pages.js";
import type { Loaded, Progress } from "./load.js";

export interface Rendered extends Output {
  /** What each file is about, for the log. */
  subjects: Map<string, string>;
  pageCount: number;
}

/** The files that `renderAll` will give, still empty. */
export function plannedOutput({ site, configuration: { settings } }: Loaded): Output {
  const pages = allPlans(site).map(({ path }) => posix.join(settings.target, path));
  const paths = settings.importsFile ? [...pages, settings.importsFile] : pages;
  return { target: settings.target, files: new Map(paths.map((path) => [path, ""])), keptIfPresent: new Set() };
}

export function renderAll({ site, api, configuration: { settings } }: Loaded, progress?: Progress): Rendered {
  const plans = allPlans(site);
  const rendered: Rendered = {
    target: settings.target,
    files: new Map(),
    keptIfPresent: new Set(),
    subjects: new Map(),
    pageCount: plans.length,
  };
  for (const plan of plans) {
    const path = posix.join(settings.target, plan.path);
    const modules = plan.modules.map(({ entry }) => entry.module);
    rendered.files.set(path, renderPage(site, plan));
    rendered.subjects.set(path, modules[0]?.name ?? "overview");
    if (modules.length > 0 && modules.every(({ syntax }) => syntax.state === "unreadable")) {
      rendered.keptIfPresent.add(path);
    }
    progress?.("Writing", rendered.files.size, plans.length);
  }
  if (settings.importsFile) {
    rendered.files.set(settings.importsFile, importsFile(api));
    rendered.subjects.set(settings.importsFile, "imports");
  }
  return rendered;
}
