import { execSync } from "node:child_process";
import { readdirSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { folder, read, readAll, write } from "../support/files.js";
import { nodesOf, parse } from "../support/markdown.js";
import { node } from "../support/process.js";

const [example] = nodesOf(parse(read("docs/library.md")), "code").filter(({ lang }) => lang === "js");
const project = folder({
  "package.json": "{}",
  "old/pkg/__init__.py": "def f(a, b): ...\n",
  "new/pkg/__init__.py": "def f(a): ...\n",
  "example.mjs": example.value,
});
const npm = (command, cwd) =>
  execSync(`npm --offline --no-audit --no-fund --cache "${project}/cache" ${command}`, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();

beforeAll(() => {
  npm(`install ./${npm(`pack --silent --pack-destination "${project}"`, ".")}`, project);
}, 120_000);

test("the packed package installs nothing else, and its command does the main job", () => {
  expect(readdirSync(`${project}/node_modules`).filter((name) => !name.startsWith("."))).toEqual(["pyapidoc"]);
  npm("exec -- pyapidoc pages --source old/pkg", project);
  expect(readAll(project, "pages")["index.md"]).toContain("def f(a, b)");
});

test("the library's example runs", async () => {
  const { stdout } = await node(["example.mjs"], project);
  expect(stdout).toMatch(
    /^docs\/api\/pkg\.md\npkg\.f parameter `b` was removed\n\[\s+.0% of public objects have a docstring, below/,
  );
  expect(Object.keys(readAll(project, "new/docs/api"))).toEqual(["index.md", "pkg/index.md"]);
});

test("the library's declarations accept the example and refuse a wrong option", async () => {
  write(project, { "typed.mts": `${example.value}\nawait run({ layout: "pages" });\n` });
  const tsc = path.resolve("node_modules/typescript/bin/tsc");
  const { stdout } = await node(
    [tsc, "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.mts"],
    project,
  );
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/^typed\.mts.*Type '"pages"' is not assignable/)]);
});

test("the library exports only what the manual names", async () => {
  const { stdout } = await node(
    ["--input-type=module", "-e", 'console.log(Object.keys(await import("pyapidoc")).join())'],
    project,
  );
  expect(stdout.trim()).toBe("UserError,compareApis,loadApi,renderPages,run");
});
