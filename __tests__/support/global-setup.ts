import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** All tests work in one scratch folder. The bundle is copied there, out of reach of `node_modules`. */
export default function setup() {
  const scratch = realpathSync.native(mkdtempSync(path.join(tmpdir(), "pyapidoc-test-")));
  cpSync("dist", path.join(scratch, "dist"), { recursive: true });
  process.env.PYAPIDOC_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
