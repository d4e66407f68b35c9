// Times dist/cli.js, as it stands, against the last release and against peers: whole processes on real packages, in
// turn, on the Node that runs this script. Needs Python, git and PyPI.
// Usage: npm run bench [-- --only RACE,...] [--against TOOL,...] [--rounds N] [--release COMMIT] [--folder KEPT_FOLDER]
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
import { unpackRelease } from "./unpack-release.js";

const { sources, installed } = JSON.parse(readFileSync("scripts/corpus.json", "utf8"));
const PACKAGES = { ...installed, ...sources };
/** griffe2md fails on the newer one. */
const OLD_DJANGO = "3.2.25";
const PEERS = { docs2md: "1.0.1", griffe2md: "1.5.1", "pydoc-markdown": "4.8.2", apimd: "2.1.1" };
const LIMIT_SECONDS = 120;
/** More rounds would not change the picture for a peer this slow. */
const SLOW_SECONDS = 20;
/** The last part of a path if it has no extension or `.py`: `/utils`, `/text.py`. */
const FOLDER_OR_PYTHON_FILE = /[\\/][^.\\/]+(?:\.py)?$/;
/** `from django` in `from django.db import models`. */
const DJANGO_IMPORT = /\b(from|import) django\b/g;

const { values: flags } = parseArgs({
  options: {
    only: { type: "string", multiple: true, default: ["requests,rich,openai,django,copies"] },
    against: { type: "string", multiple: true, default: ["release,docs2md"] },
    rounds: { type: "string", default: "5" },
    release: { type: "string", default: "a61dc80" },
    folder: { type: "string" },
  },
});

const TOOLS = {
  release: (name) => [process.execPath, path.join(home, "release/dist/cli.js"), out, "--source", name],
  docs2md: (name) => [peer("python"), "-m", "docs2md", name, "-d", out],
  griffe2md: (name) => [peer("griffe2md"), name, "-o", `${out}/api.md`],
  "pydoc-markdown": (name) => [peer("pydoc-markdown"), "-I", ".", "-p", name],
  apimd: (name) => [peer("python"), "-m", "apimd", name, "-d", out],
};
const RACES = {
  ...Object.fromEntries(Object.keys(PACKAGES).map((name) => [name, () => raceTools(name, PACKAGES[name])])),
  "old-django": () => raceTools("django", OLD_DJANGO),
  copies: raceCopies,
  diff: raceDiff,
};

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function chosen(flag, table) {
  const names = flags[flag].flatMap((list) => list.split(","));
  const unknown = names.find((name) => !Object.hasOwn(table, name));
  if (unknown !== undefined) refuse(`--${flag} takes ${Object.keys(table).join(", ")}; not "${unknown}"`);
  return names;
}

const [races, rivals, rounds] = [chosen("only", RACES), chosen("against", TOOLS), Number(flags.rounds)];
if (!Number.isInteger(rounds) || rounds < 1) refuse(`--rounds takes a whole number above 0; not "${flags.rounds}"`);
const home = path.resolve(flags.folder ?? mkdtempSync(path.join(tmpdir(), "pyapidoc-bench-")));
const out = path.join(home, "out");
const peer = (program) => path.join(home, "peers/bin", program);
const cli = [process.execPath, path.resolve("dist/cli.js")];
const ours = (name) => [...cli, out, "--source", name];
const pip = (...args) =>
  execFileSync(peer("python"), ["-m", "pip", "install", "--quiet", ...args], { stdio: "inherit" });

function installRivals() {
  if (!existsSync(peer("python"))) execFileSync("python3", ["-m", "venv", path.join(home, "peers")]);
  const pins = rivals.filter((name) => name in PEERS).map((name) => `${name}==${PEERS[name]}`);
  if (pins.length > 0) pip(...pins);
  if (rivals.includes("release")) unpackRelease(flags.release, path.join(home, "release"));
}

/** The folder that holds a package's sources. */
function fetched(name, version) {
  const folder = path.join(home, `${name}-${version}`);
  if (!existsSync(folder)) pip("--no-deps", "--no-compile", "--target", folder, `${name}==${version}`);
  return folder;
}

