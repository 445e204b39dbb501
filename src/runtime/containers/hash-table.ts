import type { Compare, Sign } from "../compare.js";
import { entriesWhere, type Cursor } from "./cursor.js";
import { type Directory, SCAN, TextDirectory, VACANT } from "./directory.js";
import { changedKey, changedWhileReading } from "./errors.js";
import { HashCursor, type Serials } from "./hash-cursor.js";
import { AFTER, finderBy } from "./ops.js";
import { CODE, type Code, KEY, NO_PAGES, Pages, REST, VALUE } from "./pages.js";
import { Slots } from "./slots.js";
import type { UniqueStore } from "./store.js";
import { Tree } from "./tree.js";

/** What generated code tells a hash table about a key type. */
export interface HashOps<K> {
  readonly compare: Compare<K>;
  /** Whether records have fields outside the key. */
  readonly hasPayload: boolean;
  /** Whether `find` tries `findPacked`. */
  readonly packs?: boolean;
  readonly check: (key: K) => void;
  readonly code: (key: K) => Code;
  /** The key's entry, or -1. */
  readonly find: (table: HashTable<K, unknown>, key: K) => number;
}

/** 31 bits, which every engine holds without allocating. */
export function codeOf(hash: number): number {
  return (hash << 1) >> 1;
}

/** The rest of a key that is not packed. */
const UNPACKED = -1;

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

type Overflow<K> = Tree<K, number> | undefined;

/** A table with no more room than this is not worth shrinking. */
const SMALL = 128;

/**
 * Entries lie in insertion order, with holes where they were deleted. A key that
 * is not in the directory, because its code is taken or there is no room, goes to
 * an ordered overflow. So keys that collide cost O(log n) each.
 */
export class HashTable<K, V> implements UniqueStore<K, V> {
  readonly ops: HashOps<K>;
  readonly width: number;
  size = 0;
  entries: Pages<K, V> = NO_PAGES;
  directory: Directory = VACANT;
  overflow: Overflow<K> = undefined;
  /** Made by the first cursor, and replaced whenever entries move. */
  serials: Serials | undefined = undefined;
  /** The code of the key that was last found missing. */
  missed: Code = 0;
  missedRest: number = UNPACKED;
  /** Whether a live entry owned that code. */
  clashed = false;
  /** Changes whenever a key comes or goes. */
  version = 0;

  constructor(ops: HashOps<K>, hasValues: boolean) {
    this.ops = ops;
    this.width = ops.packs ? 4 : hasValues ? 3 : 2;
  }

  /** The entry that owns a code, or -1. It may have been deleted. */
  owner(code: Code): number {
    return this.directory.owner(code, this.entries);
  }

  /** The entry's key, unless it is -1 or a hole. */
  liveKey(entry: number): K | undefined {
    return entry < 0 ? undefined : this.entries.key(entry);
  }

  /** Ends the search for a key that is not the owner of its code. `owner` is the key that is. */
  findSpilled(code: Code, key: K, owner: K | undefined): number {
    const overflow = this.overflowFor(code);
    const entry = overflow ? entryIn(overflow, key) : -1;
    this.missed = code;
    this.missedRest = UNPACKED;
    this.clashed = owner !== undefined;
    return entry;
  }

