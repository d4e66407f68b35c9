import path, { posix } from "node:path";

export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split("/").map(encodeURIComponent).join("/");
}

/** The relative addresses from one folder of pages. Its pages link to much the same, so each is worked out once. */
export class Addresses {
  private readonly pages = new Map<string, string>();
  private readonly sourceFolders = new Map<string, string>();

  /** `folder` is from the target, and that from the project's `root`. */
  constructor(
    private readonly root: string,
    private readonly target: string,
    private readonly folder: string,
  ) {}

  ofPage(page: string): string {
    let address = this.pages.get(page);
    if (address === undefined) {
      address = encodePath(posix.relative(`/${this.folder}`, `/${page}`));
      this.pages.set(page, address);
    }
    return address;
  }

  ofSource(file: string): string | undefined {
    const { root, target, folder, sourceFolders } = this;
    const holder = posix.dirname(file);
    const relative =
      sourceFolders.get(holder) ?? path.relative(path.resolve(root, target, folder), path.resolve(root, holder));
    sourceFolders.set(holder, relative);
    // On another drive, no relative path leads there.
    if (path.isAbsolute(relative)) return undefined;
    return encodePath(posix.join(relative.replaceAll(path.sep, "/"), posix.basename(file)));
  }
}
