/** Such as `size`, and unlike `größe`. */
const PRINTABLE_ASCII = /^[ -~]*$/;

/** An identifier as Python sees it. */
export function identifier(text: string): string {
  return PRINTABLE_ASCII.test(text) ? text : text.normalize("NFKC");
}
