/**
 * What containers keep their entries in. Reading a key runs the user's code (a
 * getter, a `via` function), which may throw. So every write first does all its
 * reading, and only then changes anything.
 */
import type { Compare } from "../compare.js";
import type { Cursor } from "./cursor.js";

export interface Store<K, V> {
  readonly size: number;
  cursor(): Cursor<K, V>;
  clear(): void;
  /** Tests every entry, then removes those that passed. Returns how many. */
  deleteWhere(test: (key: K, value: V) => boolean): number;
  validate(): void;
  /** Fills an empty store from one of its kind, if it can do so without reading a key. */
  copyFrom?(other: this): boolean;
}

/**
 * A store with one entry per key. A position is negative for a missing key, and
 * holds until the store is next used.
 */
export interface UniqueStore<K, V> extends Store<K, V> {
  find(key: K): number;
  /** As `find`, for a key that `insertAt` may be given next. */
  place(key: K): number;
  keyAt(position: number): K;
  valueAt(position: number): V;
  setValueAt(position: number, value: V): void;
  insertAt(position: number, key: K, value: V): void;
  removeAt(position: number): void;
  /** Where many entries are quicker to add at once: whether the next ones should be. */
  readonly wantsBatch?: boolean;
  /** As `set` on each in turn. Without `values`, as `add`. */
  addBatch?(keys: K[], values: V[] | undefined): void;
}

/** A value, and when it was added. */
export interface Stamped<V> {
  readonly stamp: number;
  readonly value: V;
}

/** A store in which equal keys stay in insertion order. */
export interface MultiStore<K, V> extends Store<K, Stamped<V>> {
  readonly ops: { readonly compare: Compare<K> };
  add(key: K, value: V): void;
  /** Negative if the key is missing. */
  find(key: K): number;
  count(key: K): number;
  /** The entries with this key, oldest first. */
  entriesOf(key: K): [K, Stamped<V>][];
  deleteOne(key: K): boolean;
  deleteAll(key: K): number;
}

/**
 * An empty array that is ready for any element. One that began with numbers
 * would have another layout, and slow down the code that all containers share.
 */
export function emptyArray<T>(): T[] {
  const array = [undefined as T];
  array.pop();
  return array;
}
