/** The sort for keys that call the user's code: it does so once for each row. */
import { checkArray } from "../check.js";
import type { Compare } from "../compare.js";
import { planOf, sortChecked, sortDefined, type Columns } from "./sort.js";

export interface ValuesPlan<
  K,
  V extends readonly unknown[],
> extends Columns<V> {
  /** Checks a key, and gives the value of each term, followed by the key itself. */
  readonly read: (key: K) => V;
  readonly compare: Compare<V>;
}

export function sortByValues<
  K,
  T extends K | undefined,
  V extends readonly unknown[],
>(rows: T[], makePlan: () => ValuesPlan<K, V>): T[] {
  checkArray(rows, "The rows to sort");
  if (rows.includes(undefined as T)) {
    return sortDefined(rows, (defined) => sortByValues(defined, makePlan));
  }
  const plan = planOf(makePlan);
  const values = Array.from(rows as K[], (row) => plan.read(row));
  sortChecked(values, plan.compare, plan);
  values.forEach((each, i) => {
    rows[i] = each[each.length - 1] as T;
  });
  return rows;
}
