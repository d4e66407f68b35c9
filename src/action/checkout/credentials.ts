import * as core from "@actions/core";
import type { Git } from "../../git/git.js";
import { Remote } from "../../git/remote.js";

export type Remotes = [Remote, ...Remote[]];

/**
 * The ways to reach a remote, in the order to try them. What checkout left comes first, as a
 * token given to checkout is the usual way past branch protection; then our own token.
 */
export function remotesFor(git: Git, name: string, url: string, serverUrl: string, token: string): Remotes {
  const asConfigured = new Remote(git, name);
  if (!token || !url.startsWith(`${serverUrl}/`)) return [asConfigured];

  const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
  core.setSecret(basic);
  // GitHub refuses two such headers; the empty value clears any that is configured.
  const key = `http.${serverUrl}/.extraheader`;
  const withToken = new Remote(
    git.with([
      [key, ""],
      [key, `AUTHORIZATION: basic ${basic}`],
    ]),
    name,
  );
  const header = git.optional(["config", "--get-urlmatch", "http.extraheader", url]) ?? "";
  if (!/^authorization:/i.test(header)) return [withToken];
  return header.endsWith(basic) ? [asConfigured] : [asConfigured, withToken];
}
