import { expect, test } from "vitest";
import { decodePython } from "../src/sources/decode.js";

const decoded = (name, hex) =>
  decodePython(Buffer.concat([Buffer.from(`# coding: ${name}\n`), Buffer.from(hex, "hex")])).split("\n")[1];

test.each([
  ["cp949", "8c63b9e6", "똠방"],
  ["uhc", "8c63", "똠"],
  ["ms936", "d6d0cec4", "中文"],
  ["iso-8859-16", "ba", "ș"],
  ["ISO_8859-2_1987", "b1", "ą"],
  ["latin7", "e0", "ą"],
  ["latin5", "80fd", "\x80ı"],
  ["latin-1-unix", "80e9", "\x80é"],
  ["utf", "c3a9efbfbd", "é\uFFFD"],
  ["utf-8-sig", "c3a9", "é"],
  ["cp437", "82", "é"],
  ["cp1252", "80", "€"],
  ["mac_roman", "db", "€"],
  ["iso2022_jp", "1b2442467c1b2842", "日"],
])("%s is read as Python reads it", (name, hex, text) => {
  expect(decoded(name, hex)).toBe(text);
});

test.each([
  ["cp949", "8c20", "it is not valid CP949"],
  ["ascii", "e9", "it is not valid ASCII"],
  ["johab", "8861", 'unknown encoding "johab"'],
  ["base64", "41", 'unknown encoding "base64"'],
  ["constructor", "41", 'unknown encoding "constructor"'],
])("%s with the bytes %s is refused", (name, hex, message) => {
  expect(() => decoded(name, hex)).toThrow(message);
});
