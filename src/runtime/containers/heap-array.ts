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
  /** Its index in the heap. Only a priority queue keeps that up to date. */
  place: number;
  /** For a priority queue: its key's code, and the next entry in that bucket. */
  code: number;
  next: HeapEntry<T> | undefined;
}

/** A heap with no more room than this is not worth shrinking. */
const SMALL_HEAP = 256;

/** After a tie, so many writes do not try the quick way. */
const WARY = 16;

/**
 * A binary heap whose priorities lie in an array of numbers, so that most steps
 * read no item. A quick write moves entries as it goes, and puts them back at a
 * tie. A careful one first finds where an entry belongs, which may throw, and
 * only then moves any. Meanwhile the entry waits just past the end.
 *
 * The quick writes repeat `#put` and share no loop: with those calls, a caller's
 * loop exceeds what the engine will inline, and runs a quarter slower.
 */
export class HeapArray<T> {
  readonly ops: HeapOps<T>;
  size = 0;
  /** Changes with every write. */
  version = 0;
  readonly entries: (HeapEntry<T> | undefined)[] = emptyArray();
  /** One for each entry. Where two are equal or NaN, `compare` decides. */
  readonly #priorities: number[] = [NaN];
  /** Whether every first term has been whole, which leaves the fraction for the second. */
  #isWhole = true;
  #stamps = 0;
  #wariness = 0;
  readonly #isKeyed: boolean;

  constructor(ops: HeapOps<T>, isKeyed: boolean) {
    this.ops = ops;
    this.#isKeyed = isKeyed;
  }

  /** Checks an item, and puts its entry just past the end. */
  stage(item: T): HeapEntry<T> {
    const { ops, version, size } = this;
    // Where no two entries can tie, all have one stamp, so an item that is pushed again keeps its place.
    const stamp = this.#isKeyed && !ops.keepsTies ? 0 : ++this.#stamps;
    ops.check(item);
    const first = ops.first(item);
    const both = first + fraction(ops.second(item, stamp));
    if (version !== this.version++) throw changedWhileReading();
    if (this.#isWhole && Math.floor(both) !== first) this.#dropFractions();
    this.#priorities[size] = this.#isWhole ? both : first;
    const entry = { stamp, value: item, place: size, code: 0, next: undefined };
    this.entries[size] = entry;
    return entry;
  }

  /** Takes in the staged entry, unless that needs a comparison. */
  appendQuickly(): boolean {
    if (this.#wariness > 0 && this.#wariness--) return false;
    const { entries, size } = this;
    const priorities = this.#priorities;
    const isKeyed = this.#isKeyed;
    const entry = entries[size] as HeapEntry<T>;
    const priority = priorities[size] as number;
    let at = size;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      const above = priorities[parent] as number;
      if (above < priority) break;
      if (!(above > priority)) return this.#undoAppend(at, entry, priority);
      const moved = entries[parent] as HeapEntry<T>;
      entries[at] = moved;
      priorities[at] = above;
      if (isKeyed) moved.place = at;
      at = parent;
    }
    entries[at] = entry;
    entry.place = at;
    priorities[at] = priority;
    this.size++;
    return true;
  }

  #undoAppend(hole: number, entry: HeapEntry<T>, priority: number): false {
    this.moveDown(hole, this.size, (this.size - 1) >> 1);
    this.#put(this.size, entry, priority);
    this.#wariness = WARY;
    return false;
  }

  /** Moves the last entry in for the first, unless that needs a comparison. */
  replaceFirstQuickly(): boolean {
    if (this.#wariness > 0 && this.#wariness--) return false;
    const { entries } = this;
    const priorities = this.#priorities;
    const isKeyed = this.#isKeyed;
    const first = entries[0] as HeapEntry<T>;
    const least = priorities[0] as number;
    const end = this.size - 1;
    const priority = priorities[end] as number;
    let at = 0;
    for (let child = 1; child < end; child = 2 * at + 1) {
      const gap =
        (priorities[child + 1] as number) - (priorities[child] as number);
      child += +(gap < 0);
      const below = priorities[child] as number;
      const isClear = Math.abs(gap) > 0;
      if (child === end || (isClear && below > priority)) break;
      if (!(isClear && below < priority))
        return this.#undoReplace(at, first, least);
      const moved = entries[child] as HeapEntry<T>;
      entries[at] = moved;
      priorities[at] = below;
      if (isKeyed) moved.place = at;
      at = child;
    }
    const last = entries[end] as HeapEntry<T>;
    entries[at] = last;
    last.place = at;
    priorities[at] = priority;
    this.version++;
    return true;
  }

  #undoReplace(hole: number, first: HeapEntry<T>, least: number): false {
    this.#put(this.size, first, least);
    this.moveUp(hole, this.size, 0);
    this.entries[this.size] = undefined;
    this.#wariness = WARY;
    return false;
  }

