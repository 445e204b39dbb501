import type { Compare } from "../compare.js";
import { equalsNumber } from "../number.js";
import { changedKey, changedWhileReading } from "./errors.js";
import { emptyArray, type Stamped } from "./store.js";

/** What generated code tells a heap about an order. */
export interface HeapOps<T> {
  readonly compare: Compare<T>;
  /** Whether items with distinct keys may tie. */
  readonly keepsTies: boolean;
  readonly check: (item: T) => void;
  /** The first term as a number, least first. NaN leaves the order to `compare`. */
  readonly first: (item: T) => number;
  /** The same for where the first ties. It may be the item's turn, if there is no other term. */
  readonly second: (item: T, turn: number) => number;
}

export interface HeapEntry<T> extends Stamped<T> {
  /** Its index in the heap. */
  place: number;
  /** For a priority queue: its key's code, and the next entry in that bucket. */
  code: number;
  next: HeapEntry<T> | undefined;
}

/** A heap with no more room than this is not worth shrinking. */
const SMALL_HEAP = 256;

/**
 * A binary heap whose priorities lie in an array of numbers, so that most steps
 * read no item. A write first finds where an entry belongs, which may throw, and
 * only then moves any. Meanwhile the entry waits just past the end.
 */
export class HeapArray<T> {
  readonly ops: HeapOps<T>;
  size = 0;
  /** Changes with every write. */
  version = 0;
  entries: (HeapEntry<T> | undefined)[] = emptyArray();
  /** Two for each entry. */
  #priorities: number[] = [NaN, NaN];
  #stamps = 0;
  readonly #step: number;

  /** Where no two entries can tie, all have one stamp, so an item that is pushed again keeps its place. */
  constructor(ops: HeapOps<T>, mayTie: boolean) {
    this.ops = ops;
    this.#step = mayTie ? 1 : 0;
  }

  /** Checks an item, and gives it the place of `old`, or else a new one. */
  entryFor(item: T, old: HeapEntry<T> | undefined): HeapEntry<T> {
    const { version } = this;
    this.ops.check(item);
    if (version !== this.version) throw changedWhileReading();
    this.#stamps += this.#step;
    return {
      stamp: this.#stamps,
      value: item,
      place: old ? old.place : this.size,
      code: 0,
      next: undefined,
    };
  }

  /** Where a new entry belongs. `commit` must come next. */
  plan(entry: HeapEntry<T>): number {
    const { ops, version, size } = this;
    const first = ops.first(entry.value);
    const second = bounded(ops.second(entry.value, entry.stamp));
    if (version !== this.version) throw changedWhileReading();
    this.entries[size] = entry;
    this.#priorities[2 * size] = first;
    this.#priorities[2 * size + 1] = second;
    return this.#aim(entry.place, size);
  }

  commit(entry: HeapEntry<T>, target: number): void {
    const { size } = this;
    const hole = entry.place;
    this.#settle(size, hole, target);
    if (hole === size) this.size++;
    else this.entries[size] = undefined;
  }

  /** Where the last entry belongs once this one is gone. `commitRemoval` must come next. */
  planRemoval({ place }: HeapEntry<T>): number {
    const last = this.size - 1;
    return place === last ? last : this.#aim(place, last);
  }

  commitRemoval({ place }: HeapEntry<T>, target: number): void {
    const last = --this.size;
    this.#settle(last, place, target);
    this.entries[last] = undefined;
    if (this.entries.length > SMALL_HEAP + 4 * last)
      this.keep(this.entries.slice(0, last) as HeapEntry<T>[]);
  }

  /** Takes over some of its entries, which are in order or at least a heap. It reads no item. */
  keep(entries: HeapEntry<T>[]): void {
    const old = this.#priorities;
    this.#priorities = [NaN, NaN];
    this.entries = emptyArray();
    entries.forEach((entry, place) => {
      this.#priorities[2 * place] = old[2 * entry.place] as number;
      this.#priorities[2 * place + 1] = old[2 * entry.place + 1] as number;
      this.entries[place] = entry;
      entry.place = place;
    });
    this.size = entries.length;
    this.version++;
  }

