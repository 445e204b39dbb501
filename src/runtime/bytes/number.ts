/** Byte keys of numbers, dates, booleans, counts and enums. */
import { malformed, readByte, type Read, type Reader } from "./reader.js";
import { writeByte } from "./writer.js";

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function writeWord(bytes: Uint8Array, at: number, word: number): number {
  bytes[at] = word >>> 24;
  bytes[at + 1] = word >>> 16;
  bytes[at + 2] = word >>> 8;
  bytes[at + 3] = word;
  return at + 4;
}

/** IEEE 754, big-endian: a negative number has all its bits inverted, any other only its sign. */
export function writeNumber(
  bytes: Uint8Array,
  at: number,
  value: number,
): number {
  if (Number.isNaN(value))
    return writeWord(bytes, writeWord(bytes, at, 0xfff80000), 0);
  // Adding zero turns -0 into 0.
  float.setFloat64(0, value + 0);
  const high = float.getInt32(0);
  const flip = high >> 31;
  at = writeWord(bytes, at, high ^ (flip | 0x80000000));
  return writeWord(bytes, at, float.getInt32(4) ^ flip);
}

export function readNumber(reader: Reader): number {
  const first = readByte(reader);
  const flip = first < 0x80 ? 0xff : 0;
  float.setUint8(0, first ^ (flip | 0x80));
  for (let i = 1; i < 8; i++) float.setUint8(i, readByte(reader) ^ flip);
  return float.getFloat64(0);
}

/** Writes `tag` plus the length, then `value` (below 2^48) in as few big-endian bytes as it needs. */
function writeSized(
  bytes: Uint8Array,
  at: number,
  tag: number,
  value: number,
  flip: number,
): number {
  const high = (value / 2 ** 32) | 0;
  const low = value | 0;
  const length =
    high === 0 ? (39 - Math.clz32(low)) >> 3 : high < 0x100 ? 5 : 6;
  bytes[at++] = (tag + length) ^ flip;
  for (let i = length - 1; i >= 0; i--) {
    bytes[at++] = (i < 4 ? low >>> (8 * i) : high >>> (8 * i - 32)) ^ flip;
  }
  return at;
}

function readSized(reader: Reader, length: number, flip: number): number {
  if (length < 0 || length > 6) throw malformed(reader, "an impossible length");
  let value = 0;
  for (let i = 0; i < length; i++)
    value = value * 256 + (readByte(reader) ^ flip);
  return value;
}

const INT_LIMIT = 0x8000_0000_0000;
const BELOW_LIMIT = 0x78;
const ABOVE_LIMIT = 0x87;

/**
 * Twice the floor, plus one if there is a fraction, in as few bytes as that needs.
 * A number with a fraction, or beyond the limit, then follows in full.
 */
export function writeInt(bytes: Uint8Array, at: number, value: number): number {
  if (!(value >= -INT_LIMIT && value < INT_LIMIT)) {
    at = writeByte(bytes, at, value < 0 ? BELOW_LIMIT : ABOVE_LIMIT);
    return writeNumber(bytes, at, value);
  }
  const floor = Math.floor(value);
  const doubled = 2 * floor + (floor === value ? 0 : 1);
  at =
    doubled < 0
      ? writeSized(bytes, at, 0x80, -1 - doubled, 0xff)
      : writeSized(bytes, at, 0x80, doubled, 0);
  return floor === value ? at : writeNumber(bytes, at, value);
}

export function readInt(reader: Reader): number {
  const tag = readByte(reader);
  if (tag === BELOW_LIMIT || tag === ABOVE_LIMIT) return readNumber(reader);
  const doubled =
    tag < 0x80
      ? -1 - readSized(reader, 0x7f - tag, 0xff)
      : readSized(reader, tag - 0x80, 0);
  return doubled % 2 === 0 ? doubled / 2 : readNumber(reader);
}

export function writeDate(bytes: Uint8Array, at: number, value: Date): number {
  return writeInt(bytes, at, value.getTime());
}

export function readDate(reader: Reader): Date {
  return new Date(readInt(reader));
}

export function writeBoolean(
  bytes: Uint8Array,
  at: number,
  value: boolean,
): number {
  return writeByte(bytes, at, value ? 2 : 1);
}

export function readBoolean(reader: Reader): boolean {
  return readByte(reader) === 2;
}

const SHORT_COUNTS = 0xf0;

/** A length, or the position of an enum's value or a union's variant. */
export function writeCount(
  bytes: Uint8Array,
  at: number,
  count: number,
): number {
  return count < SHORT_COUNTS
    ? writeByte(bytes, at, count + 1)
    : writeSized(bytes, at, SHORT_COUNTS, count, 0);
}

export function readCount(reader: Reader): number {
  const tag = readByte(reader);
  return tag > 0 && tag <= SHORT_COUNTS
    ? tag - 1
    : readSized(reader, tag - SHORT_COUNTS, 0);
}

export function readMember<T>(reader: Reader, values: readonly T[]): T {
  const value = values[readCount(reader)];
  if (value === undefined) throw malformed(reader, "an unknown enum value");
  return value;
}

/** Reads a value after its place among the pinned ones, which follows from it. */
export function readPinned<T>(reader: Reader, read: Read<T>): T {
  readCount(reader);
  return read(reader);
}
