/** The layer for speed on an order that is chosen at run time. */
import type { Compare } from "../compare.js";
import { radixSort } from "../sort/sort.js";
import type { Column } from "../sort/work.js";
import type { ColumnsOf, SortStep } from "./fields.js";

/** Its comparator is slow, so it is worth more to leave no ties. */
const KEYS_PER_CHOSEN_ROW = 4096;

/** Makes the same plan that a named ordering has. */
export function sortByColumns<R>(
  rows: R[],
  steps: readonly SortStep<R>[],
): void {
  const plan = {
    columns: [] as Column<R>[],
    complete: true,
    keysPerRow: KEYS_PER_CHOSEN_ROW,
    compareFrom: [] as Compare<R>[],
  };
  for (const { term, read, compare } of steps) {
    const [field, direction, nulls, collation] = term;
    const columnsOf = (collation ?? field).columns as ColumnsOf<unknown>;
    const { columns, complete } = columnsOf(read as (row: unknown) => unknown, {
      descending: direction === "desc",
      nulls,
    });
    plan.columns.push(...(columns as Column<R>[]));
    plan.compareFrom.push(...columns.map(() => compare));
    if (complete) continue;
    plan.complete = false;
    plan.compareFrom.push(compare);
    break;
  }
  if (steps[0]) radixSort(rows, steps[0].compare, plan);
}
