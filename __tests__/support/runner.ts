import path from "node:path";
import { parse } from "yaml";
import { folder, read, SCRATCH } from "./files.js";
import { GitHub, TOKEN } from "./github.js";
import { node } from "./process.js";
import { Origin } from "./repository.js";

export const MANIFEST = parse(read("action.yml"));

/** Starts the Action as a runner does, and reads back what a runner would. */
export async function runAction(workspace, inputs = {}, { event = push(), github, env = {} } = {}) {
  const { url } = github ?? (await GitHub.start());
  const temp = folder({ output: "", summary: "", "event.json": JSON.stringify(event.payload ?? {}) });
  const defaults = Object.entries(MANIFEST.inputs).map(([name, input]) => [
    name,
    name === "token" ? TOKEN : (input.default ?? ""),
  ]);
  const given = Object.entries({ ...Object.fromEntries(defaults), ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    String(value),
  ]);
  const result = await node([path.join(SCRATCH, MANIFEST.runs.main)], workspace, {
    ...Object.fromEntries(given),
    GITHUB_ACTIONS: "true",
    GITHUB_WORKSPACE: workspace,
    GITHUB_REPOSITORY: "owner/repo",
    GITHUB_RUN_ID: "42",
    GITHUB_SERVER_URL: url,
    GITHUB_API_URL: `${url}/api/v3`,
    GITHUB_GRAPHQL_URL: `${url}/api/graphql`,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_REF: event.ref,
    GITHUB_SHA: event.sha,
    GITHUB_EVENT_PATH: path.join(temp, "event.json"),
    GITHUB_OUTPUT: path.join(temp, "output"),
    GITHUB_STEP_SUMMARY: path.join(temp, "summary"),
    RUNNER_TEMP: temp,
    ...env,
  });
  const written = read(temp, "output")
    .replaceAll("\r\n", "\n")
    .matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm);
  const commands = [...result.stdout.matchAll(/^\s*::([\w-]+) ?(.*?)::(.*?)\r?$/gm)].map(
    ([, name, properties, message]) => ({ name, properties, message }),
  );
  const said = (level) => commands.filter(({ name }) => name === level).map(({ message }) => message);
  return {
    ...result,
    temp,
    outputs: Object.fromEntries([...written].map(([, name, , value]) => [name, value])),
    summary: read(temp, "summary"),
    commands,
    errors: said("error"),
    warnings: said("warning"),
    notices: said("notice"),
  };
}

/** Python source with a documented function of each name. */
export function functions(...names) {
  return names.map((name) => `def ${name}():\n    """Does ${name}."""\n`).join("");
}

export function push(ref = "refs/heads/main", name = "push") {
  return { name, ref };
}

export function pullRequest(origin, { sha, repository = "owner/repo", ...more } = {}) {
  const head = { ref: "feature", sha: origin.tip("feature"), repo: { full_name: repository } };
  const base = { ref: "main", sha: origin.tip("main"), repo: { full_name: "owner/repo" } };
  return {
    name: "pull_request",
    ref: "refs/pull/7/merge",
    sha,
    payload: { pull_request: { number: 7, state: "open", labels: [], head, base, ...more } },
  };
}

/** A pull request from `feature`, checked out as its test merge. `meanwhile` lands on main after the event's `base.sha`. */
export async function openPullRequest(before, after, { meanwhile, ...details } = {}) {
  const origin = new Origin(before);
  origin.commit("feature", after);
  const event = pullRequest(origin, details);
  if (meanwhile) origin.commit("main", meanwhile);
  event.sha = origin.merge("feature");
  const github = await GitHub.start(origin);
  github.pulls.push(structuredClone(event.payload.pull_request));
  const workspace = origin.checkout(event.ref);
  return {
    origin,
    github,
    event,
    workspace,
    run: (inputs, where = workspace, env = {}) => runAction(where, inputs, { event, github, env }),
  };
}
