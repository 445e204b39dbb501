export type Binary = (a: object, b: object) => number | boolean;

/** Counts the pairs that `run` finds descending, or equal. */
export function countPairs(
  run: Binary,
  left: readonly object[],
  right: readonly object[],
): number {
  let count = 0;
  for (let i = 0; i < left.length; i++) {
    if (+run(left[i] as object, right[i] as object) > 0) count++;
  }
  return count;
}
