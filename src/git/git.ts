import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { devNull } from "node:os";
import path from "node:path";
import { causeOf, UserError } from "../model/diagnostic.js";

export type GitConfig = [key: string, value: string][];

export interface GitCall {
  input?: string | Buffer;
  env?: Record<string, string>;
  /** Passed through the environment, so that it is in no argument list and no file. */
  config?: GitConfig;
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

// Hooks export these for their own repository and index; we name ours by the working directory.
const INHERITED_LOCATIONS = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX"];

/** The one place that starts git. No call runs a hook, prompts, or changes the configuration. */
export class Git {
  private constructor(
    /** The top of the work tree. */
    readonly top: string,
    /** The project root, from the top: empty, or a path with no trailing slash. */
    readonly prefix: string,
    private readonly config: GitConfig,
  ) {}

  /**
   * The repository that holds a folder, if any. `trusted` lifts git's ownership check for it,
   * which a container job needs as its workspace belongs to another user.
   */
  static around(folder: string, trusted = false): Git | undefined {
    const real = realpathSync.native(folder);
    let top = real;
    while (!existsSync(path.join(top, ".git"))) {
      if (path.dirname(top) === top) return undefined;
      top = path.dirname(top);
    }
    const prefix = path.relative(top, real).replaceAll(path.sep, "/");
    return new Git(top, prefix, trusted ? [["safe.directory", top.replaceAll(path.sep, "/")]] : []);
  }

  /** The same repository, with more configuration for every call. */
  with(config: GitConfig): Git {
    return new Git(this.top, this.prefix, [...this.config, ...config]);
  }

  /** A path of the project, from the top of the work tree. */
  fromTop(projectPath: string): string {
    return path.posix.join(this.prefix, projectPath).replace(/\/$/, "");
  }

  attempt(args: string[], call: GitCall = {}): GitResult {
    const result = spawnSync("git", args, {
      cwd: this.top,
      input: call.input,
      env: this.environment(call),
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    if (result.status === null) {
      const missing = (result.error as NodeJS.ErrnoException | undefined)?.code === "ENOENT";
      throw new UserError(
        `git could not be run: ${missing ? "it is not installed" : causeOf(result.error ?? result.signal)}`,
      );
    }
    return { ok: result.status === 0, stdout: result.stdout, stderr: result.stderr.toString().trim() };
  }

  bytes(args: string[], call?: GitCall): Buffer {
    const result = this.attempt(args, call);
    if (!result.ok) throw new UserError(`git ${args[0]} failed: ${result.stderr}`);
    return result.stdout;
  }

  text(args: string[], call?: GitCall): string {
    return this.bytes(args, call).toString().trim();
  }

  /** The output of a command whose failure only means "none". */
  optional(args: string[], call?: GitCall): string | undefined {
    const result = this.attempt(args, call);
    return result.ok ? result.stdout.toString().trim() : undefined;
  }

  /** The records of a command run with `-z`. */
  records(args: string[], call?: GitCall): string[] {
    return this.bytes(args, call).toString().split("\0").filter(Boolean);
  }

  private environment(call: GitCall): NodeJS.ProcessEnv {
    const env: NodeJS.ProcessEnv = { ...process.env, GIT_TERMINAL_PROMPT: "0", LC_ALL: "C", ...call.env };
    for (const name of INHERITED_LOCATIONS) if (!call.env?.[name]) delete env[name];
    const config: GitConfig = [
      ["core.hooksPath", devNull],
      ["core.fsmonitor", "false"],
      ["gc.auto", "0"],
      ["maintenance.auto", "false"],
      ...this.config,
      ...(call.config ?? []),
    ];
    let index = Number(env.GIT_CONFIG_COUNT) || 0;
    for (const [key, value] of config) {
      env[`GIT_CONFIG_KEY_${index}`] = key;
      env[`GIT_CONFIG_VALUE_${index++}`] = value;
    }
    env.GIT_CONFIG_COUNT = String(index);
    return env;
  }
}
