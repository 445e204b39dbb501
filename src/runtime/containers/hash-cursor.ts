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
  protected page: unknown[];
  protected offset = 0;
  /** Where the page's entries end. Like the page, it holds for one version of the table. */
  #end = 0;
  #version = 0;
  readonly #column: number;
  readonly #table: HashTable<K, V>;
  /** Undefined at the end. */
  #serials: Serials | undefined;

  constructor(table: HashTable<K, V>, column: number) {
    super();
    this.#column = column;
    this.#table = table;
    this.page = table.entries.page(0);
    this.#serials = table.serials ??= UNMOVED;
  }

  get key(): K {
    return this.page[this.offset + KEY] as K;
  }

  get value(): V {
    return this.#table.valueAt(this.entry);
  }

  advance(): boolean {
    const table = this.#table;
    const offset = this.offset + table.width;
    if (
      offset >= this.#end ||
      table.version !== this.#version ||
      this.page[offset + KEY] === undefined
    )
      return this.#seek();
    this.entry++;
    this.offset = offset;
    return true;
  }

  next(): IteratorResult<unknown> {
    const done = !this.advance();
    const value = done ? undefined : this.page[this.offset + this.#column];
    return { value, done } as IteratorResult<unknown>;
  }

  /** Moves on from another page, from before a hole, or after a change. */
  #seek(): boolean {
    if (this.#serials === undefined) return false;
    const { entries, serials, version } = this.#table;
    let entry = this.entry + 1;
    if (serials !== this.#serials)
      entry = (serials as Serials).entryFrom(this.#serials.of(entry));
    while (entry < entries.length && entries.key(entry) === undefined) entry++;
    if (entry >= entries.length) {
      this.#serials = undefined;
      this.#end = 0;
      return false;
    }
    this.#serials = serials;
    this.#version = version;
    this.entry = entry;
    this.page = entries.page(entry);
    this.offset = entries.offset(entry);
    this.#end = entries.end(entry);
    return true;
  }
}

/** A class of its own, so that `next` sees one kind of result. */
export class HashEntries<K, V> extends HashCursor<K, V> {
  override next(): IteratorResult<unknown> {
    const done = !this.advance();
    const { page, offset } = this;
    const value = done ? undefined : [page[offset + KEY], page[offset + VALUE]];
    return { value, done } as IteratorResult<unknown>;
  }
}
