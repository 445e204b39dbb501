/**
 * Byte keys of strings. A collation turns a string into symbols, which are written
 * as UTF-8 would write code points. The byte 1 ends them, so the symbols 0, 1 and 2
 * are written as 2 and then themselves plus one.
 */
import { fromUnits, lowerAscii, pushCodePoint } from "../text/units.js";
import { readCount, writeCount } from "./number.js";
import { isPlain, LONG_TEXT, writePlain } from "./plain.js";
import { malformed, readByte, type Read, type Reader } from "./reader.js";
import { writeByte } from "./writer.js";

export const END = 1;
export const ESCAPE = 2;

export function writeSymbol(
  bytes: Uint8Array,
  at: number,
  symbol: number,
): number {
  if (isPlain(symbol)) return writeByte(bytes, at, symbol);
  if (symbol <= ESCAPE)
    return writeByte(bytes, writeByte(bytes, at, ESCAPE), symbol + 1);
  const more = symbol < 0x800 ? 1 : symbol < 0x10000 ? 2 : 3;
  bytes[at++] = (0xff80 >> more) | (symbol >> (6 * more));
  for (let shift = 6 * more - 6; shift >= 0; shift -= 6)
    bytes[at++] = 0x80 | ((symbol >> shift) & 0x3f);
  return at;
}

export function writeCodeunits(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  const end = writePlain(bytes, at, text);
  if (end >= 0) return writeByte(bytes, end, END);
  for (let i = 0; i < text.length; i++) {
    at = writeSymbol(bytes, at, text.charCodeAt(i));
  }
  return writeByte(bytes, at, END);
}

export function writeCodepoints(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  const end = writePlain(bytes, at, text);
  if (end >= 0) return writeByte(bytes, end, END);
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i) as number;
    if (point > 0xffff) i++;
    at = writeSymbol(bytes, at, point);
  }
  return writeByte(bytes, at, END);
}

/** The code points of `fold(text)`. Short ASCII, which `fold` must only lower, is not copied. */
export function writeFolded(
  bytes: Uint8Array,
  at: number,
  text: string,
  fold: (text: string) => string,
): number {
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (!isPlain(unit) || text.length >= LONG_TEXT)
      return writeCodepoints(bytes, at, fold(text));
    bytes[at + i] = lowerAscii(unit);
  }
  return writeByte(bytes, at + text.length, END);
}

/** `codePointOf` undoes a collation whose symbols are not the characters themselves. */
export function readText(
  reader: Reader,
  codePointOf?: (symbol: number) => number,
): string {
  const units: number[] = [];
  for (let byte = readByte(reader); byte !== END; byte = readByte(reader)) {
    let symbol = byte === ESCAPE ? readByte(reader) - 1 : byte;
    if (byte >= 0x80) {
      const more = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
      symbol &= 0x3f >> more;
      for (let i = 0; i < more; i++)
        symbol = (symbol << 6) | (readByte(reader) & 0x3f);
    }
    const point = codePointOf === undefined ? symbol : codePointOf(symbol);
    if (!(point >= 0 && point <= 0x10ffff))
      throw malformed(reader, "an impossible character");
    pushCodePoint(units, point);
  }
  return fromUnits(units);
}

export function writeShortlex(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  return writeCodeunits(bytes, writeCount(bytes, at, text.length), text);
}

export function readShortlex(reader: Reader): string {
  readCount(reader);
  return readText(reader);
}

/** Only the last level holds the string as it was. */
export function readLevels(reader: Reader, ...levels: Read<string>[]): string {
  let text = "";
  for (const read of levels) text = read(reader);
  return text;
}
