/** Builds a comparator from terms that are chosen at run time. */
import type { Compare } from "../compare.js";
import { missingFirst, missingLast } from "../missing.js";
import { checkTerms, type CheckedTerm } from "./checked.js";
import type { OrderTerms } from "./terms.js";

export interface OrderField<R> {
  readonly name: string;
  readonly read: (record: R) => unknown;
  readonly compare: Compare<never>;
  /** Whether a term may replace `compare` with a collation. */
  readonly isText: boolean;
}

export function orderField<R, V>(
  name: string,
  read: (record: R) => V | null | undefined,
  compare: Compare<V>,
  isText = false,
): OrderField<R> {
  return { name, read, compare, isText };
}

export interface Orderable<R> {
  readonly type: string;
  readonly fields: readonly OrderField<R>[];
  readonly collations: readonly (readonly [string, Compare<string>])[];
}

export function orderBy<R>(
  terms: OrderTerms<string>,
  orderable: Orderable<R>,
  tieBreak: Compare<R>,
): Compare<R> {
  return checkTerms(terms, orderable)
    .map(stepOf)
    .reduceRight<Compare<R>>(
      (next, step) => (a, b) => step(a, b) || next(a, b),
      tieBreak,
    );
}

function stepOf<R>(
  term: CheckedTerm<OrderField<R>, Compare<string>>,
): Compare<R> {
  const { field, direction, nulls } = term;
  const { read } = field;
  const compare = (term.collation ?? field.compare) as Compare<unknown>;
  const missing = nulls === "first" ? missingFirst : missingLast;
  return (a, b) => {
    const x = read(a);
    const y = read(b);
    if (x == null || y == null) return missing(x, y);
    return direction === "asc" ? compare(x, y) : compare(y, x);
  };
}
