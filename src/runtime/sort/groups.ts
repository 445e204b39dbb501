/** Sorts by as many columns as fit one key, then again within each group that still ties. */
import { sortByComparing } from "./merge.js";
import { runEnd, sortByKeys } from "./radix.js";
import type { Group, Work } from "./work.js";

/** Up to this many tied rows are quicker to compare than to read again. */
export const FEW_ROWS = 8;

/** How often one column is read before comparing takes over, which bounds the worst case. */
const MAX_TRIES = 5;

/** Possible keys per row. More would cost radix passes; fewer would leave ties. */
const KEYS_PER_ROW = 32;

/** A column that could only be cut in fewer parts than this is not worth reading yet. */
const MIN_ROOM = 8;

/** Sorts a `Group`, given as its members. */
export function sortGroup<T>(
  work: Work<T>,
  start: number,
  end: number,
  column = 0,
  tries = 0,
): void {
  const { columns, complete, keysPerRow = KEYS_PER_ROW } = work.plan;
  if (complete && column === columns.length) return;
  const size = end - start;
  if (!columns[column] || size <= FEW_ROWS || tries === MAX_TRIES) {
    sortUnpacked(work, { start, end, column, tries });
    return;
  }
  const { keys } = work.scratch;
  for (let i = start; i < end; i++) keys[i] = 0;
  let span = 1;
  // Two radix passes cover no more than the square of the group's size.
  const perRow = Math.max(KEYS_PER_ROW, Math.min(keysPerRow, size >> 3));
  let room = Math.min(2 ** 30, perRow * size);
  while (room >= MIN_ROOM && column < columns.length) {
    const group = { start, end, column, tries };
    const packed = columns[column]?.pack(work, group, Math.floor(room));
    if (packed === undefined) {
      if (span > 1) break;
      sortUnpacked(work, group);
      return;
    }
    span *= packed.width;
    room /= packed.width;
    if (!packed.exact) {
      tries++;
      break;
    }
    column++;
    tries = 0;
  }
  if (span > 1) sortByKeys(work.scratch, start, end, span);
  for (let from = start, to: number; from < end; from = to) {
    to = runEnd(keys, from, end);
    if (to - from > 1) sortGroup(work, from, to, column, tries);
  }
}

function sortUnpacked<T>(work: Work<T>, group: Group): void {
  const { start, end, column, tries } = group;
  if (tries === MAX_TRIES || !work.plan.columns[column]?.sort?.(work, group))
    sortByComparing(work, start, end, column);
}
