import type { Compare, Sign } from "../compare.js";
import { entriesWhere, type Cursor } from "./cursor.js";
import { changedKey, changedWhileReading } from "./errors.js";
import { HashCursor, Serials } from "./hash-cursor.js";
import { AFTER, finderBy } from "./ops.js";
import { claim, markSpilled, slotFor } from "./slots.js";
import { emptyArray, type UniqueStore } from "./store.js";
import { Tree } from "./tree.js";

/** What generated code tells a hash table about a key type. */
export interface HashOps<K> {
  readonly compare: Compare<K>;
  readonly hash: (key: K) => number;
  /** Whether records have fields outside the key. */
  readonly hasPayload: boolean;
  /** The key's entry, or -1. */
  readonly find: (table: HashTable<K, unknown>, key: K) => number;
}

const LEAST_CAPACITY = 8;

/**
 * Entries lie in insertion order, with holes where they were deleted. `slots`
 * indexes them by hash.
 *
 * Each hash owns at most one slot, near its home. A key that finds its hash
 * taken, or no free slot, goes to an ordered overflow. So keys that collide cost
 * O(log n), and the probe never has to read a key.
 */
export class HashTable<K, V> implements UniqueStore<K, V> {
  readonly ops: HashOps<K>;
  size = 0;
  keys = emptyArray<K | undefined>();
  /** Absent in a set. */
  values: (V | undefined)[] | undefined;
  /** Its length is the table's capacity: half the number of slots. */
  hashes = new Int32Array(LEAST_CAPACITY);
  slots = new Int32Array(2 * LEAST_CAPACITY);
  overflow: Tree<K, number> | undefined = undefined;
  /** Made by the first cursor, and replaced whenever entries move. */
  serials: Serials | undefined = undefined;
  /** The hash of the key that was last found missing. */
  missed = 0;
  version = 0;

  constructor(ops: HashOps<K>, hasValues: boolean) {
    this.ops = ops;
    this.values = hasValues ? emptyArray() : undefined;
  }

  /** The entry's key, unless it is -1 or a hole. */
  liveKey(entry: number): K | undefined {
    return entry < 0 ? undefined : this.keys[entry];
  }

  /** The entry that owns a hash, or -1. It may be a hole. */
  owner(hash: number): number {
    const { slots } = this;
    const at = slotFor(slots, this.hashes, hash);
    return at < 0 ? -1 : ((slots[at] as number) & (slots.length - 1)) - 1;
  }

  /** Ends the search for a key that is not the owner of its hash. */
  findSpilled(hash: number, key: K): number {
    const overflow = this.overflowFor(hash);
    const index = overflow ? overflow.find(key) : -1;
    this.missed = hash;
    return overflow && index >= 0 ? overflow.valueAt(index) : -1;
  }

  /** As `findSpilled`, for a key that is given as its fields. Gives its value. */
  getSpilled<F>(
    fields: F,
    compare: (key: K, fields: F) => Sign,
  ): V | undefined {
    const { overflow } = this;
    const index = overflow ? overflow.seek(fields, 0, finderBy(compare)) : -1;
    return overflow && index >= 0
      ? this.valueAt(overflow.valueAt(index))
      : undefined;
  }

  /** The overflow, if it may hold a key with this hash. */
  overflowFor(hash: number): Tree<K, number> | undefined {
    const home = this.slots[hash & (this.slots.length - 1)] as number;
    return home < 0 ? this.overflow : undefined;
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
    return this.keys[entry] as K;
  }

  valueAt(entry: number): V {
    return this.values?.[entry] as V;
  }

  setValueAt(entry: number, value: V): void {
    (this.values as V[])[entry] = value;
  }

  /** Stores another key that is equal to the entry's. */
  setKeyAt(entry: number, key: K): void {
    const overflow = this.#overflowAt(entry);
    if (overflow) {
      const index = this.#indexIn(overflow, entry);
      overflow.leaf.setKey(index, key);
    }
    this.keys[entry] = key;
    this.version++;
  }

  insertAt(_position: number, key: K, value: V): void {
    const hash = this.missed;
    if (this.keys.length === this.hashes.length) this.#rebuild([]);
    const { keys, slots, hashes } = this;
    const entry = keys.length;
    if (!claim(slots, hashes, keys, hash, entry)) {
      this.overflow = this.#spill(this.overflow, key, entry);
      markSpilled(slots, hash);
    }
    hashes[entry] = hash;
    keys.push(key);
    this.values?.push(value);
    this.size++;
    this.version++;
  }

