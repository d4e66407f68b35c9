import { causeOf, UserError } from "../model/diagnostic.js";
import { LIMITS } from "../model/limits.js";
import { decodeText } from "./decode.js";
import type { Tree } from "./tree.js";

/** Reads a file that the run cannot do without, such as settings. */
export function readRequiredText(tree: Tree, file: string, fallbackEncoding?: string): string {
  try {
    return decodeText(tree.read(file, LIMITS.fileBytes), fallbackEncoding);
  } catch (error) {
    const line = error instanceof UserError ? error.line : undefined;
    throw new UserError(`cannot be read: ${causeOf(error)}`, { file, line });
  }
}
