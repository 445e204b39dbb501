/** Sets and maps inside a key. */
import type { Compare } from "./compare.js";

/** A `ReadonlySet`, or a generated set: all but the set algebra, whose types differ between the two. */
export interface SetOf<T> extends Pick<
  ReadonlySet<T>,
  "size" | "has" | "keys" | "values" | "entries" | typeof Symbol.iterator
> {
  forEach(
    visit: (value: T, same: T, set: SetOf<T>) => void,
    thisArg?: unknown,
  ): void;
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
