/** The plain stable sort, for what columns cannot or need not order. */
import type { Compare } from "../compare.js";
import type { Work } from "./work.js";

/** Up to this many rows are sorted by insertion. */
export const LEAF = 64;

/** The rows are known to tie on the columns before `column`. */
export function sortByComparing<T>(
  work: Work<T>,
  start: number,
  end: number,
  column = 0,
): void {
  const { rows } = work;
  const compare = work.plan.compareFrom?.[column] ?? work.compare;
  const { order, spareOrder: left } = work.scratch;
  if (end - start <= LEAF) {
    insert(work, compare, start, end);
    return;
  }
  const middle = (start + end) >>> 1;
  sortByComparing(work, start, middle, column);
  sortByComparing(work, middle, end, column);
  const last = rows[order[middle - 1] as number] as T;
  if (compare(last, rows[order[middle] as number] as T) <= 0) return;
  for (let i = start; i < middle; i++) left[i] = order[i] as number;
  let i = start;
  let place = start;
  for (let j = middle; i < middle && j < end; place++) {
    const a = left[i] as number;
    const b = order[j] as number;
    // As arithmetic, since a branch here would mispredict half the time.
    const takeRight = +(compare(rows[a] as T, rows[b] as T) > 0);
    order[place] = a ^ ((a ^ b) & -takeRight);
    i += 1 - takeRight;
    j += takeRight;
  }
  while (i < middle) order[place++] = left[i++] as number;
}

/** Binary insertion, after the leading run. Tied rows are often all one run. */
function insert<T>(
  { rows, scratch: { order } }: Work<T>,
  compare: Compare<T>,
  start: number,
  end: number,
): void {
  let inRun = true;
  for (let i = start + 1; i < end; i++) {
    const index = order[i] as number;
    const row = rows[index] as T;
    let low = start;
    for (let high = i; low < high;) {
      const middle = inRun ? high - 1 : (low + high) >>> 1;
      if (compare(rows[order[middle] as number] as T, row) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
        inRun = false;
      }
    }
    for (let j = i; j > low; j--) order[j] = order[j - 1] as number;
    order[low] = index;
  }
}
