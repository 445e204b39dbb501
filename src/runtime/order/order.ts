/** An ordering as an object: its comparisons, and the algorithms that need only those. */
import type { Compare, Equals, Sign } from "../compare.js";
import {
  diffRows,
  groupRows,
  uniqueRows,
  type Diff,
  type Keyed,
} from "./equal-rows.js";

/** A number is ignored, so that `unique` can be given to `map`. */
export type UniqueOptions =
  { readonly keep?: "first" | "last" | undefined } | number;

/** Every member works on its own, apart from the object. No array that is passed in is changed. */
export interface Order<K, Identity = K> {
  readonly compare: Compare<K>;
  readonly equals: Equals<K>;
  readonly hash: (key: K) => number;
  readonly lt: (a: K, b: K) => boolean;
  readonly le: (a: K, b: K) => boolean;
  readonly gt: (a: K, b: K) => boolean;
  readonly ge: (a: K, b: K) => boolean;
  /** The least argument; the first of several that tie. Throws if there is none. */
  readonly min: <T extends K>(...values: T[]) => T;
  /** The greatest argument; the first of several that tie. Throws if there is none. */
  readonly max: <T extends K>(...values: T[]) => T;
  readonly isSorted: (array: readonly K[]) => boolean;
  /** In a sorted array, the index of the first element that is not less than `key`. */
  readonly lowerBound: (sorted: readonly K[], key: K) => number;
  /** In a sorted array, the index of the first element that is greater than `key`. */
  readonly upperBound: (sorted: readonly K[], key: K) => number;
  /** A new array in this order. Ties stay as they were. */
  readonly toSorted: <T extends K>(array: Iterable<T>) => T[];
  /** One of each group of equal elements, the first by default, in order of first sight. */
  readonly unique: <T extends K>(
    array: readonly T[],
    options?: UniqueOptions,
  ) => T[];
  /** The groups of equal elements, in order of first sight. */
  readonly groupBy: <T extends K>(array: readonly T[]) => T[][];
  /** A new sorted array, in which `row` replaces the one with its type's key, wherever that stood. */
  readonly upsert: <T extends K & Identity>(
    sorted: readonly T[],
    row: T,
  ) => T[];
  /** Matches the rows of two arrays by their type's key. Neither need be sorted. */
  readonly diff: <A extends Identity, B extends Identity>(
    before: readonly A[],
    after: readonly B[],
  ) => Diff<A, B>;
  /** Two sorted arrays as one. On a tie, `first` comes first. */
  readonly merge: <T extends K>(
    first: readonly T[],
    second: readonly T[],
  ) => T[];
  /** The first `count` elements that a stable sort would give. */
  readonly topK: <T extends K>(array: readonly T[], count: number) => T[];
}

/** @param key The type's own key, if `own` is another order. */
export function createOrder<K, Identity = K>(
  own: Keyed<K>,
  sort: <T extends K>(array: T[]) => T[],
  key?: Keyed<Identity>,
): Order<K, Identity> {
  const { compare, equals, hash, check } = own;
  const checked = <T extends K>(array: readonly T[]): readonly T[] => {
    for (const row of array) check(row);
    return array;
  };
  return {
    compare,
    equals,
    hash,
    lt: (a, b) => compare(a, b) < 0,
    le: (a, b) => compare(a, b) <= 0,
    gt: (a, b) => compare(a, b) > 0,
    ge: (a, b) => compare(a, b) >= 0,
    min: <T extends K>(...values: T[]) => extreme<T>(values, compare, -1),
    max: <T extends K>(...values: T[]) => extreme<T>(values, compare, 1),
    isSorted: (array) =>
      array.every(
        (item, i) => i === 0 || compare(array[i - 1] as K, item) <= 0,
      ),
    lowerBound: (sorted, key) =>
      partitionPoint(sorted, (item) => compare(item, key) < 0),
    upperBound: (sorted, key) =>
      partitionPoint(sorted, (item) => compare(item, key) <= 0),
    toSorted: (array) => sort([...array]),
    unique: <T extends K>(array: readonly T[], options?: UniqueOptions) =>
      uniqueRows<T>(array, own, isKeepLast(options)),
    groupBy: <T extends K>(array: readonly T[]) => groupRows<T>(array, own),
    upsert: <T extends K & Identity>(sorted: readonly T[], row: T) =>
      upsertRow<T>(sorted, row, own, key),
    diff: (before, after) =>
      diffRows(before, after, key ?? (own as Keyed<unknown>)),
    merge: <T extends K>(first: readonly T[], second: readonly T[]) =>
      mergeSorted<T>(checked(first), checked(second), compare),
    topK: <T extends K>(array: readonly T[], count: number) =>
      leastOf<T>(checked(array), count, compare),
  };
}

function extreme<T>(values: readonly T[], compare: Compare<T>, sign: Sign): T {
  if (values.length === 0)
    throw new RangeError("min and max need at least one value.");
  return values.reduce((best, next) =>
    compare(next, best) === sign ? next : best,
  );
}

function partitionPoint<T>(
  sorted: readonly T[],
  isBefore: (item: T) => boolean,
): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Among its ties, the row stays as near to its old place as it can, or else goes last. */
function upsertRow<T>(
  sorted: readonly T[],
  row: T,
  own: Keyed<T>,
  key: Keyed<T> | undefined,
): T[] {
  const { compare, check } = own;
  check(row);
  key?.check(row);
  const rows = [...sorted];
  const bound = (limit: number): number =>
    partitionPoint(rows, (item) => {
      check(item);
      return compare(item, row) < limit;
    });
  let old = -1;
  if (key) {
    for (const item of rows) key.check(item);
    old = rows.findIndex((item) => key.equals(item, row));
  } else if (bound(0) < bound(1)) old = bound(0);
  if (old >= 0) rows.splice(old, 1);
  const last = bound(1);
  rows.splice(old < 0 ? last : Math.min(Math.max(old, bound(0)), last), 0, row);
  return rows;
}

function isKeepLast(options: UniqueOptions = {}): boolean {
  const keep =
    typeof options === "string"
      ? null
      : (Object(options) as { keep?: unknown }).keep;
  if (keep === undefined || keep === "first" || keep === "last")
    return keep === "last";
  throw new TypeError('unique takes { keep: "first" } or { keep: "last" }.');
}

function mergeSorted<T>(
  first: readonly T[],
  second: readonly T[],
  compare: Compare<T>,
): T[] {
  const merged: T[] = [];
  let next = 0;
  for (const item of first) {
    while (next < second.length && compare(second[next] as T, item) < 0)
      merged.push(second[next++] as T);
    merged.push(item);
  }
  return merged.concat(second.slice(next));
}

/** O(n log count): candidates are cut back to `count` whenever there are twice as many. */
function leastOf<T>(
  array: readonly T[],
  count: number,
  compare: Compare<T>,
): T[] {
  if (!(count >= 0) || Math.floor(count) !== count) {
    throw new RangeError(
      `topK needs a count of zero or more, not ${String(count)}.`,
    );
  }
  if (count === 0) return [];
  let best: T[] = [];
  let limit: T | undefined;
  for (const item of array) {
    if (limit !== undefined && compare(item, limit) >= 0) continue;
    if (best.push(item) === 2 * count) {
      best = best.sort(compare).slice(0, count);
      limit = best[count - 1];
    }
  }
  return best.sort(compare).slice(0, count);
}
