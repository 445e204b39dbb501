import type { Compare, Sign } from "../compare.js";
import { type Directory, NativeDirectory, VACANT } from "./directory.js";
import { changedKey, checkVersion } from "./errors.js";
import { HashCursor, serialAt, UNMOVED } from "./hash-cursor.js";
import { searchBy, type TreeOps } from "./ops.js";
import {
  CODE,
  type Code,
  KEY,
  EntryList,
  NO_ENTRIES,
  REST,
  VALUE,
} from "./entries.js";
import { type Overflow, SortedArray } from "./sorted-array.js";
import type { StoreOps, UniqueStore } from "./store.js";

/** What generated code tells a hash table about a key type. */
export interface HashOps<K> extends StoreOps {
  readonly compare: Compare<K>;
  /** Whether records have fields outside the key. */
  readonly hasPayload?: boolean;
  /** Checks the key too. */
  readonly code: (key: K) => Code;
  /** The layer that gives a key's entry, or -1, in code of its own. */
  readonly find?: (table: HashTable<K, unknown>, key: K) => number;
  /** Whether `find` tries `findPacked`. */
  readonly packs?: boolean;
  /** Makes a directory for so many entries, where the table had `before`. By default, a `NativeDirectory`. */
  readonly directory?:
    ((entries: number, before: number) => Directory) | undefined;
  /** In its place, where the code is a string: `textDirectory`. */
  readonly text?: (() => Directory) | undefined;
  /** The layer for long lists: `PagedEntries`. */
  readonly Entries?: (new (width: number) => EntryList) | undefined;
  /** The layer that keeps writes quick however many keys collide: `Tree`. */
  readonly Overflow?: new <T>(ops: TreeOps<T>, hasValues: true) => Overflow<T>;
}

/** 31 bits, which every engine holds without allocating. */
export function codeOf(hash: number): number {
  return (hash << 1) >> 1;
}

/**
 * Entries lie in insertion order, with holes where they were deleted. A key that
 * is not in the directory, because its code is taken or there is no room, goes to
 * an ordered overflow. So keys that collide cost O(log n) comparisons each.
 */
export class HashTable<K, V> implements UniqueStore<K, V> {
  declare readonly ops: HashOps<K>;
  declare readonly width: number;
  size = 0;
  entries: EntryList = NO_ENTRIES;
  directory: Directory = VACANT;
  /** The most entries, deleted ones included, before it is rebuilt. */
  limit = 0;
  overflow: Overflow<K> | undefined;
  /** See `serialAt`. */
  serials: readonly number[] = UNMOVED;
  /** The code of the key that was last found missing, and its `REST`. */
  missed: Code = 0;
  rest = 0;
  /** Changes whenever a key comes or goes. */
  version = 0;

  constructor(ops: HashOps<K>, hasValues: boolean) {
    this.ops = ops;
    this.width = ops.packs ? 4 : hasValues ? 3 : 2;
  }

  /** The entry that equals a probe, or -1. */
  findBy<P>(code: Code, probe: P, compare: (key: K, probe: P) => Sign): number {
    const { overflow } = this;
    const entry = this.directory.owner(code, this.entries);
    const owner = this.keyAt(entry);
    if (owner !== undefined && compare(owner, probe) === 0) return entry;
    const index = overflow ? this.#seek(overflow, probe, compare) : -1;
    this.missed = code;
    return index < 0 ? -1 : (overflow as Overflow<K>).valueAt(index);
  }

