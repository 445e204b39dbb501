import type { Pages } from "./pages.js";

/** The most slots that a search looks at. */
const WINDOW = 32;

/** With up to this many slots, a table's keys stay in the processor's cache. */
const CACHED = 4096;

const SPILLED = -0x8000_0000;

/**
 * Finds a hash table's entries by hash, through open addressing with linear
 * probing. Each hash owns at most one slot, near its home.
 *
 * The low bits of a slot hold an entry's number plus one, and the bits above
 * repeat those of its hash. The sign bit says that a key whose home is this slot
 * is in the table's overflow.
 */
export class Slots {
  /** Each entry's hash. Its length is the most entries that there can be. */
  readonly hashes: Int32Array;
  /** Each entry's packed key or NaN, in a large table of keys that can be packed. */
  readonly packed: Float64Array | undefined;
  readonly #slots: Int32Array;

  /** With room for `entries`, and half as many again. */
  constructor(entries: number, packs = false) {
    // Small tables grow in longer strides, since making them is most of their cost.
    let length = 16;
    while (length < 3 * entries) length *= length < 1024 ? 4 : 2;
    this.#slots = new Int32Array(length);
    this.hashes = new Int32Array(length === 16 ? 12 : length / 2);
    this.packed =
      packs && length > CACHED ? new Float64Array(length / 2) : undefined;
  }

  /** True only if the entry's key is the packed one. Saves the cache miss of reading it. */
  matches(entry: number, packed: number): boolean {
    return this.packed !== undefined && this.packed[entry] === packed;
  }

  /** The entry that owns a hash, or -1. It may have been deleted. */
  owner(hash: number): number {
    const slots = this.#slots;
    const at = this.#find(hash);
    return at < 0 ? -1 : ((slots[at] as number) & (slots.length - 1)) - 1;
  }

  /** Gives an entry the slot for its hash, unless there is none or a live entry has it. */
  claim(
    hash: number,
    entry: number,
    entries: Pages<unknown, unknown>,
  ): boolean {
    const slots = this.#slots;
    const mask = slots.length - 1;
    const at = this.#find(hash);
    const slot = at < 0 ? 0 : (slots[at] as number);
    this.hashes[entry] = hash;
    if (
      at < 0 ||
      (slot !== 0 && entries.key((slot & mask) - 1) !== undefined)
    ) {
      slots[hash & mask] = (slots[hash & mask] as number) | SPILLED;
      return false;
    }
    slots[at] = (slot & SPILLED) | (hash & ~(mask | SPILLED)) | (entry + 1);
    return true;
  }

  /** Whether an entry with this hash may have failed to claim a slot. */
  hasSpilled(hash: number): boolean {
    const slots = this.#slots;
    return (slots[hash & (slots.length - 1)] as number) < 0;
  }

  /** The slot that a hash owns, or else a free one, or else -1. */
  #find(hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    const tagMask = ~(mask | SPILLED);
    for (let step = 0; step < WINDOW; step++) {
      const at = (hash + step) & mask;
      const slot = slots[at] as number;
      if (slot === 0) return at;
      const sameTag = ((slot ^ hash) & tagMask) === 0;
      if (sameTag && this.hashes[(slot & mask) - 1] === hash) return at;
    }
    return -1;
  }
}
