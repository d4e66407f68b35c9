// Times dist/cli.js against its peers on real packages, as whole processes, in turn. Needs Python, git and PyPI.
// Usage: npm run bench [-- --rounds N] [--only PACKAGE]... [--folder KEPT_FOLDER]
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";

const PACKAGES = { django: "5.2", twisted: "24.11.0", networkx: "3.4.2", sympy: "1.13.3", requests: "2.32.3" };
/** griffe2md fails on the newer one. */
const OLD_DJANGO = "3.2.25";
const PEERS = { docs2md: "1.0.1", griffe2md: "1.5.1", "pydoc-markdown": "4.8.2", apimd: "2.1.1" };
const LIMIT_SECONDS = 120;
/** More rounds would not change the picture for a tool this slow. */
const SLOW_SECONDS = 20;

const { values: flags } = parseArgs({
  options: {
    rounds: { type: "string", default: "5" },
    only: { type: "string", multiple: true },
    folder: { type: "string" },
  },
});
const home = path.resolve(flags.folder ?? mkdtempSync(path.join(tmpdir(), "pyapidoc-bench-")));
const [corpus, oldCorpus, out, python] = ["corpus", "old-corpus", "out", "peers/bin/python"].map((name) =>
  path.join(home, name),
);
const cli = [process.execPath, path.resolve("dist/cli.js")];
const timed = path.resolve("scripts/timed.py");

const TOOLS = {
  pyapidoc: (name) => [...cli, out, "--source", name],
  docs2md: (name) => [python, "-m", "docs2md", name, "-d", out],
  griffe2md: (name) => [path.join(home, "peers/bin/griffe2md"), name, "-o", `${out}/api.md`],
  "pydoc-markdown": (name) => [path.join(home, "peers/bin/pydoc-markdown"), "-I", ".", "-p", name],
  apimd: (name) => [python, "-m", "apimd", name, "-d", out],
};

function install() {
  const pins = (versions) => Object.entries(versions).map(([name, version]) => `${name}==${version}`);
  const pip = (...args) => execFileSync(python, ["-m", "pip", "install", "--quiet", ...args], { stdio: "inherit" });
  execFileSync("python3", ["-m", "venv", path.join(home, "peers")]);
  pip(...pins(PEERS));
  pip("--no-deps", "--no-compile", "--target", corpus, ...pins(PACKAGES));
  pip("--no-deps", "--no-compile", "--target", oldCorpus, ...pins({ django: OLD_DJANGO }));
}

function timeOnce(command, cwd) {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out);
  return JSON.parse(execFileSync(python, [timed, String(LIMIT_SECONDS), ...command], { cwd }));
}

const median = (numbers) => numbers.toSorted((left, right) => left - right)[numbers.length >> 1];

/** Prints each command's median time, and the median of its ratios to the first command in the same round. */
function race(title, commands, cwd) {
  const runs = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const [name, command] of Object.entries(commands)) {
      if (
        !runs[name].some(({ status, seconds }) => status !== 0 || (seconds > SLOW_SECONDS && !command.includes(cli[1])))
      ) {
        runs[name].push(timeOnce(command, cwd));
      }
    }
  }
  const [first] = Object.values(runs);
  console.log(`\n${title}`);
  for (const [name, results] of Object.entries(runs)) {
    const failure = results.find(({ status }) => status !== 0);
    const seconds = median(results.map((result) => result.seconds));
    const ratio = median(results.map((result, round) => result.seconds / (first[round]?.seconds ?? Number.NaN)));
    const memory = Math.max(...results.map(({ megabytes }) => megabytes));
    const outcome = failure
      ? `${failure.seconds >= LIMIT_SECONDS ? "stopped" : "fails"} after ${failure.seconds.toFixed(1)} s`
      : `${seconds.toFixed(2)} s  ${ratio.toFixed(2)}x  ${Math.round(memory)} MB`;
    console.log(`  ${name.padEnd(16)}${outcome}`);
  }
}

function raceCopies() {
  const copies = path.join(home, "copies");
  for (let index = 0; index < 10; index++) {
    const copy = path.join(copies, `django${index}`);
    cpSync(path.join(corpus, "django"), copy, { recursive: true, filter: (file) => /\/[^./]+(?:\.py)?$/.test(file) });
    for (const file of readdirSync(copy, { recursive: true }).filter((name) => name.endsWith(".py"))) {
      const text = readFileSync(path.join(copy, file), "utf8");
      writeFileSync(path.join(copy, file), text.replace(/\b(from|import) django\b/g, `$1 django${index}`));
    }
  }
  race("ten copies of django", { one: TOOLS.pyapidoc("django0"), ten: TOOLS.pyapidoc(".") }, copies);
}

function raceDiff() {
  const repository = path.join(home, "repository");
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.invalid", ...args], {
      cwd: repository,
    });
  rmSync(repository, { recursive: true, force: true });
  cpSync(path.join(corpus, "django"), path.join(repository, "django"), { recursive: true });
  git("init", "--quiet");
  git("add", "django");
  git("commit", "--quiet", "-m", "Base");
  appendFileSync(
    path.join(repository, "django/utils/text.py"),
    '\n\ndef shout(text):\n    """Return the text in capitals."""\n',
  );
  git("commit", "--quiet", "-am", "Head");
  race(
    "django with one file changed",
    { pages: TOOLS.pyapidoc("django"), diff: [...cli, "diff", "HEAD^", "HEAD"] },
    repository,
  );
}

try {
  if (!existsSync(corpus)) install();
  console.log(`Node ${process.version}, ${availableParallelism()} cores, ${flags.rounds} rounds`);
  const isWanted = (name) => flags.only?.includes(name) ?? true;
  const allTools = (name) => Object.fromEntries(Object.entries(TOOLS).map(([tool, command]) => [tool, command(name)]));
  for (const name of Object.keys(PACKAGES).filter(isWanted)) race(`${name} ${PACKAGES[name]}`, allTools(name), corpus);
  if (isWanted("old-django")) race(`django ${OLD_DJANGO}`, allTools("django"), oldCorpus);
  if (isWanted("copies")) raceCopies();
  if (isWanted("diff")) raceDiff();
} finally {
  if (!flags.folder) rmSync(home, { recursive: true, force: true });
}
