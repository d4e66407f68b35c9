#!/usr/bin/env node
import { keepCompiledCode, tuneEngine } from "../pipeline/engine.js";

// A reader such as `head` may close the pipe before we are done.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

tuneEngine();
keepCompiledCode();
// Only what is loaded from here on is kept.
const { runCommandLine } = await import("./program.js");
process.exitCode = await runCommandLine(process.argv);
