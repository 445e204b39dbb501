/**
 * Open addressing with linear probing. The number of slots is a power of two.
 * The low bits of a slot hold an entry's number plus one, and the bits above
 * repeat those of its hash. The sign bit says that a key whose search starts at
 * this slot is in the overflow.
 */

/** The most slots that a search looks at. */
const WINDOW = 32;

const SPILLED = 1 << 31;

/** The slot that a hash owns, or else a free one, or else -1. */
export function slotFor(
  slots: Int32Array,
  hashes: Int32Array,
  hash: number,
): number {
  const mask = slots.length - 1;
  const tagMask = ~(mask | SPILLED);
  for (let step = 0; step < WINDOW; step++) {
    const at = (hash + step) & mask;
    const slot = slots[at] as number;
    if (slot === 0) return at;
    const sameTag = ((slot ^ hash) & tagMask) === 0;
    if (sameTag && hashes[(slot & mask) - 1] === hash) return at;
  }
  return -1;
}

/** Gives an entry the slot for its hash, unless there is none or a live entry has it. */
export function claim(
  slots: Int32Array,
  hashes: Int32Array,
  keys: readonly unknown[],
  hash: number,
  entry: number,
): boolean {
  const at = slotFor(slots, hashes, hash);
  if (at < 0) return false;
  const mask = slots.length - 1;
  const slot = slots[at] as number;
  if (slot !== 0 && keys[(slot & mask) - 1] !== undefined) return false;
  slots[at] = (slot & SPILLED) | (hash & ~(mask | SPILLED)) | (entry + 1);
  return true;
}

export function markSpilled(slots: Int32Array, hash: number): void {
  const home = hash & (slots.length - 1);
  slots[home] = (slots[home] as number) | SPILLED;
}
