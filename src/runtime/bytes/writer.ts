/**
 * Writing byte keys. A write function stores a value from offset `at` and gives the
 * offset after it. None checks for room: a typed array ignores stores past its end,
 * so an offset beyond the length says how much room the key needs.
 */

export type Write<T> = (bytes: Uint8Array, at: number, value: T) => number;

export function writeByte(bytes: Uint8Array, at: number, byte: number): number {
  bytes[at] = byte;
  return at + 1;
}

/** Reverses the order of what was written from `start`. No encoding is a prefix of another. */
export function invert(bytes: Uint8Array, start: number, end: number): number {
  const stop = Math.min(end, bytes.length);
  for (let i = start; i < stop; i++) bytes[i] = ~(bytes[i] as number);
  return end;
}

const SCRATCH_SIZE = 1024;

/** Absent while in use, since a getter or a `via` function may encode a key too. */
let idle: Uint8Array | undefined;

export function encode<T>(key: T, write: Write<T>): Uint8Array {
  const scratch = idle ?? new Uint8Array(SCRATCH_SIZE);
  idle = undefined;
  const length = write(scratch, 0, key);
  idle = scratch;
  if (length <= SCRATCH_SIZE) return scratch.slice(0, length);
  const bytes = new Uint8Array(length);
  write(bytes, 0, key);
  return bytes;
}

/** Throws unless `offset` is a place in `target`. */
export function checkOffset(target: Uint8Array, offset: number): number {
  if (Number.isInteger(offset) && offset >= 0 && offset <= target.length)
    return offset;
  throw new RangeError(
    `The offset ${String(offset)} is outside a buffer of ${String(target.length)} bytes.`,
  );
}

/** Throws if a key that ends at `end` did not fit into `target`. */
export function checkEnd(target: Uint8Array, end: number): number {
  if (end <= target.length) return end;
  throw new RangeError(
    `The key needs a buffer of ${String(end)} bytes, but this one has ${String(target.length)}.`,
  );
}
