/** The sort for keys that call the user's code: it does so once for each row. */
import { checkArray } from "../check.js";
import type { Compare } from "../compare.js";
import { builtInSort, planOf, sortDefined } from "./core.js";
import type { Columns } from "./work.js";

export interface ValuesPlan<K, V extends readonly unknown[]> {
  /** Checks a key, and gives the value of each term, followed by the key itself. */
  readonly read: (key: K) => V;
  readonly compare: Compare<V>;
  /** The layer for speed, `radixSort`, and what it takes. */
  readonly sort?: (values: V[], compare: Compare<V>, plan: Columns<V>) => void;
  readonly plan?: Columns<V>;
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
  const { read, compare, sort = builtInSort, plan } = planOf(makePlan);
  const values = Array.from(rows as K[], (row) => read(row));
  sort(values, compare, plan as Columns<V>);
  values.forEach((each, i) => {
    rows[i] = each[each.length - 1] as T;
  });
  return rows;
}
