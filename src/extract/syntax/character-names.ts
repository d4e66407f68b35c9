/** The `\N{...}` names that docstrings use. All of Unicode's would outweigh the rest of the bundle. */

const NAMED: Record<string, string> = {
  "ALMOST EQUAL TO": "≈",
  "BLACK STAR": "★",
  BULLET: "•",
  "CHECK MARK": "✓",
  "COPYRIGHT SIGN": "©",
  "DEGREE SIGN": "°",
  "DIVISION SIGN": "÷",
  "EM DASH": "—",
  "EN DASH": "–",
  "EURO SIGN": "€",
  "GREATER-THAN OR EQUAL TO": "≥",
  "HORIZONTAL ELLIPSIS": "…",
  INFINITY: "∞",
  "LEFTWARDS ARROW": "←",
  "LESS-THAN OR EQUAL TO": "≤",
  "MICRO SIGN": "µ",
  "MIDDLE DOT": "·",
  "MINUS SIGN": "−",
  "MULTIPLICATION SIGN": "×",
  "NO-BREAK SPACE": "\u00a0",
  "NOT EQUAL TO": "≠",
  "PLUS-MINUS SIGN": "±",
  "POUND SIGN": "£",
  "REGISTERED SIGN": "®",
  "RIGHTWARDS ARROW": "→",
  "SECTION SIGN": "§",
  SNOWMAN: "☃",
  "SQUARE ROOT": "√",
  "SUPERSCRIPT THREE": "³",
  "SUPERSCRIPT TWO": "²",
  "TRADE MARK SIGN": "™",
};

const GREEK = `ALPHA BETA GAMMA DELTA EPSILON ZETA ETA THETA IOTA KAPPA LAMDA MU NU XI OMICRON PI RHO
  FINAL_SIGMA SIGMA TAU UPSILON PHI CHI PSI OMEGA`.split(/\s+/);

const ACCENTS: Record<string, string> = {
  GRAVE: "\u0300",
  ACUTE: "\u0301",
  CIRCUMFLEX: "\u0302",
  TILDE: "\u0303",
  MACRON: "\u0304",
  DIAERESIS: "\u0308",
  "RING ABOVE": "\u030a",
  CARON: "\u030c",
  CEDILLA: "\u0327",
};

/** `GREEK SMALL LETTER PI`, `LATIN CAPITAL LETTER E WITH ACUTE`. */
const LETTER_NAME = /^(GREEK|LATIN) (SMALL|CAPITAL) LETTER (\w+)(?: WITH (.+))?$/;

export function characterNamed(given: string): string | undefined {
  const name = given.toUpperCase();
  const [, script, size, letter = "", accent] = LETTER_NAME.exec(name) ?? [];
  if (!script) return NAMED[name];
  const isKnown = script === "GREEK" ? GREEK.includes(letter) : letter.length === 1;
  const mark = accent ? ACCENTS[accent] : "";
  if (!isKnown || mark === undefined) return undefined;
  const capital =
    `${script === "GREEK" ? String.fromCharCode(0x391 + GREEK.indexOf(letter)) : letter}${mark}`.normalize();
  return size === "SMALL" ? capital.toLowerCase() : capital;
}
