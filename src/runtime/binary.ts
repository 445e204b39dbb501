/** Byte arrays: unsigned and lexicographic. */
import type { Sign } from "./compare.js";
import { mix } from "./hash.js";
import { compareInt } from "./number.js";

export function compareBytes(a: Uint8Array, b: Uint8Array): Sign {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a[i] !== b[i]) return (a[i] as number) < (b[i] as number) ? -1 : 1;
  }
  return compareInt(a.length, b.length);
}

export function compareBytesShortlex(a: Uint8Array, b: Uint8Array): Sign {
  return compareInt(a.length, b.length) || compareBytes(a, b);
}

export function equalsBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && compareBytes(a, b) === 0;
}

export function mixBytes(hash: number, value: Uint8Array): number {
  let word = 0;
  for (let i = 0; i < value.length; i++) {
    word = (word << 8) | (value[i] as number);
    if ((i & 3) === 3) hash = mix(hash, word);
  }
  return mix(mix(hash, word), value.length);
}