  /** The entries in the order in which they would come out. */
  sorted(): HeapEntry<T>[] {
    const entries = this.entries.slice(0, this.size) as HeapEntry<T>[];
    return entries.sort(
      (a, b) => 1 - 2 * precedesIn(this, this.#priorities, a.place, b.place),
    );
  }

  validate(): void {
    const { check, first, second } = this.ops;
    const entries = this.entries.slice(0, this.size) as HeapEntry<T>[];
    entries.forEach(({ value, stamp }, i) => {
      check(value);
      const isSame = (now: number, k: number): boolean =>
        equalsNumber(now, this.#priorities[2 * i + k] as number);
      if (![first(value), bounded(second(value, stamp))].every(isSame))
        throw changedKey(value);
    });
    for (let i = 1; i < this.size; i++) {
      const parent = (i - 1) >> 1;
      if (precedesIn(this, this.#priorities, i, parent))
        throw changedKey(entries[i]?.value, entries[parent]?.value);
    }
  }

  /**
   * Where the entry at `end` goes from `hole`, which is never looked at. Most
   * belong near the bottom, so it first follows the lesser children all the way.
   */
  #aim(hole: number, end: number): number {
    const priorities = this.#priorities;
    let at = hole;
    for (let child = 2 * at + 1; child < end; child = 2 * at + 1) {
      at =
        child + 1 < end
          ? child + precedesIn(this, priorities, child + 1, child)
          : child;
    }
    while (at > hole && precedesIn(this, priorities, end, at))
      at = (at - 1) >> 1;
    if (at > hole) return at;
    while (at > 0 && precedesIn(this, priorities, end, (at - 1) >> 1))
      at = (at - 1) >> 1;
    return at;
  }

  /** Moves the entry at `from` to `target`. Those between there and `hole` each move a step. */
  #settle(from: number, hole: number, target: number): void {
    const entries = this.entries as HeapEntry<T>[];
    const priorities = this.#priorities;
    const entry = entries[from] as HeapEntry<T>;
    const first = priorities[2 * from] as number;
    const second = priorities[2 * from + 1] as number;
    // Counted from 1, the way down to an index is written in its bits.
    for (
      let depth = Math.clz32(hole + 1) - Math.clz32(target + 1);
      hole !== target;
    ) {
      const next = depth > 0 ? ((target + 1) >> --depth) - 1 : (hole - 1) >> 1;
      const moved = entries[next] as HeapEntry<T>;
      entries[hole] = moved;
      moved.place = hole;
      priorities[2 * hole] = priorities[2 * next] as number;
      priorities[2 * hole + 1] = priorities[2 * next + 1] as number;
      hole = next;
    }
    entries[target] = entry;
    entry.place = target;
    priorities[2 * target] = first;
    priorities[2 * target + 1] = second;
    this.version++;
  }
}

/** 1 if the entry at `i` comes before the one at `j`, and otherwise 0. As arithmetic, since a branch would mispredict. */
function precedesIn<T>(
  heap: HeapArray<T>,
  priorities: readonly number[],
  i: number,
  j: number,
): number {
  const first = (priorities[2 * i] as number) - (priorities[2 * j] as number);
  const second =
    (priorities[2 * i + 1] as number) - (priorities[2 * j + 1] as number);
  // The least difference in the first, so scaled, outweighs any in the second.
  const difference = first * 2 ** 600 * 2 ** 600 + second;
  return Math.abs(difference) > 0
    ? +(difference < 0)
    : comparesBefore(heap, i, j);
}

/** A second priority that is too large for `precedesIn` is left to `compare`. */
function bounded(second: number): number {
  return Math.abs(second) < 2 ** 100 ? second : NaN;
}

function comparesBefore<T>(heap: HeapArray<T>, i: number, j: number): number {
  const { entries, version } = heap;
  const a = entries[i] as HeapEntry<T>;
  const b = entries[j] as HeapEntry<T>;
  const sign = heap.ops.compare(a.value, b.value) || a.stamp - b.stamp;
  if (version !== heap.version) throw changedWhileReading();
  return sign < 0 ? 1 : 0;
}
