/** Lists: element by element, and a prefix comes first. */
import type { Compare, Equals, Mix, Sign } from "./compare.js";
import { mix } from "./hash.js";
import { compareInt } from "./number.js";

export function compareLists<T>(
  a: readonly T[],
  b: readonly T[],
  compare: Compare<T>,
): Sign {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const order = compare(a[i] as T, b[i] as T);
    if (order !== 0) return order;
  }
  return compareInt(a.length, b.length);
}

export function compareListsShortlex<T>(
  a: readonly T[],
  b: readonly T[],
  compare: Compare<T>,
): Sign {
  return compareInt(a.length, b.length) || compareLists(a, b, compare);
}

export function equalsLists<T>(
  a: readonly T[],
  b: readonly T[],
  equals: Equals<T>,
): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (!equals(a[i] as T, b[i] as T)) return false;
  }
  return true;
}

export function mixList<T>(
  hash: number,
  list: readonly T[],
  mixElement: Mix<T>,
): number {
  for (const element of list) hash = mixElement(hash, element);
  return mix(hash, list.length);
}
