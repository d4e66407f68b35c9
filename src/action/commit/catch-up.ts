import { restorePaths } from "../../git/commit.js";
import { changedPaths, parentsOf } from "../../git/objects.js";
import type { PageChange } from "../../model/change.js";
import { UserError } from "../../model/diagnostic.js";
import type { Checkout } from "../checkout/checkout.js";
import { differInPagesOnly } from "../checkout/pages-only.js";
import { uninterrupted } from "../run/interrupts.js";
import { warn } from "../run/log.js";

function follow({ remote, head, branch }: Checkout, tip: string, touched: PageChange[]): void {
  const { git } = remote;
  remote.obtain(tip);
  restorePaths(git, tip, [...new Set(touched.map(({ path }) => git.fromTop(path)))]);
  if (tip === head) return;
  if (branch) git.bytes(["update-ref", `refs/remotes/origin/${branch}`, tip]);
  if (parentsOf(git, tip)[0] === head && differInPagesOnly(git, head, tip)) {
    restorePaths(git, tip, changedPaths(git, head, tip));
    git.bytes(["update-ref", "-m", "pyapidoc", "HEAD", tip, head]);
    return;
  }
  // To move on would change the sources under later steps. The pages stay staged, and a pull must carry them along.
  for (const key of ["rebase.autoStash", "merge.autoStash"]) git.bytes(["config", key, "true"]);
  // A tip that was fetched alone looks unrelated to HEAD.
  remote.mergeBase(head, tip);
}

/** Leaves the checked-out branch so that a later step can pull and push, which git refuses over pages that are merely on disk. */
export async function catchUp(checkout: Checkout, tip: string, touched: PageChange[]): Promise<void> {
  if (touched.length === 0) return;
  await uninterrupted((hold) => {
    hold();
    try {
      follow(checkout, tip, touched);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      warn(`The checkout was not brought up to the pages' commit, so a later pull may fail: ${error.message}`);
    }
  });
}
