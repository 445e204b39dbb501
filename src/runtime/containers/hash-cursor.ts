import type { Cursor } from "./cursor.js";
import type { HashTable } from "./hash-table.js";

/**
 * Numbers a table's entries in order of arrival. An entry keeps its serial
 * number when it moves, so a cursor can find its place again however long it has
 * slept, and the table need not remember its cursors.
 */
export class Serials {
  /** The numbers of the entries that have moved. Later entries follow on from `#next`. */
  readonly #moved: readonly number[];
  readonly #next: number;

  constructor(moved: readonly number[], next: number) {
    this.#moved = moved;
    this.#next = next;
  }

  of(entry: number): number {
    const moved = this.#moved;
    if (entry < moved.length) return moved[entry] as number;
    return this.#next + entry - moved.length;
  }

  /** The numbering once only `kept` are left of `count` entries. */
  after(count: number, kept: readonly number[]): Serials {
    return new Serials(
      kept.map((entry) => this.of(entry)),
      this.of(count),
    );
  }

  /** The first entry whose number is at least `serial`. */
  entryFrom(serial: number): number {
    let low = 0;
    for (let high = this.#moved.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.of(middle) < serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Visits entries in insertion order, those added meanwhile included, as `Map` does. */
export class HashCursor<K, V> implements Cursor<K, V> {
  key = undefined as K;
  value = undefined as V;
  entry = -1;
  #table: HashTable<K, V> | undefined;
  #serials: Serials;

  constructor(table: HashTable<K, V>) {
    this.#table = table;
    this.#serials = table.serials ??= new Serials([], 0);
  }

  advance(): boolean {
    const table = this.#table;
    if (!table) return false;
    const { entries, serials = this.#serials } = table;
    let entry = this.entry + 1;
    if (serials !== this.#serials) {
      entry = serials.entryFrom(this.#serials.of(entry));
      this.#serials = serials;
    }
    while (entry < entries.length && entries.key(entry) === undefined) entry++;
    if (entry >= entries.length) {
      this.#table = undefined;
      this.key = undefined as K;
      this.value = undefined as V;
      return false;
    }
    this.entry = entry;
    this.key = table.keyAt(entry);
    this.value = table.valueAt(entry);
    return true;
  }
}
