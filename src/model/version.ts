/** Final versions in the sense of PEP 440, as tags name them. */

import type { Bump } from "./change.js";

export interface Version {
  /** Without the tag's `v`. */
  text: string;
  epoch: number;
  release: number[];
  /** -1 if it is no post-release. */
  post: number;
}

/** `v1.2`, `2!1.0.3`, `1.2.post1`; not `1.2rc1`, `1.2.dev0` or `1.2+local`. */
const FINAL = /^v?((?:(\d+)!)?(\d+(?:\.\d+)*)([-_.]?(?:post|rev|r)[-_.]?(\d*))?)$/i;

export function finalVersion(tag: string): Version | undefined {
  const [, text, epoch = "0", release = "", isPost, post] = FINAL.exec(tag) ?? [];
  if (text === undefined) return undefined;
  return { text, epoch: Number(epoch), release: release.split(".").map(Number), post: isPost ? Number(post) : -1 };
}

/** Of equal versions the longer comes last, so that `v1.0.0` wins over a moving tag `v1`. */
export function compareVersions(left: Version, right: Version): number {
  const length = Math.max(left.release.length, right.release.length);
  const steps = Array.from({ length }, (_, index) => (left.release[index] ?? 0) - (right.release[index] ?? 0));
  const differences = [left.epoch - right.epoch, ...steps, left.post - right.post];
  return differences.find(Boolean) ?? left.release.length - right.release.length;
}

/** Below 1.0 a break raises the minor number. A release that changes no API is still a patch. */
export function nextVersion({ epoch, release: [major = 0, minor = 0, patch = 0] }: Version, bump: Bump): string {
  const numbers =
    bump === "major" && major > 0
      ? [major + 1, 0, 0]
      : bump === "major" || bump === "minor"
        ? [major, minor + 1, 0]
        : [major, minor, patch + 1];
  return (epoch > 0 ? `${epoch}!` : "") + numbers.join(".");
}
