// Runs the bundle of a released commit, and keeps what it offers and stores for the tests to hold later versions to.
// Its project starts as a copy of an earlier release's: add the release's new settings to that, and record again.
// Usage: npm run record-release -- COMMIT [EARLIER_RELEASE]
import { cpSync, existsSync } from "node:fs";
import { startVitest } from "vitest/node";

const [commit, earlier] = process.argv.slice(2);
const projectOf = (release) => `__tests__/fixtures/releases/${release}/project`;

if (!commit || !existsSync(projectOf(earlier ?? commit))) {
  console.error("Give the released commit and, the first time, a folder of __tests__/fixtures/releases to start from.");
  process.exit(2);
}
if (!existsSync(projectOf(commit))) cpSync(projectOf(earlier), projectOf(commit), { recursive: true });
await startVitest("test", [], {
  include: ["__tests__/support/record-release.ts"],
  env: { PYAPIDOC_RELEASE: commit },
  reporters: ["default"],
  watch: false,
});
