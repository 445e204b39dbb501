/** Finishes an order that is almost right, at about one comparison a row. */
import type { Work } from "./work.js";

/**
 * Sorts the places by taking out the strays, sorting those and merging them back.
 * Gives up, leaving the places in any order, once the strays exceed `share` of
 * the rows seen. The places before `from` are known to ascend.
 */
export function repair<T>(
  work: Work<T>,
  start: number,
  from: number,
  end: number,
  share: number,
  sortStrays: (work: Work<T>, start: number, end: number) => void,
): boolean {
  const { order, spareOrder: strays } = work.scratch;
  const count = takeStrays(work, start, from, end, share);
  if (count < 0) return false;
  order.set(strays.subarray(0, count).sort(), end - count);
  sortStrays(work, end - count, end);
  mergeStrays(work, start, end - count, end);
  return true;
}

/** Moves the strays to `spareOrder` and closes the gaps. Returns their number, or -1. */
function takeStrays<T>(
  work: Work<T>,
  start: number,
  from: number,
  end: number,
  share: number,
): number {
  const { order, spareOrder: strays } = work.scratch;
  const allowance = 4 + (end - start) * share * 0.125;
  let kept = from;
  let count = 0;
  for (let i = from; i < end; i++) {
    const index = order[i] as number;
    if (kept === start || precedes(work, order[kept - 1] as number, index)) {
      order[kept++] = index;
      continue;
    }
    // Either of the two may be the one out of place.
    strays[count++] = order[--kept] as number;
    strays[count++] = index;
    if (count > allowance + (i - start) * share) {
      order.set(strays.subarray(0, count), kept);
      return -1;
    }
  }
  return count;
}

/** Merges the sorted places from `kept` on into those before them, which are likely to be more. */
function mergeStrays<T>(
  work: Work<T>,
  start: number,
  kept: number,
  end: number,
): void {
  const { order, spareOrder: strays } = work.scratch;
  strays.set(order.subarray(kept, end));
  for (let count = end - kept - 1; count >= 0; count--) {
    const index = strays[count] as number;
    const place = findPlace(work, index, start, kept, count + 1);
    while (kept > place) order[kept + count] = order[--kept] as number;
    order[place + count] = index;
  }
}

/** Whether one row comes before another in the stable order. */
function precedes<T>(work: Work<T>, a: number, b: number): boolean {
  return (work.compare(work.rows[a] as T, work.rows[b] as T) || a - b) < 0;
}

/** Where the greatest of `count` strays belongs. It is likely to be near the end. */
function findPlace<T>(
  work: Work<T>,
  index: number,
  low: number,
  high: number,
  count: number,
): number {
  const { order } = work.scratch;
  for (let step = Math.ceil((high - low) / count); low < high; step *= 2) {
    const middle = Math.max(high - step, (low + high) >>> 1);
    if (precedes(work, order[middle] as number, index)) low = middle + 1;
    else high = middle;
  }
  return low;
}
