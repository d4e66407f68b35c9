import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { IS_WINDOWS, read } from "./support/files.js";
import { CLEAN_ENV } from "./support/process.js";
import { git, Origin } from "./support/repository.js";

const { run } = parse(read(".github/workflows/release.yml")).jobs["move-major-tag"].steps.at(-1);

test.skipIf(IS_WINDOWS)("a release moves its major tag forward, and a backport does not move it back", () => {
  const origin = new Origin({ "a.txt": "" });
  const majorAfter = (tag) => {
    git(origin.path, "tag", "-a", "-m", tag, tag, origin.commit("main", { "a.txt": tag }));
    const env = { ...CLEAN_ENV, GITHUB_REF_NAME: tag };
    execFileSync("sh", ["-ec", run], { cwd: origin.checkout(`refs/tags/${tag}`), env, stdio: "pipe" });
    return origin.show("v1", "a.txt");
  };
  const releases = ["v1.9.0", "v1.10.0", "v1.9.1", "v2.0.0", "v1.10.1"];
  expect(releases.map(majorAfter)).toEqual(["v1.9.0", "v1.10.0", "v1.10.0", "v1.10.0", "v1.10.1"]);
});
