import { posix } from "node:path";
import picomatch from "picomatch";

type PathTest = (path: string) => boolean;

/** `a/b` for `./a//b/`, and `.` for nothing. */
export function tidy(...parts: string[]): string {
  return posix.join(".", ...parts.map((part) => part.replaceAll("\\", "/")), ".").replace(/\/$/, "");
}

export function isBelow(path: string, folder: string): boolean {
  return folder === "." || path === folder || path.startsWith(`${folder}/`);
}

/** A test for globs that start at the project's folder. A folder covers what is in it. */
export function globTest(patterns: string[]): PathTest {
  const globs = patterns.map((pattern) => tidy(pattern)).flatMap((glob) => [glob, posix.join(glob, "**")]);
  return globs.length > 0 ? picomatch(globs, { dot: true, nonegate: true }) : () => false;
}

/**
 * A test for patterns in the style of `.gitignore`: one with no slash inside matches at any depth, and `!` takes a
 * match back. As in hatch, a pattern that matches the file itself comes before one that matches a folder above it.
 */
export function ignoreTest(patterns: string[]): PathTest {
  const rules = patterns.map((pattern) => {
    const isNegated = pattern.startsWith("!");
    const bare = pattern.slice(isNegated ? 1 : 0);
    const glob = tidy(bare.slice(0, -1).includes("/") ? bare : `**/${bare}`);
    return { isNegated, names: picomatch(glob, { dot: true, nonegate: true }), covers: globTest([glob]) };
  });
  return (path) => {
    const rule = rules.findLast(({ names }) => names(path)) ?? rules.findLast(({ covers }) => covers(path));
    return rule?.isNegated === false;
  };
}
