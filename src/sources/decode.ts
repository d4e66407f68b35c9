import { isUtf8 } from "node:buffer";
import { UserError } from "../model/diagnostic.js";
import { decoderFor } from "./encodings.js";

/** `# -*- coding: latin-1 -*-`, on the first line, or on the second after a comment or a blank line. */
const CODING_LINE = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

export function isKnownEncoding(encoding: string): boolean {
  return decoderFor(encoding) !== undefined;
}

function byteOrderMark(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return undefined;
}

function firstLineNotUtf8(bytes: Buffer): number {
  const lines = bytes.toString("latin1").split("\n");
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
}

function decodeAs(bytes: Buffer, encoding: string, advice: string): string {
  const decode = decoderFor(encoding);
  if (!decode) throw new UserError(`it declares the unknown encoding "${encoding}"`, { line: 1 });
  let text: string;
  try {
    text = decode(bytes);
  } catch {
    const line = /^utf.?8/i.test(encoding) ? firstLineNotUtf8(bytes) : undefined;
    throw new UserError(`it is not valid ${encoding.toUpperCase()}; ${advice}`, { line });
  }
  if (text.includes("\0")) throw new UserError("it holds NUL bytes: it is binary, or UTF-16 with no byte-order mark");
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Reads a settings or text file: UTF-8, or UTF-16 with a mark. Line ends become `\n`. */
export function decodeText(bytes: Buffer, fallback?: string): string {
  const encoding = byteOrderMark(bytes) ?? (fallback && !isUtf8(bytes) ? fallback : "utf-8");
  return decodeAs(bytes, encoding, "save it as UTF-8");
}

/** Reads a Python file as Python does. `fallback` is for one that declares nothing and is not UTF-8. */
export function decodePython(bytes: Buffer, fallback?: string): string {
  const declared = byteOrderMark(bytes) ?? CODING_LINE.exec(bytes.toString("latin1", 0, 1024))?.[1];
  if (declared) return decodeAs(bytes, declared, "save it in the encoding that it declares");
  const encoding = fallback && !isUtf8(bytes) ? fallback : "utf-8";
  return decodeAs(bytes, encoding, 'add a coding line to it, or set the "encoding" option');
}
