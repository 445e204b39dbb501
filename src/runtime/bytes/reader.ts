/** Reading byte keys. */
import { isStackOverflow } from "../recursion.js";
import { encode, type Write } from "./writer.js";

export interface Reader {
  readonly bytes: Uint8Array;
  at: number;
  /** 0xFF inside a descending term, whose bytes are inverted. */
  mask: number;
}

export type Read<T> = (reader: Reader) => T;

/** Bytes that are not a key of this ordering. */
export class KeyDecodeError extends Error {
  override readonly name = "KeyDecodeError";
  readonly offset: number;

  constructor(problem: string, offset: number) {
    super(`Not a valid key: ${problem} at offset ${String(offset)}.`);
    this.offset = offset;
  }
}

/** The error for the byte that was read last. */
export function malformed(reader: Reader, problem: string): KeyDecodeError {
  return new KeyDecodeError(problem, Math.max(0, reader.at - 1));
}

export function readByte(reader: Reader): number {
  const byte = reader.bytes[reader.at];
  if (byte === undefined)
    throw new KeyDecodeError("the bytes end too soon", reader.at);
  reader.at++;
  return byte ^ reader.mask;
}

/** Reads the mark before an optional value or a list's element: whether one follows. */
export function readPresence(reader: Reader): boolean {
  return readByte(reader) === 2;
}

export function readDescending<T>(reader: Reader, read: Read<T>): T {
  reader.mask ^= 0xff;
  const value = read(reader);
  reader.mask ^= 0xff;
  return value;
}

/**
 * The read functions accept some bytes that no key is written as. Writing the result
 * again catches all of those, so that no input gives a wrong key.
 */
export function decode<T>(
  bytes: Uint8Array,
  read: Read<T>,
  write: Write<T>,
): T {
  const reader: Reader = { bytes, at: 0, mask: 0 };
  let key: T | undefined;
  let canonical: Uint8Array;
  try {
    key = read(reader);
    canonical = encode(key, write);
  } catch (error) {
    if (key !== undefined)
      throw malformed(reader, "terms that conflict or nest too deep");
    throw isStackOverflow(error)
      ? malformed(reader, "nesting too deep")
      : error;
  }
  const end = Math.max(reader.at, canonical.length);
  for (let i = 0; i < end; i++) {
    if (bytes[i] !== canonical[i])
      throw new KeyDecodeError("an unexpected byte", i);
  }
  if (end < bytes.length) throw new KeyDecodeError("trailing bytes", end);
  return key;
}
