/** What generated code tells `orderBy` about a type. */
import type { Compare } from "../compare.js";
import type { Columns, Direction } from "../sort/work.js";
import type { Checked, Offered } from "./checked.js";

/** The columns that a sort reads a term's values into, and whether they leave no tie but of equal values. */
export type ColumnsOf<V> = (
  read: (row: unknown) => V,
  way: Required<Direction>,
) => Columns<unknown>;

export interface Sorting<V> {
  /** Ascending, of values that are there. */
  readonly compare: Compare<V>;
  /** Only under `optimize: speed`. */
  readonly columns?: ColumnsOf<V>;
}

export interface OrderField<R> extends Sorting<never> {
  readonly name: string;
  readonly read: (record: R) => unknown;
  /** As `read`, but throws on a value outside its type. */
  readonly check: (record: R) => unknown;
  /** Whether a term may give it a collation. */
  readonly isText?: boolean;
  readonly callsUser?: boolean;
}

/** Ties the members' types together. */
export function orderField<R, V>(
  field: Omit<OrderField<R>, keyof Sorting<V>> &
    Sorting<V> & { readonly read: (record: R) => V | null | undefined },
): OrderField<R> {
  return field;
}

export type ChosenTerm<R> = Checked<OrderField<R>, Sorting<string>>;

/** A term within one sort. */
export interface SortStep<R> {
  readonly term: ChosenTerm<R>;
  /** Calls the user's code no more. */
  readonly read: (record: R) => unknown;
  /** By this term and all after it. */
  readonly compare: Compare<R>;
}

/** What every order that is chosen for a type shares. */
export interface OrderBasis<R> {
  /** The terms of the tie-break. */
  readonly key: readonly ChosenTerm<R>[];
  /** The layer for speed, if there is one: `sortByColumns`. */
  readonly sort?: (rows: R[], steps: readonly SortStep<R>[]) => void;
}

export interface Orderable<R>
  extends OrderBasis<R>, Offered<OrderField<R>, Sorting<string>> {}
