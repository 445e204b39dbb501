import type { Compare, Sign } from "../compare.js";
import { entriesWhere, type Cursor } from "./cursor.js";
import { changedKey, changedWhileReading } from "./errors.js";
import { HashCursor, type Serials } from "./hash-cursor.js";
import { AFTER, finderBy } from "./ops.js";
import { Pages } from "./pages.js";
import { Slots } from "./slots.js";
import type { UniqueStore } from "./store.js";
import { Tree } from "./tree.js";

/** What generated code tells a hash table about a key type. */
export interface HashOps<K> {
  readonly compare: Compare<K>;
  readonly hash: (key: K) => number;
  /** Whether records have fields outside the key. */
  readonly hasPayload: boolean;
  /** Whether `find` packs keys of small integers into one number. */
  readonly packs?: boolean;
  /** The key's entry, or -1. */
  readonly find: (table: HashTable<K, unknown>, key: K) => number;
}

type Overflow<K> = Tree<K, number> | undefined;

/** A table with no more room than this is not worth shrinking. */
const SMALL = 128;

/**
 * Entries lie in insertion order, with holes where they were deleted. A key that
 * gets no slot, because its hash is taken or its neighbourhood is full, goes to
 * an ordered overflow. So keys that collide cost O(log n) each.
 */
export class HashTable<K, V> implements UniqueStore<K, V> {
  readonly ops: HashOps<K>;
  size = 0;
  entries: Pages<K, V>;
  slots: Slots = new Slots(0);
  overflow: Overflow<K> = undefined;
  /** Made by the first cursor, and replaced whenever entries move. */
  serials: Serials | undefined = undefined;
  /** The hash and the packed form of the key that was last found missing. */
  missed = 0;
  missedPacked: number = NaN;
  /** Changes whenever a key comes or goes. */
  version = 0;

  constructor(ops: HashOps<K>, hasValues: boolean) {
    this.ops = ops;
    this.entries = new Pages(hasValues);
  }

  /** The entry's key, unless it is -1 or a hole. */
  liveKey(entry: number): K | undefined {
    return entry < 0 ? undefined : this.entries.key(entry);
  }

  /** Ends the search for a key that is not the owner of its hash. */
  findSpilled(hash: number, key: K, packed: number = NaN): number {
    const overflow = this.overflowFor(hash);
    const entry = overflow ? entryIn(overflow, key) : -1;
    this.missed = hash;
    this.missedPacked = packed;
    return entry;
  }

  /** As `findSpilled`, for a key that is given as its fields. Gives its value. */
  getSpilled<F>(
    fields: F,
    compare: (key: K, fields: F) => Sign,
  ): V | undefined {
    const { overflow } = this;
    const index = overflow ? overflow.seek(fields, 0, finderBy(compare)) : -1;
    if (!overflow || index < 0) return undefined;
    return this.valueAt(overflow.valueAt(index));
  }

  /** The overflow, if it may hold a key with this hash. */
  overflowFor(hash: number): Overflow<K> {
    return this.slots.hasSpilled(hash) ? this.overflow : undefined;
  }

  find(key: K): number {
    const { version } = this;
    const entry = this.ops.find(this, key);
    if (version !== this.version) throw changedWhileReading();
    return entry;
  }

  place(key: K): number {
    return this.find(key);
  }

  keyAt(entry: number): K {
    return this.entries.key(entry) as K;
  }

  valueAt(entry: number): V {
    return this.entries.value(entry);
  }

  setValueAt(entry: number, value: V): void {
    this.entries.set(entry, this.keyAt(entry), value);
  }

  /** Stores another key that is equal to the entry's. */
  setKeyAt(entry: number, key: K): void {
    const overflow = this.#overflowAt(entry);
    if (overflow) {
      const index = this.#indexIn(overflow, entry);
      overflow.leaf.setKey(index, key);
    }
    this.entries.set(entry, key, this.valueAt(entry));
    this.version++;
  }

  insertAt(_position: number, key: K, value: V): void {
    const { missed: hash, missedPacked: packed } = this;
    if (this.entries.length === this.slots.hashes.length) this.#rebuild([]);
    const { entries } = this;
    if (!this.slots.claim(hash, entries.length, entries)) {
      this.overflow = this.#spill(this.overflow, key, entries.length);
    }
    if (this.slots.packed) this.slots.packed[entries.length] = packed;
    entries.push(key, value);
    this.size++;
    this.version++;
  }