  removeAt(entry: number): void {
    const capacity = this.hashes.length;
    if (this.size <= capacity >> 3 && capacity > 8 * LEAST_CAPACITY) {
      this.#rebuild([entry]);
      return;
    }
    const overflow = this.#overflowAt(entry);
    overflow?.removeAt(this.#indexIn(overflow, entry));
    this.keys[entry] = undefined;
    if (this.values) this.values[entry] = undefined;
    this.size--;
    this.version++;
  }

  deleteWhere(test: (key: K, value: V) => boolean): number {
    const { version } = this;
    const cursor = new HashCursor(this);
    let entries: number[] = [];
    const found = entriesWhere(cursor, (key, value) => {
      const passes = test(key, value);
      if (passes) entries.push(cursor.entry);
      return passes;
    });
    if (version !== this.version) entries = found.map(([k]) => this.find(k));
    const { size } = this;
    if (entries.length > 0) this.#rebuild(entries.filter((at) => at >= 0));
    return size - this.size;
  }

  clear(): void {
    this.serials = this.serials?.after(this.keys.length, []);
    this.size = 0;
    this.keys = emptyArray();
    this.values &&= emptyArray();
    this.hashes = new Int32Array(LEAST_CAPACITY);
    this.slots = new Int32Array(2 * LEAST_CAPACITY);
    this.overflow = undefined;
    this.version++;
  }

  cursor(): Cursor<K, V> {
    return new HashCursor(this);
  }

  validate(): void {
    this.keys.forEach((key, entry) => {
      if (key === undefined) return;
      if ((this.ops.hash(key) | 0) !== this.hashes[entry])
        throw changedKey(key);
    });
    this.overflow?.validate();
    this.keys.forEach((key, entry) => {
      const found = key === undefined ? entry : this.find(key);
      if (found !== entry) throw changedKey(key, this.keys[found]);
    });
  }

  /** The overflow, if the entry is in it. */
  #overflowAt(entry: number): Tree<K, number> | undefined {
    const hash = this.hashes[entry] as number;
    const overflow = this.overflowFor(hash);
    return overflow && this.owner(hash) !== entry ? overflow : undefined;
  }

  #indexIn(overflow: Tree<K, number>, entry: number): number {
    const index = overflow.find(this.keyAt(entry));
    if (index < 0) throw changedKey(this.keyAt(entry));
    return index;
  }

  #spill(
    overflow: Tree<K, number> | undefined,
    key: K,
    entry: number,
  ): Tree<K, number> {
    const { version } = this;
    const { compare } = this.ops;
    overflow ??= new Tree(
      { ...finderBy(compare), compare, check: undefined },
      true,
    );
    const gap = overflow.place(key, AFTER);
    if (version !== this.version) throw changedWhileReading();
    overflow.insertAt(gap, key, entry);
    return overflow;
  }

  /** Closes the holes, drops the given entries, and resizes to suit what is left. */
  #rebuild(dropped: readonly number[]): void {
    let { keys, values } = this;
    let kept: number[] | undefined;
    if (dropped.length > 0 || this.size < keys.length) {
      const marked = keys.slice();
      for (const entry of dropped) marked[entry] = undefined;
      kept = [];
      keys = emptyArray();
      values &&= emptyArray();
      for (let entry = 0; entry < marked.length; entry++) {
        if (marked[entry] === undefined) continue;
        kept.push(entry);
        keys.push(marked[entry]);
        values?.push(this.valueAt(entry));
      }
    }
    let capacity = LEAST_CAPACITY;
    while (capacity < keys.length * 1.5) capacity *= 2;
    const hashes = new Int32Array(capacity);
    const slots = new Int32Array(2 * capacity);
    const spilled: number[] = [];
    for (let entry = 0; entry < keys.length; entry++) {
      const hash = this.hashes[
        kept ? (kept[entry] as number) : entry
      ] as number;
      hashes[entry] = hash;
      if (claim(slots, hashes, keys, hash, entry)) continue;
      markSpilled(slots, hash);
      spilled.push(entry);
    }
    let overflow: Tree<K, number> | undefined;
    for (const entry of spilled) {
      overflow = this.#spill(overflow, keys[entry] as K, entry);
    }
    if (kept) this.serials = this.serials?.after(this.keys.length, kept);
    this.size = keys.length;
    this.keys = keys;
    this.values = values;
    this.hashes = hashes;
    this.slots = slots;
    this.overflow = overflow;
    this.version++;
  }
}
