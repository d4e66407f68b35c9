import * as core from "@actions/core";
import type { Author } from "../../git/commit.js";
import { UserError } from "../../model/diagnostic.js";
import type { GivenOptions } from "../../options/settings.js";
import { OPTION_KEYS, optionName } from "../../options/table.js";
import { readValue } from "../../options/values.js";

const COMMENT_ON = ["any", "api", "breaking"] as const;

export interface Inputs {
  options: GivenOptions;
  workingDirectory: string;
  comment: boolean;
  commentOn: (typeof COMMENT_ON)[number];
  commentKey: string;
  acceptLabel: string;
  commit: boolean;
  commitMessage: string;
  commitBranch: string;
  commitAuthor: Author | undefined;
  commitSigned: boolean;
  commitPullRequest: boolean;
}

/** `Docs Bot <docs@example.org>` */
const AUTHOR = /^([^<>\n]+?)\s*<([^<>\s]+)>$/;

function readSwitch(name: string): boolean {
  return readValue(name, { type: "switch" }, core.getInput(name) || false) as boolean;
}

function readAuthor(): Author | undefined {
  const given = core.getInput("commit-author");
  const [, name, email] = AUTHOR.exec(given) ?? [];
  if (given && !(name && email)) {
    throw new UserError(`"commit-author" must have the form "Name <address>", not "${given}".`);
  }
  return name && email ? { name, email } : undefined;
}

export function readInputs(): Inputs {
  return {
    options: Object.fromEntries(OPTION_KEYS.map((key) => [key, core.getInput(optionName(key))])),
    workingDirectory: core.getInput("working-directory").replaceAll("\\", "/") || ".",
    comment: readSwitch("comment"),
    commentOn: readValue(
      "comment-on",
      { type: "choice", choices: COMMENT_ON },
      core.getInput("comment-on") || "any",
    ) as Inputs["commentOn"],
    commentKey: core.getInput("comment-key"),
    acceptLabel: core.getInput("accept-label"),
    commit: readSwitch("commit"),
    commitMessage: core.getInput("commit-message") || "Update the API reference",
    commitBranch: core.getInput("commit-branch").replace(/^refs\/heads\//, ""),
    commitAuthor: readAuthor(),
    commitSigned: readSwitch("commit-signed"),
    commitPullRequest: readSwitch("commit-pull-request"),
  };
}