  /** Where the entry at `end` belongs, at `hole` or above it. The entry at `hole` is never looked at. */
  aimUp(hole: number, end: number): number {
    const priorities = this.#priorities;
    let at = hole;
    while (at > 0 && precedesIn(this, priorities, end, (at - 1) >> 1))
      at = (at - 1) >> 1;
    return at;
  }

  /** The same, at `hole` or below. Most belong near the bottom, so it first follows the lesser children all the way. */
  aimDown(hole: number, end: number): number {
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
    return at;
  }

  /** Moves the entry at `end` to `target`, at `hole` or above it. Those between each go down a step. */
  moveUp(hole: number, end: number, target: number): void {
    const priorities = this.#priorities;
    const entry = this.entries[end] as HeapEntry<T>;
    const priority = priorities[end] as number;
    for (let at = hole; at > target; at = (at - 1) >> 1) {
      const parent = (at - 1) >> 1;
      this.#put(
        at,
        this.entries[parent] as HeapEntry<T>,
        priorities[parent] as number,
      );
    }
    this.#put(target, entry, priority);
    this.version++;
  }

  /** The same, at `hole` or below. Those between each go up a step. */
  moveDown(hole: number, end: number, target: number): void {
    const priorities = this.#priorities;
    let entry = this.entries[end] as HeapEntry<T>;
    let priority = priorities[end] as number;
    for (let at = target; at >= hole; at = (at - 1) >> 1) {
      const nextEntry = this.entries[at] as HeapEntry<T>;
      const nextPriority = priorities[at] as number;
      this.#put(at, entry, priority);
      entry = nextEntry;
      priority = nextPriority;
    }
    this.version++;
  }

  /** Takes in the staged entry. */
  append(target: number): void {
    const end = this.size++;
    this.moveUp(end, end, target);
  }

  /** Forgets the last entry, once it has been moved. */
  shorten(): void {
    const size = --this.size;
    this.entries[size] = undefined;
    if (this.entries.length > SMALL_HEAP + 4 * size) this.#trim();
  }

  /** Keeps only these of its entries, which are in order. It reads no item. */
  keep(entries: HeapEntry<T>[]): void {
    this.#numbered();
    const kept = entries.map(({ place }) => this.#priorities[place] as number);
    entries.forEach((entry, place) => {
      this.#put(place, entry, kept[place] as number);
    });
    this.size = entries.length;
    this.#trim();
    this.version++;
  }

  /** The entries in the order in which they would come out. */
  sorted(): HeapEntry<T>[] {
    return this.#numbered().sort(
      (a, b) => 1 - 2 * precedesIn(this, this.#priorities, a.place, b.place),
    );
  }

  validate(): void {
    const { check, first, second } = this.ops;
    const entries = this.#numbered();
    entries.forEach(({ value, stamp }, i) => {
      check(value);
      const rest = this.#isWhole ? fraction(second(value, stamp)) : 0;
      if (!equalsNumber(first(value) + rest, this.#priorities[i] as number))
        throw changedKey(value);
    });
    for (let i = 1; i < this.size; i++) {
      const parent = (i - 1) >> 1;
      if (precedesIn(this, this.#priorities, i, parent))
        throw changedKey(entries[i]?.value, entries[parent]?.value);
    }
  }

  #put(place: number, entry: HeapEntry<T>, priority: number): void {
    this.entries[place] = entry;
    this.#priorities[place] = priority;
    if (this.#isKeyed) entry.place = place;
  }

  /** A copy of the entries, each knowing its place. */
  #numbered(): HeapEntry<T>[] {
    const entries = this.entries.slice(0, this.size) as HeapEntry<T>[];
    for (const [place, entry] of entries.entries()) entry.place = place;
    return entries;
  }

  #trim(): void {
    this.entries.length = this.#priorities.length = this.size;
  }

  #dropFractions(): void {
    this.#isWhole = false;
    for (let i = 0; i < this.size; i++)
      this.#priorities[i] = Math.floor(this.#priorities[i] as number);
  }
}

/** From 0 to 0.5, and never less for a greater number. */
function fraction(second: number): number {
  return second < 0
    ? 2 ** 30 / (2 ** 32 - second)
    : 0.5 - 2 ** 30 / (2 ** 32 + second);
}

/** 1 if the entry at `i` comes before the one at `j`, and otherwise 0. As arithmetic, since a branch would mispredict. */
function precedesIn<T>(
  heap: HeapArray<T>,
  priorities: readonly number[],
  i: number,
  j: number,
): number {
  const difference = (priorities[i] as number) - (priorities[j] as number);
  return Math.abs(difference) > 0
    ? +(difference < 0)
    : comparesBefore(heap, i, j);
}

function comparesBefore<T>(heap: HeapArray<T>, i: number, j: number): number {
  const { entries, version } = heap;
  const a = entries[i] as HeapEntry<T>;
  const b = entries[j] as HeapEntry<T>;
  const sign = heap.ops.compare(a.value, b.value) || a.stamp - b.stamp;
  if (version !== heap.version) throw changedWhileReading();
  return sign < 0 ? 1 : 0;
}
