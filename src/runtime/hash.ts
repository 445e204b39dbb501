/**
 * Hashing. A hash starts as `SEED`, takes in each field through a `mix`
 * function, and ends in `finish`. In between it is a signed 32-bit integer.
 */

export const SEED = 0x2f693b49;

/** Takes in one 32-bit word. For a given `hash`, distinct words give distinct results. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Spreads every bit over the whole result, a uint32. */
export function finish(hash: number): number {
  const product = Math.imul(hash, 0x85ebca6b);
  return (product ^ (product >>> 16)) >>> 0;
}

/** Takes in a value that is `null`, `undefined` or absent. */
export function mixMissing(hash: number): number {
  return mix(hash, 0x5bd1e995);
}

/**
 * For text under a locale collation. Only the collator knows which strings are
 * equal, and it gives no key to hash, so the one sound hash ignores the text.
 */
export const mixNothing: (hash: number, text: string) => number = (hash) =>
  hash;
