#!/usr/bin/env node
import { tuneEngine, withCompileCache } from "../pipeline/engine.js";

// A reader such as `head` may close the pipe before we are done.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

const { runCommandLine } = await withCompileCache(() => import("./program.js"));
tuneEngine();
process.exitCode = await runCommandLine(process.argv);
