import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** Loads a large library that few runs need. The bundle has it in a file of its own, as `NAME.cjs`. */
export function loadSeparate<Library>(name: "iconv-lite" | "re2js"): Library {
  const bundled = fileURLToPath(new URL(`${name}.cjs`, import.meta.url));
  return createRequire(import.meta.url)(existsSync(bundled) ? bundled : name);
}
