import { equalsNumber } from "../number.js";
import { BinaryHeap, type HeapEntry, type HeapOps } from "./binary-heap.js";
import { changedKey, checkVersion } from "./errors.js";

/** What generated code adds to the ops for this layer. */
export interface PriorityOps<T> extends HeapOps<T> {
  /** The first term as a number, least first. NaN leaves the order to `compare`. */
  readonly first: (item: T) => number;
  /** The same for where the first ties. It may be the item's turn, if there is no other term. */
  readonly second: (item: T, turn: number) => number;
}

/** A heap with no more room than this is not worth shrinking. */
const SMALL_HEAP = 256;

/** After a tie, so many writes do not try the quick way. */
const BACK_OFF = 16;

/**
 * The layer that keeps a numeric prefix of each entry in an array, so that most steps
 * read no item. Nothing can throw until two of those tie, so a push or a pop
 * first tries to sift in one pass. Without that, shortest paths took half as long again.
 */
export class PrefixHeap<T> extends BinaryHeap<T> {
  declare readonly ops: PriorityOps<T>;
  /** Where two are equal or NaN, `compare` decides. */
  readonly #prefixes: number[] = [NaN];
  /** Whether every first term has been whole, which leaves the fraction for the second. */
  #isWhole = true;
  /** So many writes do not try the quick way. */
  protected backOff = 0;

  override stage(value: T, stamp: number = this.version + 1): HeapEntry<T> {
    const { ops, version, size } = this;
    const prefixes = this.#prefixes;
    ops.check(value);
    const first = ops.first(value);
    const both = first + fraction(ops.second(value, stamp));
    checkVersion(this, version);
    this.version++;
    if (this.#isWhole && Math.floor(both) !== first) this.#dropFractions();
    prefixes[size] = this.#isWhole ? both : first;
    const entry = { stamp, value, place: size, code: 0, next: undefined };
    this.entries[size] = entry;
    return entry;
  }

  #dropFractions(): void {
    const prefixes = this.#prefixes;
    this.#isWhole = false;
    for (let i = 0; i < this.size; i++)
      prefixes[i] = Math.floor(prefixes[i] as number);
  }

  /** As arithmetic, since a branch would mispredict. */
  override precedes(i: number, j: number): number {
    const prefixes = this.#prefixes;
    const gap = (prefixes[i] as number) - (prefixes[j] as number);
    return Math.abs(gap) > 0 ? +(gap < 0) : super.precedes(i, j);
  }

  /** An entry that is in no bucket is read when it comes or goes. */
  #mustWait(entry: HeapEntry<T>): boolean {
    return (this.backOff > 0 && this.backOff-- > 0) || entry.code < 0;
  }

  /** Takes in the staged entry, unless it ties. */
  override siftUp(entry: HeapEntry<T>): boolean {
    if (this.#mustWait(entry)) return false;
    const { entries, size } = this;
    const prefixes = this.#prefixes;
    const isKeyed = this.byKey !== undefined;
    const prefix = prefixes[size] as number;
    let at = size;
    while (at > 0 && (prefixes[(at - 1) >> 1] as number) > prefix) {
      const moved = entries[(at - 1) >> 1] as HeapEntry<T>;
      entries[at] = moved;
      prefixes[at] = prefixes[(at - 1) >> 1] as number;
      if (isKeyed) moved.place = at;
      at = (at - 1) >> 1;
    }
    this.put(entry, at);
    prefixes[at] = prefix;
    if (at > 0 && !((prefixes[(at - 1) >> 1] as number) < prefix))
      return this.#undo(at, size);
    this.byKey?.replace(undefined, entry);
    this.size++;
    return true;
  }

  /** Takes the entry that a sift has brought to `at` back to where it was. */
  #undo(at: number, origin: number): false {
    this.move(at, origin);
    this.backOff = BACK_OFF;
    return false;
  }

  /** Moves the last entry in for the first. At a tie it puts everything back, and gives false. */
  override siftDown(): boolean {
    const { entries } = this;
    const prefixes = this.#prefixes;
    const isKeyed = this.byKey !== undefined;
    const first = entries[0] as HeapEntry<T>;
    if (this.#mustWait(first)) return false;
    const least = prefixes[0] as number;
    const end = this.size - 1;
    const prefix = prefixes[end] as number;
    let at = 0;
    for (let child = 1; child < end; child = 2 * at + 1) {
      const gap = (prefixes[child + 1] as number) - (prefixes[child] as number);
      child += +(gap < 0);
      const below = prefixes[child] as number;
      const isClear = Math.abs(gap) > 0;
      if (child === end || (isClear && below > prefix)) break;
      if (!(isClear && below < prefix)) {
        this.put(first, at);
        prefixes[at] = least;
        return this.#undo(at, 0);
      }
      const moved = entries[child] as HeapEntry<T>;
      entries[at] = moved;
      prefixes[at] = below;
      if (isKeyed) moved.place = at;
      at = child;
    }
    this.put(entries[end] as HeapEntry<T>, at);
    prefixes[at] = prefix;
    this.byKey?.replace(first, undefined);
    this.truncate(end);
    return true;
  }

  override swap(i: number, j: number): void {
    super.swap(i, j);
    const prefixes = this.#prefixes;
    const prefix = prefixes[i] as number;
    prefixes[i] = prefixes[j] as number;
    prefixes[j] = prefix;
  }

  override truncate(size: number): void {
    const { entries } = this;
    // Setting the length is slow.
    entries[size] = undefined;
    if (entries.length > SMALL_HEAP + 4 * size)
      entries.length = this.#prefixes.length = size;
    this.size = size;
    this.version++;
  }

  override keep(kept: readonly HeapEntry<T>[]): void {
    const prefixes = this.#prefixes;
    const old = prefixes.slice();
    for (let i = 0; i < this.size; i++)
      (this.entries[i] as HeapEntry<T>).place = i;
    for (const [i, { place }] of kept.entries())
      prefixes[i] = old[place] as number;
    this.entries.fill(undefined);
    super.keep(kept);
  }

  override validate(): void {
    const { check, first, second } = this.ops;
    for (let i = 0; i < this.size; i++) {
      const { value, stamp } = this.entries[i] as HeapEntry<T>;
      check(value);
      const rest = this.#isWhole ? fraction(second(value, stamp)) : 0;
      if (!equalsNumber(first(value) + rest, this.#prefixes[i] as number))
        throw changedKey(value);
    }
    super.validate();
  }
}

/** From 0 to 0.5, and never less for a greater number. */
function fraction(second: number): number {
  return second < 0
    ? 2 ** 30 / (2 ** 32 - second)
    : 0.5 - 2 ** 30 / (2 ** 32 + second);
}
