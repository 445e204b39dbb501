import { BuiltInIterator, type Cursor } from "./cursor.js";
import type { HashTable } from "./hash-table.js";

/**
 * An entry's number in order of arrival. It keeps that when it moves, so a cursor can
 * find its place again however long it has slept, and the table need not remember its
 * cursors. `serials` has those of the entries that have moved, and of the one after them.
 */
export function serialAt(serials: readonly number[], entry: number): number {
  const known = Math.min(entry, serials.length - 1);
  return (serials[known] as number) + entry - known;
}

export const UNMOVED: readonly number[] = [0];

/** Visits entries in insertion order, those added meanwhile included, as `Map` does. */
export class HashCursor<K, V> extends BuiltInIterator implements Cursor<K, V> {
  entry = -1;
  declare readonly table: HashTable<K, V>;
  /** Undefined at the end. */
  #serials: readonly number[] | undefined;

  constructor(table: HashTable<K, V>) {
    super();
    this.table = table;
    this.#serials = table.serials;
  }

  get key(): K {
    return this.table.keyAt(this.entry);
  }

  get value(): V {
    return this.table.valueAt(this.entry);
  }

  advance(): boolean {
    if (!this.#serials) return false;
    const { table } = this;
    const { entries, serials } = table;
    let entry = this.entry + 1;
    if (serials !== this.#serials) {
      const serial = serialAt(this.#serials, entry);
      entry = serials.findIndex((each) => each >= serial);
    }
    while (entry < entries.length && table.keyAt(entry) === undefined) entry++;
    this.entry = entry;
    this.#serials = entry < entries.length ? serials : undefined;
    return entry < entries.length;
  }
}
