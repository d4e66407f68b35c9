/** Settings for a process that is ours: the library leaves its host alone. */

import module, { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

/** Node starts with too little room for new objects. */
const MORE_ROOM = "--semi-space-growth-factor=16";
/**
 * V8's flags, by version of Node. Both hold back Turbofan, V8's thorough optimiser: a run ends before its work pays
 * off, and its threads compete with the run for the cores.
 */
const FLAGS: Record<string, string[]> = {
  20: [MORE_ROOM, "--no-turbo-inlining"],
  24: [
    MORE_ROOM,
    "--invocation-count-for-turbofan=60000",
    // Maglev, V8's quick optimiser, does pay off, so it starts sooner.
    "--minimum-invocations-after-ic-update=50",
    // Nodes and statements come in more than the four shapes that V8 expects at one place in the code.
    "--max-valid-polymorphic-map-count=10",
    // What a run reads stays in use to its end, so a full collection frees little.
    "--heap-growing-percent=1000",
  ],
};
const NODE_MODULES_USED = ["node:child_process", "node:fs", "node:os", "node:util", "node:vm", "node:zlib"];

/** Tunes V8 for one short run. */
export function tuneEngine(): void {
  const flags = FLAGS[Number.parseInt(process.versions.node, 10)];
  if (flags) setFlagsFromString(flags.join(" "));
}

/** A process that runs many times leaves each run's model behind, so it needs full collections often. */
export function tuneForManyRuns(): void {
  setFlagsFromString("--heap-growing-percent=100");
}

/** From Node 22 on, keeps the code that `load` imports compiled in the temporary folder, for the next run. */
export async function withCompileCache<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  const cache = (module as { enableCompileCache?(): { directory?: string } }).enableCompileCache?.();
  if (!cache?.directory) return load();
  // These come compiled, but only while V8's flags are untouched.
  for (const name of NODE_MODULES_USED) createRequire(import.meta.url)(name);
  // The cache holds what is compiled at once, which by default is no function's body.
  setFlagsFromString("--no-lazy");
  try {
    return await load();
  } finally {
    setFlagsFromString("--lazy");
  }
}
