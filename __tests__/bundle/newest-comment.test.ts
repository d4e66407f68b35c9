import { expect, test } from "vitest";
import { functions, openPullRequest, pullRequest, runAction } from "../support/runner.js";

const MARKER = "<!-- pyapidoc:docs/api -->";
const INIT = "pkg/__init__.py";
const BEFORE = { [INIT]: functions("kept", "dropped") };
const AFTER = { [INIT]: functions("kept") };
const COMMENT = { comment: true };

/** Pushes to the pull request, and runs the Action for that. */
function pushAndRun({ origin, github }, files) {
  origin.commit("feature", files);
  const event = pullRequest(origin, { sha: origin.merge("feature") });
  github.pulls = [event.payload.pull_request];
  return runAction(origin.checkout(event.ref), COMMENT, { event, github });
}

test("an older run leaves the comment of a newer one", async () => {
  const opened = await openPullRequest(BEFORE, { [INIT]: functions("kept", "dropped", "fresh") });
  await pushAndRun(opened, AFTER);
  expect(await opened.run(COMMENT)).toMatchObject({
    status: 0,
    notices: [expect.stringContaining("has a newer head")],
  });
  expect(opened.github.comments.map(({ body }) => body)).toEqual([
    expect.stringContaining("`pkg.dropped` was removed"),
  ]);
});

test("a commit of pages by another job does not make a run old", async () => {
  const { run, origin, github } = await openPullRequest(BEFORE, AFTER);
  await run({ commit: true, target: "other" });
  github.pulls[0].head.sha = origin.tip("feature");
  await run(COMMENT);
  expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("`pkg.dropped` was removed")]);
});

test("duplicates of ours are removed, also one that another run makes at the same moment", async () => {
  const { run, github } = await openPullRequest(BEFORE, AFTER);
  const theirs = github.addComment(MARKER, { login: "someone", type: "User" });
  github.beforeComment = () => github.addComment(`${MARKER}\n\nOf the other run.`);
  const { outputs } = await run(COMMENT);
  const expected = [
    theirs,
    expect.objectContaining({ id: 2, html_url: outputs["comment-url"], body: expect.stringContaining("pkg.dropped") }),
  ];
  expect(github.comments).toEqual(expected);
  github.addComment(`${MARKER}\n\nLeft over.`);
  await run(COMMENT);
  expect(github.comments).toEqual(expected);
});

test("the comment follows a renamed target", async () => {
  const opened = await openPullRequest(BEFORE, AFTER);
  await opened.run(COMMENT);
  await pushAndRun(opened, { ...BEFORE, "pyproject.toml": '[tool.pyapidoc]\ntarget = "ref"\n' });
  expect(opened.github.comments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/^<!-- pyapidoc:ref -->\n\n### No API changes/),
  ]);
});

test.each([
  ["added", [], [{ name: "breaking" }], 0],
  ["taken off", [{ name: "breaking" }], [], 1],
])("a label that is %s before a re-run counts", async (_, then, now, status) => {
  const { run, github } = await openPullRequest(BEFORE, AFTER, { labels: then });
  github.pulls[0].labels = now;
  expect((await run({ "fail-on-breaking": true, "accept-label": "breaking" })).status).toBe(status);
});
