// Builds dist/. With --check, builds aside and fails if dist/ differs.
import { execFileSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = path.join(root, "dist");
const WASM = { "web-tree-sitter": "tree-sitter.wasm", "tree-sitter-wasms": "out/tree-sitter-python.wasm" };
/** `node_modules/@actions/core` in the path of one of its files. */
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
/** `./model/change` in `from "./model/change.js"`. */
const RELATIVE_IMPORT = /from "(\.[^"]+)\.js"/g;

/** The library's declarations, and only the files that they reach. */
function writeTypes(out, scratch) {
  const tsc = path.join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--declaration", "--emitDeclarationOnly", "--outDir", scratch], {
    cwd: root,
    stdio: "inherit",
  });
  const files = new Set(["index.d.ts"]);
  for (const file of files) {
    const text = readFileSync(path.join(scratch, "src", file), "utf8");
    mkdirSync(path.dirname(path.join(out, "types", file)), { recursive: true });
    writeFileSync(path.join(out, "types", file), text.replaceAll("\r\n", "\n"));
    for (const [, imported] of text.matchAll(RELATIVE_IMPORT)) {
      files.add(path.join(path.dirname(file), `${imported}.d.ts`));
    }
  }
}

function licenceOf(folder) {
  const manifest = JSON.parse(readFileSync(path.join(root, folder, "package.json"), "utf8"));
  const file = readdirSync(path.join(root, folder))
    .sort()
    .find((name) => /^(licen[cs]e|copying)/i.test(name));
  const text = file
    ? readFileSync(path.join(root, folder, file), "utf8")
        .replaceAll("\r\n", "\n")
        .trim()
    : "";
  return `${manifest.name} ${manifest.version} (${manifest.license})\n\n${text}`.trim();
}

function writeLicences(out, builds) {
  const outputs = builds.flatMap(({ metafile }) => Object.values(metafile.outputs));
  const bundled = outputs.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = bundled.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []);
  const all = new Set([...folders, ...Object.keys(WASM).map((name) => `node_modules/${name}`)]);
  // These are the licences of what is bundled but comes in no npm package of its own.
  const others = readdirSync(path.join(root, "scripts"))
    .filter((name) => name.endsWith(".licence.txt"))
    .sort()
    .map((name) => readFileSync(path.join(root, "scripts", name), "utf8").trim());
  writeFileSync(
    path.join(out, "licenses.txt"),
    `${[...[...all].sort().map(licenceOf), ...others].join(`\n\n${"-".repeat(72)}\n\n`)}\n`,
  );
}

/** To import one of Node's modules loads all that it could offer; to require it loads only what is used. */
const requireNodeModules = {
  name: "require-node-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path: name, kind }) =>
      kind === "import-statement" ? { path: name, namespace: "required" } : undefined,
    );
    // esbuild reads every own property of what is exported, so the module stands behind an empty object.
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path: name }) => ({
      contents: `const real = require(${JSON.stringify(name)});
        module.exports = typeof real === "function" ? real : Object.create(real);`,
    }));
  },
};

/**
 * esbuild makes a chunk for each set of entry points that share code, and each chunk slows Node's start. This plugin
 * makes every dynamic import also import `job.ts`, so that the code that all runs need ends up in one chunk.
 */
const oneCoreChunk = {
  name: "one-core-chunk",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path: name, kind, resolveDir }) => {
      const file = path.relative(root, path.join(resolveDir, name)).replaceAll(path.sep, "/");
      return kind === "dynamic-import" ? { path: file, namespace: "on-demand" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "on-demand" }, ({ path: file }) => ({
      contents: `import "./src/pipeline/job.js"; export * from "./${file}";`,
      resolveDir: root,
    }));
  },
};

async function bundle(out, scratch) {
  const common = {
    absWorkingDir: root,
    bundle: true,
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
  };
  // Required when needed, and not imported, since their callers are synchronous.
  const separate = await build({
    ...common,
    entryPoints: { "iconv-lite": "iconv-lite", re2js: "re2js" },
    outdir: out,
    outExtension: { ".js": ".cjs" },
  });
  const main = await build({
    ...common,
    entryPoints: { index: "src/action/main.ts", cli: "src/cli/main.ts", library: "src/index.ts" },
    // The source maps name files from this folder, wherever the build is then put.
    outdir: dist,
    write: false,
    sourcemap: "external",
    sourcesContent: false,
    chunkNames: "shared-[hash]",
    splitting: true,
    format: "esm",
    mainFields: ["module", "main"],
    plugins: [requireNodeModules, oneCoreChunk],
    // Some dependencies are CommonJS and require Node's own modules.
    banner: {
      js: 'import { createRequire as createBundleRequire } from "node:module";\nconst require = createBundleRequire(import.meta.url);',
    },
  });
  for (const file of main.outputFiles) {
    const name = path.basename(file.path);
    writeFileSync(path.join(out, name), file.contents, { mode: name === "cli.js" ? 0o755 : 0o644 });
  }
  for (const [name, file] of Object.entries(WASM)) {
    cpSync(path.join(root, "node_modules", name, file), path.join(out, path.basename(file)));
    chmodSync(path.join(out, path.basename(file)), 0o644);
  }
  writeFileSync(path.join(out, "package.json"), '{ "type": "module" }\n');
  writeTypes(out, scratch);
  writeLicences(out, [main, separate]);
}

function filesIn(folder) {
  return existsSync(folder)
    ? readdirSync(folder, { recursive: true }).filter((file) => statSync(path.join(folder, file)).isFile())
    : [];
}

const scratch = mkdtempSync(path.join(tmpdir(), "pyapidoc-bundle-"));
try {
  const fresh = path.join(scratch, "dist");
  await bundle(fresh, path.join(scratch, "declarations"));
  if (process.argv.includes("--check")) {
    const same = (file) =>
      [dist, fresh].every((folder) => existsSync(path.join(folder, file))) &&
      readFileSync(path.join(dist, file)).equals(readFileSync(path.join(fresh, file)));
    const stale = [...new Set([...filesIn(dist), ...filesIn(fresh)])].filter((file) => !same(file));
    console.log(
      stale.length > 0
        ? `dist/ is stale (${stale.join(", ")}). Run "npm run bundle" and commit it.`
        : "dist/ is current.",
    );
    process.exitCode = stale.length > 0 ? 1 : 0;
  } else {
    rmSync(dist, { recursive: true, force: true });
    cpSync(fresh, dist, { recursive: true });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
