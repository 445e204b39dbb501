/** What `optimize: speed` adds to a hash table. */
import { pickEntry, pickKey } from "./cursor.js";
import { HashCursor } from "./hash-cursor.js";
import { codeOf, HashTable } from "./hash-table.js";
import {
  type Code,
  KEY,
  NO_ENTRIES,
  PAGE_BITS,
  PAGE_MASK,
  PagedEntries,
  REST,
  UNPACKED,
  VALUE,
} from "./entries.js";
import { SCAN } from "./slots.js";

/** Adds a field to half of a packed key. The result is negative unless every field is a small enough integer. */
export function packBits(before: number, value: number, bits: number): number {
  const shifted = (value | 0) + (1 << (bits - 1));
  return (value | 0) === value && shifted >>> bits === 0 && before >= 0
    ? (before << bits) | shifted
    : UNPACKED;
}

/** For a given `rest`, no two packed keys have the same code. */
export function codeOfPacked(first: number, rest: number): number {
  let code =
    Math.imul(first ^ Math.imul(rest, 0x2545f491), 0x9e3779b1) & 0x7fffffff;
  code = Math.imul(code ^ (code >>> 15), 0x85ebca6b) & 0x7fffffff;
  return codeOf(code ^ (code >>> 16));
}

/** Ends the search for a key that is not `owner`, the entry that has its code, if any does. */
export function findSpilled<K>(
  table: HashTable<K, unknown>,
  code: Code,
  key: K,
  owner: number,
): number {
  const entry =
    table.overflow && table.directory.hasSpilled?.(code) !== false
      ? table.findBy(code, key, table.ops.compare)
      : -1;
  if (owner >= 0 && table.directory === SCAN) table.limit = 0;
  table.missed = code;
  table.rest = UNPACKED;
  return entry;
}

/** The whole search for a packed key. It reads no stored key, and so saves a cache miss. */
export function findPacked<K>(
  table: HashTable<K, unknown>,
  first: number,
  rest: number,
  key: K,
): number {
  const { entries } = table;
  const code = codeOfPacked(first, rest);
  const owner = table.directory.owner(code, entries);
  if (owner >= 0 && entries.at(owner, REST) === rest) return owner;
  const entry = findSpilled(table, code, key, owner);
  table.rest = rest;
  return entry;
}

/** The `load` of hash tables, which serves a clone. It reads only the keys that collide. */
export function copyTable<K, V>(
  table: HashTable<K, V>,
  _: unknown,
  source?: HashTable<K, V>,
): boolean {
  if (!source?.size) return false;
  const { entries } = source;
  const all = entries.all.map((page) => (page as unknown[]).slice());
  table.entries = Object.assign(new PagedEntries(0), entries, { all });
  table.size = source.size;
  table.rebuild();
  return true;
}

/** Its own iterator, over one column. It steps within a page until the table changes. */
class ColumnIterator extends HashCursor<unknown, unknown> {
  page: unknown[] = NO_ENTRIES.all;
  offset = 0;
  #end = 0;
  #version = 0;
  readonly #column: number;

  constructor(table: HashTable<unknown, unknown>, column: number) {
    super(table);
    this.#column = column;
  }

  step(): boolean {
    const { width, version } = this.table;
    const offset = this.offset + width;
    if (
      offset >= this.#end ||
      version !== this.#version ||
      this.page[offset + KEY] === undefined
    )
      return this.#seek();
    this.entry++;
    this.offset = offset;
    return true;
  }

  next(): IteratorResult<unknown> {
    const done = !this.step();
    const value = done ? undefined : this.page[this.offset + this.#column];
    return { value, done } as IteratorResult<unknown>;
  }

  #seek(): boolean {
    this.#end = 0;
    if (!this.advance()) return false;
    const { entry } = this;
    const { entries, width, version } = this.table;
    this.page = entries.all[entry >> PAGE_BITS] as unknown[];
    this.offset = (entry & PAGE_MASK) * width;
    this.#end =
      Math.min(entries.length - (entry & ~PAGE_MASK), PAGE_MASK + 1) * width;
    this.#version = version;
    return true;
  }
}

/** A class of its own, so that `next` sees one kind of result. */
class EntryIterator extends ColumnIterator {
  override next(): IteratorResult<unknown> {
    const done = !this.step();
    const { page, offset } = this;
    const value = done ? undefined : [page[offset + KEY], page[offset + VALUE]];
    return { value, done } as IteratorResult<unknown>;
  }
}

export function iterateTable(table: object, pick: object): object | undefined {
  // A multiset's store has these ops too.
  if (!(table instanceof HashTable)) return undefined;
  if (pick === pickEntry) return new EntryIterator(table, KEY);
  return new ColumnIterator(table, pick === pickKey ? KEY : VALUE);
}