function timeOnce(command, cwd) {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out);
  const timed = [path.resolve("scripts/timed.py"), String(LIMIT_SECONDS), ...command];
  return JSON.parse(execFileSync(peer("python"), timed, { cwd }));
}

const median = (numbers) => numbers.toSorted((left, right) => left - right)[numbers.length >> 1];
const failureIn = (runs) => runs.find(({ status }) => status !== 0);
/** What `figure` gives for wall time, and for user and system time together. */
const onBothClocks = (figure) => `${figure("wall")} wall, ${figure("cpu")} CPU`;

function describe(runs) {
  const failure = failureIn(runs);
  if (failure) return `${failure.wall >= LIMIT_SECONDS ? "stopped" : "fails"} after ${failure.wall.toFixed(1)} s`;
  const times = onBothClocks((clock) => `${median(runs.map((run) => run[clock])).toFixed(2)} s`);
  return `${times}, ${Math.round(Math.max(...runs.map(({ megabytes }) => megabytes)))} MB`;
}

/** Runs of one round meet the same load, so the ratio is taken for each round before the median. */
function ratio(runs, others) {
  return onBothClocks((clock) => median(others.map((other, round) => runs[round][clock] / other[clock])).toFixed(2));
}

/** Prints each command's median time, and the first one's time over that of each other. */
function race(title, commands, cwd) {
  const entrants = Object.entries(commands).map(([name, command]) => ({ name, command, runs: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, command, runs } of entrants) {
      const isSlowPeer = name in PEERS && runs.some(({ wall }) => wall > SLOW_SECONDS);
      if (!failureIn(runs) && !isSlowPeer) runs.push(timeOnce(command, cwd));
    }
  }
  const print = (label, text) => console.log(`  ${label.padEnd(28)}${text}`);
  console.log(`\n${title}`);
  for (const { name, runs } of entrants) print(name, describe(runs));
  if (entrants.some(({ name, runs }) => !(name in PEERS) && failureIn(runs))) process.exitCode = 1;
  const [first, ...others] = entrants;
  for (const { name, runs } of others) {
    if (!failureIn([...first.runs, ...runs])) print(`${first.name} / ${name}`, ratio(first.runs, runs));
  }
}

function raceTools(name, version) {
  const others = Object.fromEntries(rivals.map((tool) => [tool, TOOLS[tool](name)]));
  race(`${name} ${version}`, { pyapidoc: ours(name), ...others }, fetched(name, version));
}

function raceCopies() {
  const django = path.join(fetched("django", PACKAGES.django), "django");
  const copies = path.join(home, "copies");
  for (let index = 0; index < 10; index++) {
    const copy = path.join(copies, `django${index}`);
    cpSync(django, copy, { recursive: true, filter: (file) => FOLDER_OR_PYTHON_FILE.test(file) });
    for (const file of readdirSync(copy, { recursive: true }).filter((name) => name.endsWith(".py"))) {
      const text = readFileSync(path.join(copy, file), "utf8");
      writeFileSync(path.join(copy, file), text.replace(DJANGO_IMPORT, `$1 django${index}`));
    }
  }
  race("ten copies of django", { ten: ours("."), one: ours("django0") }, copies);
}

function raceDiff() {
  const repository = path.join(home, "repository");
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.invalid", ...args], {
      cwd: repository,
    });
  rmSync(repository, { recursive: true, force: true });
  cpSync(path.join(fetched("django", PACKAGES.django), "django"), path.join(repository, "django"), { recursive: true });
  git("init", "--quiet");
  git("add", "django");
  git("commit", "--quiet", "-m", "Base");
  appendFileSync(
    path.join(repository, "django/utils/text.py"),
    '\n\ndef shout(text):\n    """Return the text in capitals."""\n',
  );
  git("commit", "--quiet", "-am", "Head");
  race("django with one file changed", { diff: [...cli, "diff", "HEAD^", "HEAD"], pages: ours("django") }, repository);
}

try {
  installRivals();
  console.log(`Node ${process.version}, ${availableParallelism()} cores, ${rounds} rounds, release ${flags.release}`);
  for (const name of races) RACES[name]();
} finally {
  if (!flags.folder) rmSync(home, { recursive: true, force: true });
}
