import type Iconv from "iconv-lite";
import { loadSeparate } from "../model/separate-library.js";

/** Throws if the bytes are not valid in the encoding. */
export type Decoder = (bytes: Buffer) => string;

/** Python's names, without their punctuation, for what the decoders know under another name. */
const OTHER_NAMES: Record<string, string> = {
  utf8: "utf u8 utf8sig utf8ucs2 utf8ucs4 cp65001",
  latin1: "latin l1 8859 iso8859 iso88591 isolatin1",
  ascii: "646 iso646irv1991",
  big5: "big5tw xmactradchinese",
  big5hkscs: "hkscs",
  cp861: "cpis",
  cp949: "uhc euckr ksx1001 xmackorean",
  cp1125: "cp866u ruscii",
  eucjp: "ujis",
  gb18030: "gb180302000",
  gb2312: "eucgb2312cn xmacsimpchinese",
  hproman8: "cp1051",
  "iso-2022-jp": "iso2022jp csiso2022jp",
  maccenteuro: "maclatin2 maccentraleurope",
  macintosh: "macroman",
  macromania: "macromanian",
  pt154: "ptcp154 csptcp154 cp154 cyrillicasian",
  rk1048: "kz1048 strk10482002",
  shiftjis: "xmacjapanese shiftjis2004",
  tis620: "tis62025290",
  utf7: "u7",
  "x-mac-cyrillic": "maccyrillic xmaccyrillic",
};
const USUAL_NAMES = new Map(
  Object.entries(OTHER_NAMES).flatMap(([usual, others]) => others.split(" ").map((other) => [other, usual] as const)),
);

/** Python drops what follows these names, as in Emacs's `utf-8-unix` and `latin-1-dos`. */
const WITH_SUFFIX = /^(utf-8|latin-1|iso-8859-1|iso-latin-1)-.*/;
/** A part of ISO 8859 with its year: `iso-8859-2-1987`. */
const WITH_YEAR = /^(iso-8859-\d+)-\d{4}$/;
/** iconv-lite also has these, which turn bytes into digits and not into their text. */
const NOT_FOR_TEXT = new Set(["base64", "hex"]);
/** The first two can spell the replacement character, iconv-lite's only sign of a fault. Its Mac tables lack the euro. */
const LEFT_TO_NODE = new Set(["utf8", "gb18030", "macintosh", "x-mac-cyrillic"]);
const REPLACEMENT = "\uFFFD";

function usualName(encoding: string): string {
  const dashed = encoding.toLowerCase().replaceAll("_", "-");
  const bare = dashed
    .replace(WITH_SUFFIX, "$1")
    .replace(WITH_YEAR, "$1")
    .replace(/[^a-z\d]/g, "");
  return USUAL_NAMES.get(bare) ?? bare;
}

function iconvDecoder(name: string): Decoder | undefined {
  const iconv = loadSeparate<typeof Iconv>("iconv-lite");
  if (NOT_FOR_TEXT.has(name) || !iconv.encodingExists(name)) return undefined;
  return (bytes) => {
    const text = iconv.decode(bytes, name);
    if (text.includes(REPLACEMENT)) throw new Error("invalid bytes");
    return text;
  };
}

function nodeDecoder(label: string): Decoder | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    return (bytes) => decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

const UTF_8 = nodeDecoder("utf8");

/** Node's decoders come last: they follow the web, which reads `cp949`, `latin5` and others unlike Python. */
export function decoderFor(encoding: string): Decoder | undefined {
  if (encoding === "utf-8") return UTF_8;
  const name = usualName(encoding);
  if (name === "latin1") return (bytes) => bytes.toString("latin1");
  if (LEFT_TO_NODE.has(name)) return nodeDecoder(name);
  return iconvDecoder(name) ?? nodeDecoder(name) ?? nodeDecoder(encoding);
}
