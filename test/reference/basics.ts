export type Order<T> = (a: T, b: T) => number;

export function byValue<T extends number | bigint | string>(
  a: T,
  b: T,
): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The first difference decides; a prefix comes first. */
export function lexicographic<T>(
  a: readonly T[],
  b: readonly T[],
  order: (a: T, b: T, index: number) => number,
): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const result = order(a[i] as T, b[i] as T, i);
    if (result !== 0) return result;
  }
  return byValue(a.length, b.length);
}

/** The first order that tells the two apart decides. */
export function inTurn<T>(orders: readonly Order<T>[]): Order<T> {
  return (a, b) => orders.reduce((result, order) => result || order(a, b), 0);
}

/** Ascending, keeping the first of equal values. Unlike `sort`, it hands `undefined` to `order`. */
export function sortedDistinct<T>(values: Iterable<T>, order: Order<T>): T[] {
  const sorted = Array.from(values, (value) => ({ value }))
    .sort((a, b) => order(a.value, b.value))
    .map(({ value }) => value);
  return sorted.filter(
    (value, i) => i === 0 || order(sorted[i - 1] as T, value) !== 0,
  );
}
