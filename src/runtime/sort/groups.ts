/** Sorts by as many columns as fit one key, then again within each group that still ties. */
import { sortByComparing } from "./merge.js";
import { runEnd, sortByKeys } from "./radix.js";
import { countInto, type Work } from "./work.js";

/** Up to this many tied rows are quicker to compare than to read again. */
export const FEW_ROWS = 8;

/** How often one column is read before comparing takes over, which bounds the worst case. */
const MAX_TRIES = 5;

/** Possible keys per row. More would cost radix passes; fewer would leave ties. */
const KEYS_PER_ROW = 32;

/** A column that could only be cut in fewer parts than this is not worth reading yet. */
const MIN_ROOM = 8;

/** Sorts a `Group`, which is taken apart here because most are too small to need one. */
export function sortGroup<T>(
  work: Work<T>,
  start: number,
  end: number,
  column = 0,
  tries = 0,
): void {
  const { columns, complete, keysPerRow = KEYS_PER_ROW } = work.plan;
  const isLast = column === columns.length;
  if (isLast && complete) return;
  if (isLast || end - start <= FEW_ROWS || tries === MAX_TRIES) {
    sortByComparing(work, start, end, column);
    return;
  }
  const { keys } = work.scratch;
  countInto(keys, start, end, 0, 0);
  let span = 1;
  // Two radix passes cover no more than the square of the group's size.
  const perRow = Math.max(
    KEYS_PER_ROW,
    Math.min(keysPerRow, (end - start) >> 3),
  );
  let room = Math.min(2 ** 30, perRow * (end - start));
  while (room >= MIN_ROOM) {
    const next = columns[column];
    if (next === undefined) break;
    const group = { start, end, column, tries };
    const packed = next.pack(work, group, Math.floor(room));
    if (packed === undefined) {
      if (span > 1) break;
      if (!next.sort?.(work, group)) sortByComparing(work, start, end, column);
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
  sortTies(work, start, end, column, tries);
}

function sortTies<T>(
  work: Work<T>,
  start: number,
  end: number,
  column: number,
  tries: number,
): void {
  const { keys } = work.scratch;
  for (let from = start, to: number; from < end; from = to) {
    to = runEnd(keys, from, end);
    if (to - from > 1) sortGroup(work, from, to, column, tries);
  }
}
