/** Byte keys of byte arrays. Low bytes are escaped as in text, and high ones so that none is 0xFF. */
import { readListShortlex } from "./list.js";
import { writeCount } from "./number.js";
import { readByte, type Reader } from "./reader.js";
import { END, ESCAPE } from "./text.js";
import { writeByte } from "./writer.js";

const HIGH_ESCAPE = 0xfe;

export function writeBytes(
  bytes: Uint8Array,
  at: number,
  value: Uint8Array,
): number {
  for (const byte of value) {
    if (byte <= ESCAPE)
      at = writeByte(bytes, writeByte(bytes, at, ESCAPE), byte + 1);
    else if (byte < HIGH_ESCAPE) bytes[at++] = byte;
    else
      at = writeByte(
        bytes,
        writeByte(bytes, at, HIGH_ESCAPE),
        byte - HIGH_ESCAPE + 1,
      );
  }
  return writeByte(bytes, at, END);
}

export function readBytes(reader: Reader): Uint8Array {
  const value: number[] = [];
  for (let byte = readByte(reader); byte !== END; byte = readByte(reader)) {
    if (byte === ESCAPE) value.push(readByte(reader) - 1);
    else if (byte === HIGH_ESCAPE)
      value.push(HIGH_ESCAPE + readByte(reader) - 1);
    else value.push(byte);
  }
  return Uint8Array.from(value);
}

export function writeBytesShortlex(
  bytes: Uint8Array,
  at: number,
  value: Uint8Array,
): number {
  at = writeCount(bytes, at, value.length);
  for (const byte of value) bytes[at++] = byte;
  return at;
}

export function readBytesShortlex(reader: Reader): Uint8Array {
  return Uint8Array.from(readListShortlex(reader, readByte));
}
