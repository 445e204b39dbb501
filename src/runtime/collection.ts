/** Sets and maps inside a key. */
import type { Compare } from "./compare.js";

/** A `ReadonlySet`, or a generated set. */
export interface SetOf<T> extends Iterable<T> {
  readonly size: number;
  has(value: T): boolean;
  forEach(callback: (value: T) => void): void;
  values(): IterableIterator<T>;
}

/** A `ReadonlyMap`, or a generated map. */
export interface MapOf<K, V> extends Iterable<readonly [K, V]> {
  readonly size: number;
  has(key: K): boolean;
  get(key: K): V | undefined;
  forEach(callback: (value: V, key: K) => void): void;
  keys(): IterableIterator<K>;
  values(): IterableIterator<V>;
  entries(): IterableIterator<[K, V]>;
}

/** The list that a set or a map orders as, whatever its insertion order. */
export function sortedDistinct<T>(
  collection: Iterable<T>,
  compare: Compare<T>,
): T[] {
  return Array.from(collection)
    .sort(compare)
    .filter((item, i, all) => i === 0 || compare(all[i - 1] as T, item) !== 0);
}
