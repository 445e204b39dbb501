import type { Compare } from "../compare.js";
import type { Cursor } from "./cursor.js";
import { changedKey, checkVersion } from "./errors.js";
import { type Stamped, type Store, type StoreOps } from "./store.js";

/** What generated code tells a heap about an order. */
export interface HeapOps<T> extends StoreOps {
  readonly compare: Compare<T>;
  /** Whether items with distinct keys may tie. */
  readonly keepsTies?: boolean;
  readonly check: (item: T) => void;
  /** The class that has the layers for speed: `LiveHeap`. */
  readonly Heap?: new <I>(ops: never, byKey?: KeyIndex<I>) => BinaryHeap<I>;
}

export interface HeapEntry<T> extends Stamped<T> {
  /** Its index in the heap. Only a priority queue can count on it. */
  place: number;
  /** For a priority queue: its key's code, and the next entry in that bucket. */
  code: number;
  next: HeapEntry<T> | undefined;
}

/** How a priority queue finds its entries. */
export interface KeyIndex<T> {
  /** Puts one entry in place of another. Either may be missing. If it throws, nothing has changed. */
  replace(old: HeapEntry<T> | undefined, entry: HeapEntry<T> | undefined): void;
}

/**
 * A write first finds where an entry belongs, which may throw, and only then
 * moves any. Meanwhile a new entry waits just past the end.
 */
export class BinaryHeap<T> implements Store<T, HeapEntry<T>> {
  declare readonly ops: HeapOps<T>;
  declare readonly byKey: KeyIndex<T> | undefined;
  readonly entries: (HeapEntry<T> | undefined)[] = [undefined];
  size = 0;
  /** Rises with every write. */
  version = 0;
  /** A `PrefixHeap` tries a push and a pop in one pass. They give false, and change nothing, if that fails. */
  siftUp?(entry: HeapEntry<T>): boolean;
  siftDown?(): boolean;

  constructor(ops: HeapOps<T>, byKey?: KeyIndex<T>) {
    this.ops = ops;
    this.byKey = byKey;
  }

  /** Checks an item, and puts its entry just past the end. */
  stage(value: T, stamp: number = this.version + 1): HeapEntry<T> {
    const { ops, version, size } = this;
    ops.check(value);
    checkVersion(this, version);
    this.version++;
    const entry = { stamp, value, place: size, code: 0, next: undefined };
    this.entries[size] = entry;
    return entry;
  }

  /** Takes out the entry at `hole`, unless that is past the end, and takes in the staged `entry`, if there is one. */
  replace(hole: number, entry?: HeapEntry<T>): void {
    const { entries, size, version } = this;
    const end = entry ? size : size - 1;
    const old = hole < size ? entries[hole] : undefined;
    const target = hole === end && old ? end : this.sift(hole, end);
    this.byKey?.replace(old, entry);
    checkVersion(this, version);
    this.swap(hole, end);
    this.move(hole, target);
    this.truncate(old ? end : size + 1);
  }

  /** Where the entry at `end` belongs, in place of the one at `hole`, which is never looked at. */
  sift(hole: number, end: number): number {
    let at = hole;
    while (at > 0 && this.precedes(end, (at - 1) >> 1)) at = (at - 1) >> 1;
    if (at < hole) return at;
    // Most belong near the bottom, so it first follows the lesser children all the way.
    for (let child = 2 * at + 1; child < end; child = 2 * at + 1)
      at = child + 1 < end ? child + this.precedes(child + 1, child) : child;
    while (at > hole && this.precedes(end, at)) at = (at - 1) >> 1;
    return at;
  }

  /** 1 if the entry at `i` comes before the one at `j`, and otherwise 0. */
  precedes(i: number, j: number): number {
    const { entries, version } = this;
    const a = entries[i] as HeapEntry<T>;
    const b = entries[j] as HeapEntry<T>;
    const sign = this.ops.compare(a.value, b.value) || a.stamp - b.stamp;
    checkVersion(this, version);
    return +(sign < 0);
  }

  /** Moves an entry up or down. Those on its way each go a step in the other direction. */
  move(from: number, to: number): void {
    for (let at = from; at > to; at = (at - 1) >> 1)
      this.swap(at, (at - 1) >> 1);
    for (let at = to; at > from; at = (at - 1) >> 1) this.swap(at, from);
  }

  swap(i: number, j: number): void {
    const entry = this.entries[i] as HeapEntry<T>;
    this.put(this.entries[j] as HeapEntry<T>, i);
    this.put(entry, j);
  }

  put(entry: HeapEntry<T>, place: number): void {
    this.entries[place] = entry;
    entry.place = place;
  }

  /** Ends a write. */
  truncate(size: number): void {
    this.entries.length = this.size = size;
    this.version++;
  }

  /** The entries in the order in which they would come out. */
  sorted(): HeapEntry<T>[] {
    return [...Array(this.size).keys()]
      .sort((i, j) => 1 - 2 * this.precedes(i, j))
      .map((place) => this.entries[place] as HeapEntry<T>);
  }

  /** Keeps only these of its entries, which are in order. It reads no item. */
  keep(kept: readonly HeapEntry<T>[]): void {
    kept.forEach(this.put, this);
    this.truncate(kept.length);
  }

  clear(): void {
    this.keep([]);
  }

  /** Walks over the entries that there are when it first moves. */
  cursor(): Cursor<T, HeapEntry<T>> {
    let rest: HeapEntry<T>[] | undefined;
    const cursor = {
      advance: (): boolean => {
        rest ??= this.sorted().reverse();
        const value = rest.pop();
        Object.assign(cursor, { key: value?.value, value });
        return !!value;
      },
    };
    return cursor as Cursor<T, HeapEntry<T>>;
  }

  deleteWhere(test: (item: T, entry: HeapEntry<T>) => boolean): number {
    const passed: HeapEntry<T>[] = [];
    for (const all = this.cursor(); all.advance();)
      if (test(all.key, all.value)) passed.push(all.value);
    const { size } = this;
    const sorted = this.sorted();
    for (const entry of passed) entry.place = -1;
    this.keep(sorted.filter(({ place }) => place >= 0));
    return size - this.size;
  }

  validate(): void {
    for (let i = 0; i < this.size; i++) {
      const { value } = this.entries[i] as HeapEntry<T>;
      const parent = (i - 1) >> 1;
      this.ops.check(value);
      if (i > 0 && this.precedes(i, parent))
        throw changedKey(value, this.entries[parent]?.value);
    }
  }
}
