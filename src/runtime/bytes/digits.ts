/** Byte keys of numbers that are written out in text. */
import { ZERO } from "../text/digits.js";

/**
 * Writes the digits from `start` to `end`, which have no leading zero, after their
 * count: a `9` for each nine of them, then how many are left over.
 */
export function writeDigits(
  bytes: Uint8Array,
  at: number,
  text: string,
  start: number,
  end: number,
): number {
  let count = end - start;
  for (; count >= 9; count -= 9) bytes[at++] = ZERO + 9;
  bytes[at++] = ZERO + count;
  for (let i = start; i < end; i++) bytes[at++] = text.charCodeAt(i);
  return at;
}
