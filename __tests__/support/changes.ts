import { describe, expect, test } from "vitest";
import { compare } from "./library.js";

/** Each change as `name kind`, with `!` before a breaking one and `?` before a risky one. */
export const listed = ({ changes }) =>
  changes
    .map(
      ({ name, kind, breaking, risky }) => `${breaking ? "!" : risky ? "?" : ""}${name.replace(/^pkg\./, "")} ${kind}`,
    )
    .join(", ");

export const inClass = (body, bases = "") => `class K(${bases}):\n    ${body.replaceAll("\n", "\n    ")}\n`;

/** Each row is the source before, the source after, and the changes as `listed` gives them. */
export function cases(title, rows, wrap = (source) => source) {
  describe(title, () => {
    test.each(rows)("%j → %j", async (before, after, expected) => {
      expect(listed(await compare(wrap(before), wrap(after)))).toBe(expected);
    });
  });
}
