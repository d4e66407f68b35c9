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

/** Says that a file is absent because the build makes it, which is nobody's mistake. */
export class GeneratedFile extends Error {}
