/**
 * Gives the index of the first of `values` that equals a value, or else their
 * number. Without `equals`, they are equal as the keys of a `Map` are.
 */
export function pinned(
  values: readonly unknown[],
  equals?: (a: never, b: never) => boolean,
): (value: unknown) => number {
  const { length } = values;
  if (equals === undefined) {
    const ranks = new Map(
      values.map((value, rank) => [value, rank] as const).reverse(),
    );
    return (value) => ranks.get(value) ?? length;
  }
  return (value) => {
    let rank = 0;
    while (rank < length && !equals(value as never, values[rank] as never))
      rank++;
    return rank;
  };
}
