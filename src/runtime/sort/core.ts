/** What every sort needs. Under `optimize: size` this is all: checks, then the built-in sort. */
import { checkArray } from "../check.js";
import type { Compare } from "../compare.js";

/** Sorts in place. If reading a key throws, the array is left as it was. */
export function checkAndSort<K, T extends K | undefined>(
  rows: T[],
  compare: Compare<K>,
  check: (key: K) => void,
): T[] {
  checkArray(rows, "The rows to sort");
  for (const row of rows) if (row !== undefined) check(row as K);
  builtInSort(rows as K[], compare);
  return rows;
}

export function builtInSort<T>(rows: T[], compare: Compare<T>): T[] {
  // It writes to every place, which a frozen array refuses even if it is in order.
  const isDone =
    Object.isFrozen(rows) && leadingRun(rows, compare, false) >= rows.length;
  return isDone ? rows : rows.sort(compare);
}

/** How many leading rows ascend, or else strictly descend. */
export function leadingRun<T>(
  rows: readonly T[],
  compare: Compare<T>,
  descending: boolean,
): number {
  let length = 1;
  while (
    length < rows.length &&
    compare(rows[length - 1] as T, rows[length] as T) > 0 === descending
  ) {
    length++;
  }
  return length;
}

/** As in `Array.prototype.sort`, `undefined` follows the values, and holes follow that. */
export function sortDefined<T>(rows: T[], sort: (defined: T[]) => T[]): T[] {
  const { length } = rows;
  const elements = rows.filter(() => true);
  const sorted = sort(elements.filter((row) => row !== undefined));
  for (let i = 0; i < elements.length; i++) rows[i] = sorted[i] as T;
  rows.length = elements.length;
  rows.length = length;
  return rows;
}

const plans = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Made once: the engine throws away code that it has tuned to a column, when that column dies. */
export function planOf<P>(makePlan: () => P): P {
  let plan = plans.get(makePlan) as P | undefined;
  if (plan === undefined) {
    plan = makePlan();
    plans.set(makePlan, plan);
  }
  return plan;
}
