import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import path from "node:path";

/** Puts the `dist/` and `action.yml` of a commit into a folder, in place of any that it has. */
export function unpackRelease(commit, folder) {
  const archive = execFileSync("git", ["archive", commit, "dist", "action.yml"], { maxBuffer: 2 ** 28 });
  rmSync(path.join(folder, "dist"), { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
}