  #seek<P>(
    overflow: Overflow<K>,
    probe: P,
    compare = this.ops.compare as unknown as (key: K, probe: P) => Sign,
  ): number {
    const { version } = this;
    const index = overflow.seek(probe, 0, { search: searchBy(compare) });
    checkVersion(this, version);
    return index;
  }

  find(key: K): number {
    const { ops, version } = this;
    const entry = ops.find
      ? ops.find(this, key)
      : this.findBy(ops.code(key), key, ops.compare);
    checkVersion(this, version);
    return entry;
  }

  place(key: K): number {
    return this.find(key);
  }

  /** Undefined for -1 and for a hole. */
  keyAt(entry: number): K {
    return (entry < 0 ? undefined : this.entries.at(entry, KEY)) as K;
  }

  valueAt(entry: number): V {
    const isThere = entry >= 0 && this.width > VALUE;
    return (isThere ? this.entries.at(entry, VALUE) : undefined) as V;
  }

  setValueAt(entry: number, value: V): void {
    this.entries.set(entry, VALUE, value);
  }

  insertAt(_position: number, key: K, value: V): void {
    const { missed: code, rest } = this;
    if (this.entries.length >= this.limit) this.rebuild();
    const { entries } = this;
    if (!this.directory.claim(code, entries.length, entries))
      this.overflow = this.#spill(this.overflow, key, entries.length);
    entries.push(code, key, value, rest);
    this.size++;
    this.version++;
  }

  removeAt(entry: number): void {
    const { entries } = this;
    if (entries.length > 8 * this.size + 64) {
      this.rebuild((_, each) => each === entry);
      return;
    }
    const index = this.spilledAt(entry);
    if (index >= 0) this.overflow?.removeAt(index);
    this.directory.release?.(entry, entries);
    for (let at = KEY; at <= REST; at++) entries.set(entry, at, undefined);
    this.size--;
    this.version++;
  }

  /** The entry's index in the overflow, or -1. */
  spilledAt(entry: number): number {
    const { overflow, entries } = this;
    const code = entries.at(entry, CODE) as Code;
    if (!overflow || this.directory.owner(code, entries) === entry) return -1;
    const index = this.#seek(overflow, this.keyAt(entry));
    if (index < 0) throw changedKey(this.keyAt(entry));
    return index;
  }

  deleteWhere(test: (key: K, value: V) => boolean): number {
    const passed: number[] = [];
    for (const all = this.cursor(); all.advance();) {
      const serial = serialAt(this.serials, all.entry);
      if (test(all.key, all.value)) passed.push(serial);
    }
    const { size } = this;
    let next = 0;
    if (passed.length > 0) {
      this.rebuild((serial) => {
        while ((passed[next] as number) < serial) next++;
        return passed[next] === serial;
      });
    }
    return size - this.size;
  }

  clear(): void {
    this.rebuild(() => true);
  }

  cursor(): HashCursor<K, V> {
    return new HashCursor(this);
  }

  validate(): void {
    this.overflow?.validate();
    for (const all = this.cursor(); all.advance();) {
      const { key, entry } = all;
      const hasMoved = this.ops.code(key) !== this.entries.at(entry, CODE);
      if (hasMoved || this.find(key) !== entry) throw changedKey(key);
    }
  }

  #spill(
    overflow: Overflow<K> | undefined,
    key: K,
    entry: number,
  ): Overflow<K> {
    const { compare, Overflow: Kind = SortedArray } = this.ops;
    overflow ??= new Kind({ compare } as TreeOps<K>, true);
    const index = this.#seek(overflow, key);
    // Only a key that was changed after insertion can have an equal there.
    overflow.insertAt(index < 0 ? index : ~index, key, entry);
    return overflow;
  }

  /** Closes the holes, drops some entries, and resizes to suit what is left. */
  rebuild(isDropped?: (serial: number, entry: number) => boolean): void {
    const { entries: old, serials: oldSerials } = this;
    const {
      Entries: List = EntryList,
      directory: numeric,
      text: make = numeric,
    } = this.ops;
    let entries = old === NO_ENTRIES ? new List(this.width) : old;
    let serials = oldSerials;
    if (isDropped ?? this.size < old.length) {
      entries = new List(this.width);
      const kept = [];
      for (let entry = 0; entry < old.length; entry++) {
        const key = this.keyAt(entry);
        const serial = serialAt(oldSerials, entry);
        if (key === undefined || isDropped?.(serial, entry)) continue;
        entries.push(
          old.at(entry, CODE) as Code,
          key,
          this.valueAt(entry),
          old.at(entry, REST),
        );
        kept.push(serial);
      }
      kept.push(serialAt(oldSerials, old.length));
      serials = kept;
    }
    const directory =
      make?.(entries.length, old.length) ?? new NativeDirectory();
    let overflow: Overflow<K> | undefined;
    for (let entry = 0; entry < entries.length; entry++) {
      if (!directory.claim(entries.at(entry, CODE) as Code, entry, entries))
        overflow = this.#spill(overflow, entries.at(entry, KEY) as K, entry);
    }
    this.size = entries.length;
    this.entries = entries;
    this.directory = directory;
    this.limit = directory.limit;
    this.overflow = overflow;
    this.serials = serials;
    this.version++;
  }
}

/** Stores another key that is equal to the entry's. */
export function replaceKey<K>(
  table: HashTable<K, unknown>,
  entry: number,
  key: K,
): void {
  const index = table.spilledAt(entry);
  if (index >= 0) table.overflow?.setKeyAt(index, key);
  table.entries.set(entry, KEY, key);
  table.version++;
}
