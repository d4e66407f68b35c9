/** Settings for a process that is ours: the library leaves its host alone. */

import module, { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

/**
 * V8's flags, by version of Node. A run ends before deep optimisation pays for itself, and the optimiser's threads
 * compete with it for the cores. Quick optimisation does pay, so it need not wait long for types to settle. Node also
 * starts with too little room for new objects.
 */
const FLAGS: Record<string, string> = {
  20: "--no-turbo-inlining --semi-space-growth-factor=16",
  24: "--invocation-count-for-turbofan=60000 --minimum-invocations-after-ic-update=50 --semi-space-growth-factor=16",
};
const NODE_MODULES_USED = ["node:child_process", "node:fs", "node:os", "node:util", "node:vm", "node:zlib"];

/** Tunes V8 for one short run. */
export function tuneEngine(): void {
  const flags = FLAGS[Number.parseInt(process.versions.node, 10)];
  if (flags) setFlagsFromString(flags);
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
