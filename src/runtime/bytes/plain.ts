/** The quick ways to write text whose symbols are just its UTF-8 bytes. */
import { encodeUtf8 } from "../text/utf8.js";

/** From this length on, the host's encoder repays the cost of calling it. */
export const LONG_TEXT = 64;

/** The units that UTF-8 writes differently: 0, 1 and 2, which are escaped, and surrogates. */
const NOT_AS_UTF8 = /[\0\cA\cB\ud800-\udfff]/;

/** Whether a unit is written as one byte, itself. */
export function isPlain(unit: number): boolean {
  return unit > 2 && unit < 0x80;
}

/** Gives the offset after the text, or -1 if it must be written again, symbol by symbol. */
export function writePlain(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  const { length } = text;
  if (length >= LONG_TEXT) return writeLong(bytes, at, text);
  // Two units a turn. At the end of an odd length, both are the last one.
  for (let i = 0; i < length; i += 2) {
    const next = i + 1 < length ? i + 1 : i;
    const first = text.charCodeAt(i);
    const second = text.charCodeAt(next);
    if (!isPlain(first) || !isPlain(second)) return -1;
    bytes[at + i] = first;
    bytes[at + next] = second;
  }
  return at + length;
}

function writeLong(bytes: Uint8Array, at: number, text: string): number {
  if (NOT_AS_UTF8.test(text)) return -1;
  const written = encodeUtf8(text, bytes.subarray(at));
  return written < 0 ? -1 : at + written;
}
