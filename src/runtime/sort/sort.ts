/**
 * A stable sort that rarely compares. It reads keys into integers, radix sorts
 * the rows' indexes by them, and moves the rows once at the end.
 */
import { checkArray } from "../check.js";
import type { Compare } from "../compare.js";
import { leadingRun, planOf } from "./core.js";
import { sortGroup } from "./groups.js";
import { repair } from "./repair.js";
import {
  borrowScratch,
  countInto,
  returnScratch,
  type Columns,
  type Scratch,
  type Work,
} from "./work.js";

export interface SortPlan<T> extends Columns<T> {
  /**
   * For where the engine has compiled nothing, and so each call counts. Sorts as one
   * would by hand, unless some value is missing, wrong or not finite.
   */
  readonly sortPlainly?: (rows: (T | undefined)[]) => boolean;
  /** Checks the rows, and gives whether all are there: no hole, and none `undefined`. */
  readonly check: (rows: readonly (T | undefined)[]) => boolean;
}

/** Up to this length, comparing is quicker than setting up columns. */
export const SMALL_ARRAY = 64;

/** A failed repair costs a few comparisons. A shorter array must begin with a run to be worth them. */
export const LONG_ARRAY = 256;
const TELLING_RUN = 5;

/** Beyond this share of rows out of place, sorting afresh is quicker than repair. */
const STRAY_SHARE = 0.0625;

/**
 * Until the engine has compiled this sort, the built-in one is quicker. Compiling
 * costs about what that spends on this many rows, so it gets that many first.
 */
let coldRows = 50_000;

/** The built-in sort writes to every place, which a frozen array refuses even if it is in order. */
function isCold(rows: readonly unknown[]): boolean {
  return rows.length < coldRows && !Object.isFrozen(rows);
}

/** Sorts in place. If reading a key throws, the array is left as it was. */
export function sortRows<K, T extends K | undefined>(
  rows: T[],
  compare: Compare<K>,
  makePlan: () => SortPlan<K>,
): T[] {
  checkArray(rows, "The rows to sort");
  const plan = planOf(makePlan);
  if (isCold(rows) && plan.sortPlainly?.(rows)) {
    coldRows -= rows.length;
    return rows;
  }
  if (plan.check(rows)) radixSort(rows as K[], compare, plan);
  else (rows as K[]).sort(compare);
  return rows;
}

/** Sorts rows that have been checked, none of them `undefined`. */
export function radixSort<T>(
  rows: T[],
  compare: Compare<T>,
  plan: Columns<T>,
): T[] {
  if (isCold(rows)) {
    coldRows -= rows.length;
    return rows.sort(compare);
  }
  coldRows = 0;
  const ascending = leadingRun(rows, compare, false);
  if (ascending >= rows.length) return rows;
  const descending = ascending === 1 ? leadingRun(rows, compare, true) : 1;
  if (descending === rows.length) return rows.reverse();
  if (rows.length <= SMALL_ARRAY) return sortSmall<T>(rows, compare, ascending);
  const work = startWork(rows, compare, plan);
  findOrder(work, ascending, descending);
  permute(rows, work.scratch);
  returnScratch(work.scratch);
  return rows;
}

/** For each place in the sorted list, the index of the row that goes there. */
export function stableOrder<T>(
  rows: readonly T[],
  compare: Compare<T>,
  plan: Columns<T>,
): Int32Array {
  const work = startWork(rows, compare, plan);
  countInto(work.scratch.order, rows.length);
  sortGroup(work, 0, rows.length);
  const order = work.scratch.order.slice(0, rows.length);
  returnScratch(work.scratch);
  return order;
}

function startWork<T>(
  rows: readonly T[],
  compare: Compare<T>,
  plan: Columns<T>,
): Work<T> {
  const scratch = borrowScratch(rows.length);
  return { rows, compare, plan, tables: [], scratch };
}

/** Binary insertion, on a copy. The first `ascending` rows are in order. */
function sortSmall<T>(rows: T[], compare: Compare<T>, ascending: number): T[] {
  const sorted = rows.slice();
  for (let i = ascending; i < sorted.length; i++) {
    const row = sorted[i] as T;
    let low = 0;
    for (let high = i; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(sorted[middle] as T, row) > 0) high = middle;
      else low = middle + 1;
    }
    for (let j = i; j > low; j--) sorted[j] = sorted[j - 1] as T;
    sorted[low] = row;
  }
  for (let i = 0; i < rows.length; i++) rows[i] = sorted[i] as T;
  return rows;
}

/** Tries the rows as almost sorted and as almost reversed, before it reads columns. It takes the lengths of their leading runs. */
function findOrder<T>(work: Work<T>, up: number, down: number): void {
  const { order } = work.scratch;
  const { length } = work.rows;
  if (length >= LONG_ARRAY || up >= TELLING_RUN) {
    countInto(order, length);
    if (repair(work, 0, up, length, STRAY_SHARE, sortGroup)) return;
  }
  if (length >= LONG_ARRAY || down >= TELLING_RUN) {
    for (let i = 0; i < length; i++) order[i] = length - 1 - i;
    if (repair(work, 0, 1, length, STRAY_SHARE, sortGroup)) return;
  }
  countInto(order, length);
  sortGroup(work, 0, length);
}

function permute(rows: unknown[], { order, moving }: Scratch): void {
  copy(rows, moving);
  gather(moving, order, rows);
  moving.fill(undefined, 0, rows.length);
}

function copy(rows: unknown[], target: unknown[]): void {
  for (let i = 0; i < rows.length; i++) target[i] = rows[i];
}

function gather(source: unknown[], order: Int32Array, rows: unknown[]): void {
  for (let i = 0; i < rows.length; i++) rows[i] = source[order[i] as number];
}
