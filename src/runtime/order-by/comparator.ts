/** Builds a comparator and a sort from terms that are chosen at run time. */
import { checkArray } from "../check.js";
import type { Compare, Sign } from "../compare.js";
import { missingFirst, missingLast } from "../missing.js";
import { builtInSort, planOf, sortDefined } from "../sort/core.js";
import { checkTerms } from "./checked.js";
import type {
  ChosenTerm,
  Orderable,
  OrderBasis,
  OrderField,
  SortStep,
} from "./fields.js";
import type { OrderTerms } from "./terms.js";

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
  return chosenOrder(checkTerms(terms, orderable), orderable, tieBreak);
}

/** The order of these terms, and then of the key, whose comparator is `tieBreak`. */
export function chosenOrder<R>(
  chosen: readonly ChosenTerm<R>[],
  basis: OrderBasis<R>,
  tieBreak: Compare<R>,
): ChosenOrder<R> {
  const compare = chosen.reduceRight<Compare<R>>(
    (next, term) => compareBy(term, term[0].read, next),
    (a, b) => tieBreak(a, b),
  );
  const sort = <T extends R | undefined>(array: T[]): T[] => {
    checkArray(array, "The rows to sort");
    if (array.includes(undefined as T)) return sortDefined(array, sort);
    const rows = array as R[];
    const steps = sortSteps(rows, chosen, basis.key, tieBreak);
    if (basis.sort) basis.sort(rows, steps);
    else builtInSort(rows, steps[0]?.compare ?? tieBreak);
    return array;
  };
  return Object.assign(compare, { sort });
}

/** Checks the rows, and gives a step for each term. */
function sortSteps<R>(
  rows: readonly R[],
  chosen: readonly ChosenTerm<R>[],
  key: readonly ChosenTerm<R>[],
  tieBreak: Compare<R>,
): SortStep<R>[] {
  const readers = new Map<OrderField<R>, (row: R) => unknown>();
  const steps = [...chosen, ...key].map((term) => {
    const read = readers.get(term[0]) ?? checkedReader(term[0], rows);
    readers.set(term[0], read);
    return { term, read, compare: tieBreak };
  });
  // The key's own comparator is the quickest, but would call the user's code again.
  const isKeyRemembered = key.some(([{ callsUser }]) => callsUser);
  let next: Compare<R> = isKeyRemembered ? () => 0 : tieBreak;
  const chained = steps.slice(0, isKeyRemembered ? undefined : chosen.length);
  for (const step of chained.reverse())
    next = step.compare = compareBy(step.term, step.read, next);
  return steps;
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

/** By one term, and where that ties, by `next`. */
function compareBy<R>(
  [field, direction, nulls, collation]: ChosenTerm<R>,
  read: (row: R) => unknown,
  next: Compare<R>,
): Compare<R> {
  const compare = (collation ?? field).compare as Compare<unknown>;
  const missing = nulls === "first" ? missingFirst : missingLast;
  const isAscending = direction === "asc";
  return (a, b) => {
    const x = read(a);
    const y = read(b);
    if (x == null || y == null) return missing(x, y) || next(a, b);
    return (isAscending ? compare(x, y) : compare(y, x)) || next(a, b);
  };
}
