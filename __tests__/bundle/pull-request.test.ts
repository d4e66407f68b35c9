import { expect, test } from "vitest";
import { GitHub } from "../support/github.js";
import { Origin } from "../support/repository.js";
import { functions, runAction } from "../support/runner.js";

async function propose() {
  const origin = new Origin({ "pkg/__init__.py": functions("f") });
  const github = await GitHub.start(origin);
  const inputs = { commit: true, "commit-branch": "api", "commit-pull-request": true };
  const run = (more) => runAction(origin.checkout("main", { branch: "main" }), { ...inputs, ...more }, { github });
  return { origin, github, run };
}

test("a refusal fails and names the setting; a re-run opens the pull request, and later runs find it", async () => {
  const { origin, github, run } = await propose();
  const message = "GitHub Actions is not permitted to create or approve pull requests.";
  github.faults = [{ on: "POST /pulls", status: 403, message }];
  expect(await run()).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('"Allow GitHub Actions to create and approve pull requests"')],
  });
  const opened = await run();
  origin.commit("main", { "pkg/more.py": "" });
  const found = await run();
  expect(github.pulls).toMatchObject([
    { title: "Update the API reference", head: { ref: "api" }, base: { ref: "main" } },
  ]);
  for (const result of [opened, found]) {
    expect(result).toMatchObject({ status: 0, outputs: { "pull-request-url": github.pulls[0].html_url } });
  }
  expect(origin.files("api")).toContain("docs/api/pkg/more.md");
});

test("one that was opened although GitHub failed is found, and none is opened once it is merged", async () => {
  const { origin, github, run } = await propose();
  github.faults = [{ on: "POST /pulls", status: 502, message: "Bad Gateway", afterDoingIt: true }];
  expect((await run()).outputs["pull-request-url"]).toBe(github.pulls[0].html_url);
  origin.merge("api", "main", "refs/heads/main");
  github.pulls[0].state = "closed";
  expect(await run()).toMatchObject({ status: 0, outputs: { "pull-request-url": "" } });
  expect(github.pulls).toHaveLength(1);
});

test("without a branch of its own, nothing is committed", async () => {
  const { origin, run } = await propose();
  expect((await run({ "commit-branch": "" })).errors).toEqual([
    expect.stringContaining('needs a "commit-branch" other than main'),
  ]);
  expect(origin.files("main")).toEqual(["pkg/__init__.py"]);
});
