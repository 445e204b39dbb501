/** Builds a comparator and a sort from terms that are chosen at run time. */
import { checkArray } from "../check.js";
import type { Compare, Sign } from "../compare.js";
import { missingFirst, missingLast } from "../missing.js";
import {
  type Columns,
  planOf,
  sortChecked,
  sortDefined,
} from "../sort/sort.js";
import type { Column } from "../sort/work.js";
import { checkTerms } from "./checked.js";
import type { ChosenTerm, Orderable, OrderField } from "./fields.js";
import type { OrderTerms } from "./terms.js";

/** Its comparator is slow, so it is worth more to leave no ties. */
const KEYS_PER_CHOSEN_ROW = 4096;

/** A comparator, with a sort of its own. */
export interface ChosenOrder<R> {
  (a: R, b: R): Sign;
  /** Sorts in place, keeping equal keys in their order. Returns `array`. */
  readonly sort: <T extends R | undefined>(array: T[]) => T[];
}

export function orderBy<R>(
  terms: OrderTerms<string>,
  makeOrderable: () => Orderable<R>,
  tieBreak: Compare<R>,
): ChosenOrder<R> {
  const orderable = planOf(makeOrderable);
  const chosen = checkTerms(terms, orderable);
  const compare = inTurn(
    chosen.map((term) => stepOf(term, term[0].read)),
    (a, b) => tieBreak(a, b),
  );
  const all = [...chosen, ...orderable.key];
  const sort = <T extends R | undefined>(array: T[]): T[] =>
    sortByTerms(array, all, compare);
  return Object.assign(compare, { sort });
}

/** Makes the same plan that a named ordering has. */
function sortByTerms<R, T extends R | undefined>(
  array: T[],
  terms: readonly ChosenTerm<R>[],
  compare: Compare<R>,
): T[] {
  checkArray(array, "The rows to sort");
  if (array.includes(undefined as T))
    return sortDefined(array, (defined) =>
      sortByTerms(defined, terms, compare),
    );
  const rows = array as R[];
  const readers = new Map<OrderField<R>, (row: R) => unknown>();
  const plan = {
    columns: [] as Column<unknown>[],
    complete: true,
    keysPerRow: KEYS_PER_CHOSEN_ROW,
  };
  const steps = terms.map((term) => {
    const [field, direction, nulls, collation] = term;
    const read = readers.get(field) ?? checkedReader(field, rows);
    readers.set(field, read);
    if (plan.complete) {
      const way = { descending: direction === "desc", nulls };
      const { columns, complete } = (collation ?? field).columns(
        read as (row: unknown) => never,
        way,
      );
      plan.columns.push(...columns);
      plan.complete = complete;
    }
    return stepOf(term, read);
  });
  const remembers = terms.some(([{ callsUser }]) => callsUser);
  return sortChecked(
    rows,
    remembers ? inTurn(steps, () => 0) : compare,
    plan as Columns<R>,
  ) as T[];
}

/** Checks the field in every row, and gives a way to read it that calls the user's code no more. */
function checkedReader<R>(
  { read, check, callsUser }: OrderField<R>,
  rows: readonly R[],
): (row: R) => unknown {
  if (callsUser) {
    const values = new Map(rows.map((row) => [row, check(row)]));
    return (row) => values.get(row);
  }
  for (let i = 0; i < rows.length; i++) check(rows[i] as R);
  return read;
}

function inTurn<R>(steps: readonly Compare<R>[], last: Compare<R>): Compare<R> {
  return steps.reduceRight(
    (next, step) => (a, b) => step(a, b) || next(a, b),
    last,
  );
}

function stepOf<R>(
  [field, direction, nulls, collation]: ChosenTerm<R>,
  read: (row: R) => unknown,
): Compare<R> {
  const compare = (collation ?? field).compare as Compare<unknown>;
  const missing = nulls === "first" ? missingFirst : missingLast;
  return (a, b) => {
    const x = read(a);
    const y = read(b);
    if (x == null || y == null) return missing(x, y);
    return direction === "asc" ? compare(x, y) : compare(y, x);
  };
}
