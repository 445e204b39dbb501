/** Byte keys of bigints: a sign, a length and the magnitude, the last two inverted below zero. */
import { readCount, writeCount } from "./number.js";
import {
  readByte,
  readDescending,
  readPresence,
  type Reader,
} from "./reader.js";
import { invert, writeByte } from "./writer.js";

export function writeBigint(
  bytes: Uint8Array,
  at: number,
  value: bigint,
): number {
  at = writeByte(bytes, at, value < 0n ? 1 : 2);
  return value < 0n
    ? invert(bytes, at, writeMagnitude(bytes, at, -value))
    : writeMagnitude(bytes, at, value);
}

function writeMagnitude(bytes: Uint8Array, at: number, value: bigint): number {
  const digits = value === 0n ? "" : value.toString(16);
  const hex = digits.length % 2 === 0 ? digits : `0${digits}`;
  at = writeCount(bytes, at, hex.length / 2);
  for (let i = 0; i < hex.length; i += 2)
    bytes[at++] = parseInt(hex.slice(i, i + 2), 16);
  return at;
}

export function readBigint(reader: Reader): bigint {
  return readPresence(reader)
    ? readMagnitude(reader)
    : -readDescending(reader, readMagnitude);
}

function readMagnitude(reader: Reader): bigint {
  let hex = "0x0";
  for (let left = readCount(reader); left > 0; left--) {
    hex += readByte(reader).toString(16).padStart(2, "0");
  }
  return BigInt(hex);
}
