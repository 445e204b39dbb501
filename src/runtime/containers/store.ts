/**
 * What containers keep their entries in. Reading a key runs the user's code (a
 * getter, a `via` function), which may throw. So every write first does all its
 * reading, and only then changes anything.
 */
import type { Compare } from "../compare.js";
import { CursorIterator, type Cursor, type Iter } from "./cursor.js";
import type { InteropOps } from "./interop.js";

/** Layers that the generator may wire in. Each takes the stores that its ops are for. */
export interface StoreOps extends InteropOps {
  /** Fills an empty store with keys, or for a map entries, if it can beat adding them one by one. */
  load?(store: object, items: Iterable<unknown>, source?: object): boolean;
  readonly iterate?: (store: never, pick: object) => object | undefined;
}

export interface Store<K, V> {
  readonly ops: StoreOps;
  readonly size: number;
  cursor(): Cursor<K, V>;
  clear(): void;
  /** Tests every entry, then removes those that passed. Returns how many. */
  deleteWhere(test: (key: K, value: V) => boolean): number;
  validate(): void;
}

export function iterateStore<K, V, T>(
  store: Store<K, V>,
  pick: (key: K, value: V) => T,
): Iter<T> {
  return (store.ops.iterate?.(store as never, pick) ??
    new CursorIterator(store.cursor(), pick)) as Iter<T>;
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
}

/** A value, and when it was added. */
export interface Stamped<V> {
  readonly stamp: number;
  readonly value: V;
}

/** A store in which equal keys stay in insertion order. */
export interface MultiStore<K, V> extends Store<K, Stamped<V>> {
  readonly ops: StoreOps & { readonly compare: Compare<K> };
  add(key: K, value: V): void;
  /** Negative if the key is missing. */
  find(key: K): number;
  count(key: K): number;
  /** The entries with this key, oldest first. */
  entriesOf(key: K): [K, Stamped<V>][];
  deleteOne(key: K): boolean;
  deleteAll(key: K): number;
}
