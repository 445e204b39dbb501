import { encode, type KeyBytes } from "./writer.js";

/** The keys from `gte` up to, but not including, `lt`. */
export interface ByteRange {
  readonly gte: KeyBytes;
  readonly lt: KeyBytes;
}

/** The bounds of the keys whose first `length` terms are those of `prefix`. */
export function rangeOf<T>(
  prefix: T,
  length: number,
  write: (bytes: Uint8Array, at: number, prefix: T, length: number) => number,
): ByteRange {
  // No key is empty, starts with two 0xFF bytes or has a first term of nothing but 0xFF.
  if (length === 0)
    return { gte: Uint8Array.of(0), lt: Uint8Array.of(0xff, 0xff) };
  const gte = encode(prefix, (bytes, at) => write(bytes, at, prefix, length));
  let last = gte.length - 1;
  while (gte[last] === 0xff) last--;
  const lt = gte.slice(0, last + 1);
  lt[last] = (gte[last] as number) + 1;
  return { gte, lt };
}
