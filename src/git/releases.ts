/** The releases of a repository: its tags that name a final version. */

import { compareVersions, finalVersion, type Version } from "../model/version.js";
import type { Git } from "./git.js";

export interface Release {
  tag: string;
  version: Version;
  commit: string;
}

export const LATEST = "latest";

/** A line of `show-ref` or `ls-remote`: `1a2b… refs/tags/v1.0`, with `^{}` for the commit of an annotated tag. */
const TAG_LINE = /^(\w+)\s+refs\/tags\/(.+?)(?:\^\{\})?$/gm;

/** Lowest first. Of two lines for one tag, the later counts. */
export function releasesIn(listing: string): Release[] {
  const commits = new Map(Array.from(listing.matchAll(TAG_LINE), ([, commit = "", tag = ""]) => [tag, commit]));
  return [...commits]
    .flatMap(([tag, commit]) => {
      const version = finalVersion(tag);
      return version ? [{ tag, version, commit }] : [];
    })
    .sort((left, right) => compareVersions(left.version, right.version));
}

export function localTags(git: Git): string {
  return git.optional(["show-ref", "--tags", "--dereference"]) ?? "";
}
