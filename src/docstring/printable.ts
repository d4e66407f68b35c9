/** Control characters and lone surrogates cannot stand in a page, and mostly come from an unmeant escape such as `\b`. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const UNPRINTABLE = /[\x00-\x09\x0b-\x1f\x7f\x85\u2028\u2029\p{Surrogate}]/gu;
const BEYOND_PLAIN_ASCII = /[^\n -~]/;
/** Click marks paragraphs with a backspace or a form feed on a line of its own. */
const CLICK_MARK = /^ *[\b\f]$/gm;
const ESCAPE_LETTERS: Record<string, string> = { "\x07": "a", "\b": "b", "\f": "f", "\v": "v", "\r": "r", "\0": "0" };

export function printable(text: string): string {
  if (!BEYOND_PLAIN_ASCII.test(text)) return text;
  return text
    .replaceAll("\r\n", "\n")
    .replace(CLICK_MARK, "")
    .replace(UNPRINTABLE, (character) => {
      const hex = character.charCodeAt(0).toString(16).padStart(2, "0");
      return character === "\t" ? " " : `\\${ESCAPE_LETTERS[character] ?? (hex.length > 2 ? "u" : "x") + hex}`;
    });
}
