/** The methods of paths, which asynchronous and remote file libraries wrap one by one. */

import type { Idioms } from "./idiom.js";

/** The parameters after `self` that every maintained Python has. */
const METHODS: Record<string, string> = {
  chmod: "mode, *, follow_symlinks=True",
  glob: "pattern",
  hardlink_to: "target",
  lchmod: "mode",
  link_to: "target",
  match: "path_pattern",
  mkdir: "mode=0o777, parents=False, exist_ok=False",
  open: 'mode="r", buffering=-1, encoding=None, errors=None, newline=None',
  read_text: "encoding=None, errors=None",
  rename: "target",
  replace: "target",
  resolve: "strict=False",
  rglob: "pattern",
  samefile: "other_path",
  stat: "*, follow_symlinks=True",
  symlink_to: "target, target_is_directory=False",
  touch: "mode=0o666, exist_ok=True",
  unlink: "missing_ok=False",
  write_bytes: "data",
  write_text: "data, encoding=None, errors=None, newline=None",
};
/** A wrapper that copies a method's docstring gets these instead, where the name does not say it all. */
const SUMMARIES: Record<string, string> = {
  group: "Gives the name of the group that the file belongs to.",
  is_dir: "Tells whether the path is a directory.",
  is_fifo: "Tells whether the path is a named pipe.",
  is_file: "Tells whether the path is a regular file.",
  is_socket: "Tells whether the path is a socket.",
  is_symlink: "Tells whether the path is a symbolic link.",
  owner: "Gives the name of the user that the file belongs to.",
};
const PLAIN_METHODS = `absolute exists expanduser group is_block_device is_char_device is_dir is_fifo is_file is_mount
  is_socket is_symlink iterdir lstat owner read_bytes readlink rmdir`.split(/\s+/);

export const PATHLIB: Idioms = Object.fromEntries([
  ...Object.entries(METHODS).map(([name, parameters]) => [
    `pathlib.Path.${name}`,
    { parameters: `self, ${parameters}` },
  ]),
  ...PLAIN_METHODS.map((name) => [`pathlib.Path.${name}`, { parameters: "self" }]),
  ...Object.entries(SUMMARIES).map(([name, text]) => [`pathlib.Path.${name}.__doc__`, { value: () => text }]),
]);
