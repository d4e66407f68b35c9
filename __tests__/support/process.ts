import { spawn } from "node:child_process";
import path from "node:path";
import { SCRATCH } from "./files.js";

/** Nothing of the user's git settings, nor of a runner that the tests themselves run on. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  SystemRoot: process.env.SystemRoot,
  TEMP: process.env.TEMP,
  HOME: SCRATCH,
  GIT_CONFIG_NOSYSTEM: "1",
  NO_PROXY: "127.0.0.1",
};

/** Asynchronous, so that a server in the test's own process can answer the child. */
export function node(args, cwd, env = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, { cwd, env: { ...CLEAN_ENV, ...env } });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (chunk) => {
        output[name] += chunk;
      });
    }
    child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
  });
}

export function cli(cwd, ...args) {
  return node([path.join(SCRATCH, "dist/cli.js"), ...args], cwd);
}
