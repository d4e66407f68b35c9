import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { folder, write } from "./files.js";
import { CLEAN_ENV } from "./process.js";

const IDENTITY = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];

export function git(cwd, ...args) {
  return execFileSync("git", [...IDENTITY, ...args], { cwd, env: CLEAN_ENV, encoding: "utf8", stdio: "pipe" }).trim();
}

/** A bare repository, with a clone from which contributors push to it. */
export class Origin {
  constructor(files) {
    this.home = folder();
    this.path = path.join(this.home, "owner/repo");
    this.url = pathToFileURL(this.path).href;
    this.clone = folder();
    git(this.home, "init", "--quiet", "--bare", "--initial-branch=main", "owner/repo");
    git(this.path, "config", "http.receivepack", "true");
    git(this.path, "config", "uploadpack.allowFilter", "true");
    git(this.clone, "init", "--quiet", "--initial-branch=main");
    this.commit("main", files);
  }

  /** A file given as null is removed. A new branch starts from main. */
  commit(branch, files) {
    const start = this.tip(branch) ?? this.tip("main");
    if (start) this.switchTo(start);
    for (const [name, content] of Object.entries(files)) {
      if (content === null) {
        rmSync(path.join(this.clone, name));
      } else {
        write(this.clone, { [name]: content });
      }
    }
    git(this.clone, "add", "--all", "--force");
    git(this.clone, "commit", "--quiet", "--allow-empty", "-m", `Change ${Object.keys(files)[0]}`);
    return this.publish(`refs/heads/${branch}`);
  }

  /** Merges one branch into another, and publishes the result as a ref: by default, as GitHub's test merge. */
  merge(from, into = "main", ref = "refs/pull/7/merge") {
    this.switchTo(this.tip(into));
    git(this.clone, "fetch", "--quiet", this.path, from);
    git(this.clone, "merge", "--quiet", "--no-ff", "--no-edit", "FETCH_HEAD");
    return this.publish(ref);
  }

  tip(branch) {
    return git(this.path, "for-each-ref", "--format=%(objectname)", `refs/heads/${branch}`) || undefined;
  }

  show(revision, file) {
    return git(this.path, "show", `${revision}:${file}`);
  }

  /** The files that a commit changed, as `A\tpath`. */
  changes(revision) {
    return git(this.path, "diff-tree", "-r", "--name-status", "--no-commit-id", revision).split("\n");
  }

  hook(name, script) {
    write(this.path, { [`hooks/${name}`]: `#!/bin/sh\n${script}\n` });
    chmodSync(path.join(this.path, "hooks", name), 0o755);
  }

  /** A workspace as actions/checkout leaves it: one commit deep, with no other ref. */
  checkout(ref, { branch, depth = ["--depth=1"], url = this.url } = {}) {
    const workspace = folder();
    git(workspace, "init", "--quiet");
    git(workspace, "remote", "add", "origin", url);
    git(workspace, "fetch", "--quiet", "--no-tags", ...depth, this.url, ref);
    git(workspace, "checkout", "--quiet", ...(branch ? ["-B", branch] : ["--detach"]), "FETCH_HEAD");
    return workspace;
  }

  switchTo(commit) {
    git(this.clone, "fetch", "--quiet", this.path, commit);
    git(this.clone, "checkout", "--quiet", "--detach", commit);
  }

  publish(ref) {
    git(this.clone, "push", "--quiet", "--force", this.path, `HEAD:${ref}`);
    return git(this.clone, "rev-parse", "HEAD");
  }
}