  /** The whole search for a packed key. It reads no stored key, and so saves a cache miss. */
  findPacked(first: number, rest: number, key: K): number {
    const { entries } = this;
    const code = codeOfPacked(first, rest);
    const owner = this.directory.owner(code, entries);
    if (owner >= 0 && entries.at(owner, REST) === rest) return owner;
    const entry = this.findSpilled(code, key, this.liveKey(owner));
    this.missedRest = rest;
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

  /** The overflow, if it may hold a key with this code. */
  overflowFor(code: Code): Overflow<K> {
    const { overflow } = this;
    return overflow && this.directory.hasSpilled(code) ? overflow : undefined;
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
    this.entries.set(entry, VALUE, value);
  }

  /** Stores another key that is equal to the entry's. */
  setKeyAt(entry: number, key: K): void {
    const overflow = this.#overflowAt(entry);
    if (overflow) {
      const index = this.#indexIn(overflow, entry);
      overflow.leaf.setKey(index, key);
    }
    this.entries.set(entry, KEY, key);
    this.version++;
  }

  insertAt(_position: number, key: K, value: V): void {
    const { missed: code, missedRest } = this;
    const needsSlots = this.clashed && this.directory === SCAN;
    if (needsSlots || this.entries.length === this.directory.limit)
      this.#makeRoom(code, this.clashed);
    const { entries } = this;
    if (!this.directory.claim(code, entries.length, entries)) {
      this.overflow = this.#spill(this.overflow, key, entries.length);
    }
    entries.push(code, key, value, missedRest);
    this.size++;
    this.version++;
  }

  removeAt(entry: number): void {
    const { entries, directory } = this;
    if (this.size <= directory.limit >> 4 && directory.limit > SMALL) {
      this.#rebuild([entry]);
      return;
    }
    const overflow = this.#overflowAt(entry);
    overflow?.removeAt(this.#indexIn(overflow, entry));
    if (directory instanceof TextDirectory) {
      directory.release(entry, entries);
      entries.set(entry, CODE, "");
    }
    entries.set(entry, KEY, undefined);
    entries.set(entry, VALUE, undefined);
    entries.set(entry, REST, UNPACKED);
    this.size--;
    this.version++;
  }

  deleteWhere(test: (key: K, value: V) => boolean): number {
    const { version } = this;
    const cursor = new HashCursor(this, KEY);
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
    this.#adopt(NO_PAGES, VACANT, undefined);
  }

  copyFrom(other: this): boolean {
    if (other.size === 0) return true;
    const overflow =
      other.overflow && new Tree<K, number>(other.overflow.ops, true);
    if (other.overflow) overflow?.copyFrom(other.overflow);
    this.#adopt(other.entries.copy(), other.directory.copy(), overflow);
    this.size = other.size;
    return true;
  }

  cursor(): Cursor<K, V> {
    return new HashCursor(this, KEY);
  }

  validate(): void {
    const live = Array.from(
      { length: this.entries.length },
      (_, entry) => entry,
    ).filter((entry) => this.liveKey(entry) !== undefined);
    for (const entry of live) {
      const key = this.keyAt(entry);
      if (this.ops.code(key) !== this.#codeAt(entry)) throw changedKey(key);
    }
    this.overflow?.validate();
    for (const entry of live) {
      const found = this.find(this.keyAt(entry));
      if (found === entry) continue;
      const suspects = found < 0 ? [entry] : [entry, found];
      throw changedKey(...suspects.map((each) => this.keyAt(each)));
    }
  }

  #codeAt(entry: number): Code {
    return this.entries.at(entry, CODE) as Code;
  }

  /** The overflow, if the entry is in it. */
  #overflowAt(entry: number): Overflow<K> {
    const overflow = this.overflow && this.overflowFor(this.#codeAt(entry));
    return overflow && this.owner(this.#codeAt(entry)) !== entry
      ? overflow
      : undefined;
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

  /** For one more entry, which has this code. */
  #makeRoom(code: Code, needsSlots: boolean): void {
    const { directory, size } = this;
    if (directory === VACANT) {
      this.entries = new Pages(this.width);
      this.directory = typeof code === "string" ? TextDirectory.for(0) : SCAN;
    } else if (
      directory instanceof TextDirectory &&
      2 * size > directory.limit
    ) {
      directory.limit *= 2;
    } else this.#rebuild([], needsSlots);
  }

  /** Closes the holes, drops the given entries, and resizes to suit what is left. */
  #rebuild(dropped: readonly number[], needsSlots = false): void {
    const old = this.entries;
    let entries = old;
    const isDropped =
      dropped.length > 0 ? new Uint8Array(old.length) : undefined;
    for (const entry of dropped) (isDropped as Uint8Array)[entry] = 1;
    const kept: number[] | undefined = this.serials && [];
    if (isDropped ?? this.size < old.length) {
      entries = new Pages(this.width);
      for (let entry = 0; entry < old.length; entry++) {
        const key = old.key(entry);
        if (key === undefined || isDropped?.[entry]) continue;
        entries.push(
          this.#codeAt(entry),
          key,
          old.value(entry),
          old.width > REST && old.at(entry, REST),
        );
        kept?.push(entry);
      }
    }
    const { length } = entries;
    const isFew = 4 * length <= 3 * SCAN.limit && !needsSlots && !this.overflow;
    const directory =
      this.directory instanceof TextDirectory
        ? TextDirectory.for(length)
        : isFew
          ? SCAN
          : Slots.for(length);
    let overflow: Overflow<K>;
    for (let entry = 0; entry < length; entry++) {
      if (directory.claim(entries.at(entry, CODE) as Code, entry, entries))
        continue;
      overflow = this.#spill(overflow, entries.key(entry) as K, entry);
    }
    if (kept && entries !== old)
      this.serials = this.serials?.after(old.length, kept);
    this.#adopt(entries, directory, overflow);
  }

  #adopt(
    entries: Pages<K, V>,
    directory: Directory,
    overflow: Overflow<K>,
  ): void {
    this.size = entries.length;
    this.entries = entries;
    this.directory = directory;
    this.overflow = overflow;
    this.version++;
  }
}

/** Apart, so that the compiled probe does not depend on the layout of trees, which are rare. */
function entryIn<K>(overflow: Tree<K, number>, key: K): number {
  const index = overflow.find(key);
  return index < 0 ? -1 : overflow.valueAt(index);
}
