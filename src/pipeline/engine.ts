import module from "node:module";
import { setFlagsFromString } from "node:v8";

/**
 * Tunes V8 for one short run, which ends before deep optimisation pays for itself and which makes
 * much short-lived garbage. Only for a process that is ours: the library leaves its host alone.
 */
export function tuneEngine(): void {
  // From Node 22 on, V8 has a cheap middle tier and needs no help.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--semi-space-growth-factor=16");
}

/** From Node 22 on, keeps what V8 compiled in the temporary folder, for the next run. */
export function keepCompiledCode(): void {
  (module as { enableCompileCache?(): void }).enableCompileCache?.();
}
