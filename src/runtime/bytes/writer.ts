/**
 * Writing byte keys. A write function stores a value from offset `at` and gives the
 * offset after it. None checks for room: a typed array ignores stores past its end,
 * so an offset beyond the length says how much room the key needs.
 */

export type Write<T> = (bytes: Uint8Array, at: number, value: T) => number;

/** `Uint8Array<ArrayBuffer>`, which web APIs ask for, spelled so that TypeScript before 5.7 reads it too. */
export type KeyBytes = ReturnType<Uint8Array["slice"]>;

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

/** Keys are views into shared blocks, since a buffer of its own costs several times a key's encoding. */
interface Block {
  readonly buffer: ArrayBuffer;
  readonly bytes: Uint8Array;
  used: number;
}

const BLOCK_SIZE = 8192;

/** A block with less room than this is left, so that few keys have to be written twice. */
const LEAST_ROOM = 256;

let current: Block | undefined;

function blockWithRoom(): Block {
  if (
    current !== undefined &&
    current.bytes.length - current.used >= LEAST_ROOM
  )
    return current;
  const buffer = new ArrayBuffer(BLOCK_SIZE);
  current = { buffer, bytes: new Uint8Array(buffer), used: 0 };
  return current;
}

export function encode<T>(key: T, write: Write<T>): KeyBytes {
  const block = blockWithRoom();
  const start = block.used;
  // Full for now, since a getter or a `via` function may encode a key too.
  block.used = BLOCK_SIZE;
  const length = write(block.bytes, start, key) - start;
  if (start + length <= BLOCK_SIZE) {
    block.used = start + length;
    return new Uint8Array(block.buffer, start, length);
  }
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
