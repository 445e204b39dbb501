/** The layer that finds entries without the engine's `Map`, in less time and memory. */
import type { Directory } from "./directory.js";
import { CODE, type Code, KEY, type EntryList } from "./entries.js";

/** The most slots that a search looks at. */
const WINDOW = 32;

const SPILLED = -0x8000_0000;

/**
 * Finds a hash table's entries by hash, through open addressing with linear
 * probing. Each hash owns at most one slot, near its home.
 *
 * The low bits of a slot hold an entry's number plus one, and the bits above
 * repeat those of its hash. The sign bit says that a key whose home is this slot
 * is in the table's overflow.
 */
export class Slots implements Directory {
  readonly limit: number;
  readonly slots: Int32Array;

  constructor(slots: Int32Array) {
    this.slots = slots;
    this.limit = slots.length >> 1;
  }

  owner(code: Code, entries: EntryList): number {
    const { slots } = this;
    const mask = slots.length - 1;
    const hash = code as number;
    for (let step = 0; step < WINDOW; step++) {
      const slot = slots[(hash + step) & mask] as number;
      if (slot === 0) break;
      const entry = (slot & mask) - 1;
      if (
        ((slot ^ hash) & ~(mask | SPILLED)) === 0 &&
        entries.at(entry, CODE) === hash
      )
        return entry;
    }
    return -1;
  }

  claim(code: Code, entry: number, entries: EntryList): boolean {
    const { slots } = this;
    const mask = slots.length - 1;
    const hash = code as number;
    const tag = hash & ~(mask | SPILLED);
    for (let step = 0; step < WINDOW; step++) {
      const at = (hash + step) & mask;
      const slot = slots[at] as number;
      if (slot !== 0) {
        const other = (slot & mask) - 1;
        if (
          (slot & ~(mask | SPILLED)) !== tag ||
          entries.at(other, CODE) !== hash
        )
          continue;
        if (entries.at(other, KEY) !== undefined) break;
      }
      slots[at] = (slot & SPILLED) | tag | (entry + 1);
      return true;
    }
    (slots[hash & mask] as number) |= SPILLED;
    return false;
  }

  hasSpilled(code: Code): boolean {
    const { slots } = this;
    return (slots[(code as number) & (slots.length - 1)] as number) < 0;
  }
}

/** The first few entries are looked through, which allocates nothing. No two may share a code. */
export const SCAN: Directory = {
  limit: 16,
  owner(code: Code, { all, length, width }: EntryList): number {
    const page = all[0] as unknown[];
    for (let entry = 0, at = 0; entry < length; entry++, at += width) {
      if (
        (page[at] as number) - (code as number) === 0 &&
        page[at + KEY] !== undefined
      )
        return entry;
    }
    return -1;
  },
  claim: () => true,
};

/** With room for `entries`, and half as many again. */
export function scanOrSlots(entries: number, before: number): Directory {
  if (before === 0) return SCAN;
  // Small tables grow in longer strides, since making them is most of their cost.
  let length = 256;
  while (length < 3 * entries) length *= length < 16_384 ? 4 : 2;
  return new Slots(new Int32Array(length));
}
