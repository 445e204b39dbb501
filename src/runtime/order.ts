/** An ordering as an object: its comparisons, and the algorithms that need only those. */
import type { Compare, Equals, Sign } from "./compare.js";

/** Every member works on its own, apart from the object. No array that is passed in is changed. */
export interface Order<K> {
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
  /** The first of each group of equal elements, in the array's own order. */
  readonly unique: <T extends K>(array: readonly T[]) => T[];
  /** Two sorted arrays as one. On a tie, `first` comes first. */
  readonly merge: <T extends K>(
    first: readonly T[],
    second: readonly T[],
  ) => T[];
  /** The first `count` elements that a stable sort would give. */
  readonly topK: <T extends K>(array: readonly T[], count: number) => T[];
}

export function createOrder<K>(
  compare: Compare<K>,
  equals: Equals<K>,
  hash: (key: K) => number,
  check: (key: K) => void,
): Order<K> {
  const checked = <T extends K>(array: readonly T[]): readonly T[] => {
    for (const key of array) check(key);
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
    unique: <T extends K>(array: readonly T[]) =>
      firstOfEach<T>(checked(array), compare),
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

/** Linear on sorted input, which the built-in sort recognises. */
function firstOfEach<T>(array: readonly T[], compare: Compare<T>): T[] {
  const byIndex = (i: number, j: number): number =>
    compare(array[i] as T, array[j] as T);
  const sorted = array.map((_, index) => index).sort(byIndex);
  const repeats = new Uint8Array(array.length);
  sorted.forEach((index, at) => {
    if (at > 0 && byIndex(sorted[at - 1] as number, index) === 0)
      repeats[index] = 1;
  });
  return array.filter((_, index) => repeats[index] === 0);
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