  removeAt(entry: number): void {
    const capacity = this.slots.hashes.length;
    if (this.size <= capacity >> 4 && capacity > SMALL) {
      this.#rebuild([entry]);
      return;
    }
    const overflow = this.#overflowAt(entry);
    overflow?.removeAt(this.#indexIn(overflow, entry));
    this.entries.set(entry, undefined, undefined);
    this.size--;
    this.version++;
  }

  deleteWhere(test: (key: K, value: V) => boolean): number {
    const { version } = this;
    const cursor = new HashCursor(this);
    let dropped: number[] = [];
    const found = entriesWhere(cursor, (key, value) => {
      const passes = test(key, value);
      if (passes) dropped.push(cursor.entry);
      return passes;
    });
    if (version !== this.version) dropped = found.map(([k]) => this.find(k));
    const { size } = this;
    if (dropped.length > 0) this.#rebuild(dropped);
    return size - this.size;
  }

  clear(): void {
    this.serials = this.serials?.after(this.entries.length, []);
    this.#adopt(new Pages(this.entries.hasValues), new Slots(0), undefined);
  }

  cursor(): Cursor<K, V> {
    return new HashCursor(this);
  }

  validate(): void {
    const live = this.#liveEntries([]);
    for (const entry of live) {
      const hash = this.ops.hash(this.keyAt(entry)) | 0;
      if (hash !== this.slots.hashes[entry])
        throw changedKey(this.keyAt(entry));
    }
    this.overflow?.validate();
    for (const entry of live) {
      const found = this.find(this.keyAt(entry));
      if (found === entry) continue;
      const suspects = found < 0 ? [entry] : [entry, found];
      throw changedKey(...suspects.map((each) => this.keyAt(each)));
    }
  }

  /** The overflow, if the entry is in it. */
  #overflowAt(entry: number): Overflow<K> {
    const hash = this.slots.hashes[entry] as number;
    const overflow = this.overflowFor(hash);
    return overflow && this.slots.owner(hash) !== entry ? overflow : undefined;
  }

  #indexIn(overflow: Tree<K, number>, entry: number): number {
    const { version } = this;
    const index = overflow.find(this.keyAt(entry));
    if (version !== this.version) throw changedWhileReading();
    if (index < 0) throw changedKey(this.keyAt(entry));
    return index;
  }

  #spill(overflow: Overflow<K>, key: K, entry: number): Tree<K, number> {
    const { version } = this;
    const { compare } = this.ops;
    overflow ??= new Tree({ ...finderBy(compare), compare }, true);
    const gap = overflow.place(key, AFTER);
    if (version !== this.version) throw changedWhileReading();
    overflow.insertAt(gap, key, entry);
    return overflow;
  }

  #liveEntries(except: readonly number[]): number[] {
    const dropped = new Uint8Array(this.entries.length);
    for (const entry of except) dropped[entry] = 1;
    const live: number[] = [];
    for (let entry = 0; entry < this.entries.length; entry++) {
      if (this.liveKey(entry) !== undefined && dropped[entry] === 0)
        live.push(entry);
    }
    return live;
  }

  /** Closes the holes, drops the given entries, and resizes to suit what is left. */
  #rebuild(dropped: readonly number[]): void {
    const { hashes, packed } = this.slots;
    let { entries } = this;
    let kept: number[] | undefined;
    if (dropped.length > 0 || this.size < entries.length) {
      kept = this.#liveEntries(dropped);
      entries = new Pages(entries.hasValues);
      for (const entry of kept)
        entries.push(this.keyAt(entry), this.valueAt(entry));
    }
    const slots = new Slots(entries.length, this.ops.packs);
    let overflow: Overflow<K>;
    for (let entry = 0; entry < entries.length; entry++) {
      const old = kept ? (kept[entry] as number) : entry;
      if (slots.packed)
        slots.packed[entry] = packed ? (packed[old] as number) : NaN;
      if (slots.claim(hashes[old] as number, entry, entries)) continue;
      overflow = this.#spill(overflow, entries.key(entry) as K, entry);
    }
    if (kept) this.serials = this.serials?.after(this.entries.length, kept);
    this.#adopt(entries, slots, overflow);
  }

  #adopt(entries: Pages<K, V>, slots: Slots, overflow: Overflow<K>): void {
    this.size = entries.length;
    this.entries = entries;
    this.slots = slots;
    this.overflow = overflow;
    this.version++;
  }
}

/** Apart, so that the compiled probe does not depend on the layout of trees, which are rare. */
function entryIn<K>(overflow: Tree<K, number>, key: K): number {
  const index = overflow.find(key);
  return index < 0 ? -1 : overflow.valueAt(index);
}
