#!/usr/bin/env node
import { tuneEngine } from "../pipeline/engine.js";
import { runCommandLine } from "./program.js";

// A reader such as `head` may close the pipe before we are done.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

tuneEngine();
process.exitCode = await runCommandLine(process.argv);
