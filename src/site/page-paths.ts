import { posix } from "node:path";
import { FLAVORS } from "../markdown/flavors.js";
import { firstPart, lastPart, parentName } from "../model/names.js";
import type { Settings } from "../options/options.js";
import type { Selection, SourceModule } from "../sources/select.js";

/** Names that Windows keeps for devices, whatever their extension. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;

export function hasOverview(selection: Selection, settings: Settings): boolean {
  return settings.layout === "module" && selection.onlyPackage === undefined;
}

/** The module whose page, in the package layout, holds a given one. */
export function topModuleName(name: string, selection: Selection): string {
  return selection.onlyPackage ?? firstPart(name);
}

/**
 * The page of each module, from the target. Names that would collide, also where letter case is
 * ignored, gain underscores. That goes by all modules found, so that excluding one moves no other.
 */
export function pagePaths(selection: Selection, settings: Settings): Map<string, string> {
  const flavor = FLAVORS[settings.flavor];
  const taken = new Set<string>();
  const claim = (folder: string, name: string, extension: string): string => {
    let stem = name.replace(/[<>:"\\|?*\p{Cc}]/gu, "_");
    if (flavor.dialect === "mdx") stem = stem.replace(/^_+/, "private$&");
    const isFree = (): boolean =>
      !taken.has(posix.join(folder, stem + extension).toLowerCase()) &&
      !DEVICE.test(stem) &&
      !(
        extension &&
        settings.layout === "module" &&
        flavor.isReserved(stem, posix.basename(folder || settings.target))
      );
    while (!isFree()) stem += "_";
    const path = posix.join(folder, stem + extension);
    taken.add(path.toLowerCase());
    return path;
  };

  const folders = new Map([[selection.onlyPackage ?? "", ""]]);
  const paths = new Map<string, string>();
  const pathOf = ({ name, isPackage }: SourceModule): string => {
    if (settings.layout === "package") return paths.get(topModuleName(name, selection)) ?? claim("", name, ".md");
    const parent = folders.get(parentName(name)) ?? "";
    if (!isPackage) return claim(parent, lastPart(name), ".md");
    const folder = folders.get(name) ?? claim(parent, lastPart(name), "");
    folders.set(name, folder);
    const path = posix.join(folder, settings.indexName);
    taken.add(path.toLowerCase());
    return path;
  };
  if (settings.layout === "module") taken.add(settings.indexName.toLowerCase());
  for (const module of selection.modules) paths.set(module.name, pathOf(module));
  return paths;
}

export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split("/").map(encodeURIComponent).join("/");
}
