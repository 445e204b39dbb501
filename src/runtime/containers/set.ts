import { Collection, type Items } from "./container.js";
import { uniqueOf } from "./contents.js";
import { iterate, type Iter } from "./cursor.js";
import { NATIVE_CAPACITY } from "./large-set.js";
import type { UniqueStore } from "./store.js";

/** What the set methods take: a generated set, a `Set`, a `Map`, or anything like them. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/** The parts of two sets, as bits: in this one only, in both, in the other only. */
export const MINE = 1;
export const SHARED = 2;
export const THEIRS = 4;

/** The methods of `Set`, over any store. It holds `T` and looks up by `K`. */
export class SetBase<K, T extends K> extends Collection<T, undefined, T> {
  constructor(store: UniqueStore<K, undefined>, items: Items<T>) {
    super(store as UniqueStore<T, undefined>);
    if (items) this.load(items);
  }

  /** Adds an element, unless an equal one is present. */
  add(item: T): this {
    this.insert(item);
    return this;
  }

  /** As `add`, but returns whether the element is new. */
  insert(item: T): boolean {
    const store = uniqueOf<K, undefined>(this);
    const position = store.place(item);
    if (position < 0) store.insertAt(position, item, undefined);
    return position < 0;
  }

  /** The stored element that equals `key`. */
  get(key: K): T | undefined {
    const store = uniqueOf<K, undefined>(this);
    const position = store.find(key);
    return position < 0 ? undefined : (store.keyAt(position) as T);
  }

  has(key: K): boolean {
    return uniqueOf<K, undefined>(this).find(key) >= 0;
  }

  delete(key: K): boolean {
    const store = uniqueOf<K, undefined>(this);
    const position = store.find(key);
    if (position >= 0) store.removeAt(position);
    return position >= 0;
  }

  /** Deletes the elements that pass a test, or none if it throws. Returns how many. */
  deleteIf(test: (item: T) => boolean): number {
    return this.store.deleteWhere((item) => test(item));
  }

  forEach(
    visit: (item: T, same: T, set: this) => void,
    thisArg?: unknown,
  ): void {
    for (const item of this) visit.call(thisArg, item, item, this);
  }

  keys(): Iter<T> {
    return this[Symbol.iterator]();
  }

  values(): Iter<T> {
    return this[Symbol.iterator]();
  }

  entries(): Iter<[T, T]> {
    return iterate(this.store.cursor(), (item): [T, T] => [item, item]);
  }

  /** The elements of either set. Of two equal elements, this set's is kept. */
  union(other: SetLike<T>): this {
    return this.holding(SetBase.#parts(this, other, MINE | SHARED | THEIRS));
  }

  /** The elements of this set that are in the other. */
  intersection(other: SetLike<K>): this {
    return this.holding(SetBase.#parts(this, other, SHARED));
  }

  /** The elements of this set that are not in the other. */
  difference(other: SetLike<K>): this {
    return this.holding(SetBase.#parts(this, other, MINE));
  }

  /** The elements that are in just one of the two sets. */
  symmetricDifference(other: SetLike<T>): this {
    return this.holding(SetBase.#parts(this, other, MINE | THEIRS));
  }

  isSubsetOf(other: SetLike<K>): boolean {
    return SetBase.#parts(this, other, MINE).next().done === true;
  }

  isSupersetOf(other: SetLike<K>): boolean {
    if (other.size === Infinity) return false;
    return SetBase.#parts(this, other, THEIRS).next().done === true;
  }

  isDisjointFrom(other: SetLike<K>): boolean {
    return SetBase.#parts(this, other, SHARED).next().done === true;
  }

  /**
   * Another kind of set has another idea of equality, so its elements are first
   * copied into one like this. Only an endless one is asked what it `has`.
   * Static, since a private method would have to be stamped on each new set.
   */
  static #parts<K, T extends K>(
    set: SetBase<K, T>,
    other: SetLike<K>,
    parts: number,
  ): Generator<T> {
    if (other.constructor === set.constructor) {
      return set.select(other as SetBase<K, T>, parts);
    }
    if (!isSetLike(other)) {
      throw new TypeError("Expected a set: an object with size, has and keys.");
    }
    const items =
      other.size === Infinity && !(parts & THEIRS)
        ? [...set].filter((item) => other.has(item))
        : { [Symbol.iterator]: () => other.keys() as Iterator<T> };
    return set.select(set.holding(items), parts);
  }

  /** The elements in the given parts, in the order that `Set`'s methods give. */
  protected *select(other: this, parts: number): Generator<T> {
    if (parts === SHARED && other.size < this.size) {
      for (const key of other) {
        const item = this.get(key);
        if (item !== undefined) yield item;
      }
    } else if (parts !== THEIRS) {
      for (const item of this) {
        if (parts & (other.has(item) ? SHARED : MINE)) yield item;
      }
    }
    if (parts & THEIRS) {
      for (const item of other) if (!this.has(item)) yield item;
    }
  }

  protected load(items: Iterable<T>, source?: object): void {
    const isPlain = this.insert === SetBase.prototype.insert;
    if (isPlain && this.store.ops.load?.(this.store, items, source)) return;
    for (const item of items) this.insert(item);
  }

  protected override preview(): object {
    return this.size > NATIVE_CAPACITY ? super.preview() : new Set(this);
  }
}

function isSetLike(other: Partial<SetLike<unknown>>): boolean {
  return (
    typeof other.has === "function" &&
    typeof other.keys === "function" &&
    Number(other.size) >= 0
  );
}
