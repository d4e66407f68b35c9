export interface TextFile {
  file: string;
  text: string;
}

/** The other files of one `.pyx` module. */
export interface CythonFiles {
  /** The `.pxd` file of the same name, which Cython reads unasked. */
  declarations(): TextFile | undefined;
  /** What `include "path"` names in the first of `holders`, which the others include in turn. Throws the reason. */
  included(path: string, holders: string[]): TextFile;
}

/** Says that a file does not exist. Builds often make what is included, so that need be nobody's mistake. */
export class AbsentFile extends Error {}
