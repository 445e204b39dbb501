import { BuiltInIterator, type Cursor } from "./cursor.js";
import type { HashTable } from "./hash-table.js";
import { KEY, VALUE } from "./pages.js";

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

/** The numbering of a table whose entries have never moved. */
const UNMOVED = /* @__PURE__ */ new Serials([], 0);

/**
 * Visits entries in insertion order, those added meanwhile included, as `Map`
 * does. It is also the iterator over one of their columns.
 */
export class HashCursor<K, V> extends BuiltInIterator implements Cursor<K, V> {
  entry = -1;
  readonly #column: number;
  protected offset = 0;
  protected table: HashTable<K, V> | undefined;
  #serials: Serials;

  constructor(table: HashTable<K, V>, column: number) {
    super();
    this.#column = column;
    this.table = table;
    this.#serials = table.serials ??= UNMOVED;
  }

  get key(): K {
    return this.table?.keyAt(this.entry) as K;
  }

  get value(): V {
    return this.table?.valueAt(this.entry) as V;
  }

  advance(): boolean {
    return this.step() !== undefined;
  }

  next(): IteratorResult<unknown> {
    const page = this.step();
    return {
      value: page?.[this.offset + this.#column],
      done: page === undefined,
    } as IteratorResult<unknown>;
  }

  /** Moves to the next entry, and gives its page. */
  protected step(): unknown[] | undefined {
    const { table } = this;
    if (table === undefined) return undefined;
    const { entries, serials } = table;
    let entry = this.entry + 1;
    if (serials !== this.#serials)
      entry = this.#findPlace(serials as Serials, entry);
    for (; entry < entries.length; entry++) {
      const page = entries.page(entry);
      const offset = entries.offset(entry);
      if (page[offset + KEY] === undefined) continue;
      this.entry = entry;
      this.offset = offset;
      return page;
    }
    this.table = undefined;
    return undefined;
  }

  #findPlace(serials: Serials, entry: number): number {
    const serial = this.#serials.of(entry);
    this.#serials = serials;
    return serials.entryFrom(serial);
  }
}

/** A class of its own, so that the engine can see through each pair, and need not make it. */
export class HashEntries<K, V> extends HashCursor<K, V> {
  override next(): IteratorResult<unknown> {
    const page = this.step();
    const { offset } = this;
    const value = page && [page[offset + KEY], page[offset + VALUE]];
    return { value, done: page === undefined } as IteratorResult<unknown>;
  }
}
