/** A stable radix sort of key prefixes, most significant byte first. */
import { INSERTION_LIMIT, runEnd, sortByKeys } from "./radix.js";
import { digitBits, type Scratch } from "./work.js";

/** The key prefixes of some strings, end to end. */
export interface PrefixTable {
  readonly view: DataView;
  /** The bytes in each prefix: at least 4. */
  readonly width: number;
  readonly descending: boolean;
}

/**
 * Sorts places of `order` that hold the offsets of prefixes. Returns the start and
 * end of each run of equal prefixes.
 */
export function sortPrefixes(
  table: PrefixTable,
  scratch: Scratch,
  start: number,
  end: number,
): number[] {
  const ties: number[] = [];
  // Runs that are yet to sort: the start, the end, and how many bytes they share.
  const pending = [start, end, 0];
  while (pending.length > 0) {
    const known = pending.pop() as number;
    const to = pending.pop() as number;
    const from = pending.pop() as number;
    const shared = sharedLength(table, scratch.order, from, to, known);
    if (shared === table.width) ties.push(from, to);
    else splitRun(table, scratch, from, to, shared, pending);
  }
  return ties;
}

/** How many leading bytes the prefixes share, given that they share `known`. */
function sharedLength(
  { view, width }: PrefixTable,
  order: Int32Array,
  start: number,
  end: number,
  known: number,
): number {
  const first = order[start] as number;
  let shared = width;
  for (let i = start + 1; i < end && shared > known; i++) {
    const other = order[i] as number;
    for (let at = known; at < shared; at += 4) {
      const difference = view.getInt32(other + at) ^ view.getInt32(first + at);
      if (difference !== 0) {
        shared = Math.min(shared, at + (Math.clz32(difference) >> 3));
      }
    }
  }
  return shared;
}

/** Sorts by as many of the bits after the shared bytes as `sortByKeys` takes at once. */
function splitRun(
  { view, width, descending }: PrefixTable,
  scratch: Scratch,
  start: number,
  end: number,
  shared: number,
  pending: number[],
): void {
  const { order, keys } = scratch;
  const size = end - start;
  const bits = size > INSERTION_LIMIT ? Math.min(30, 2 * digitBits(size)) : 30;
  // The last word must not reach into the next prefix.
  const at = Math.min(shared, width - 4);
  const flip = descending ? -1 : 0;
  for (let i = start; i < end; i++) {
    const word = flip ^ view.getInt32((order[i] as number) + at);
    keys[i] = (word << (8 * (shared - at))) >>> (32 - bits);
  }
  sortByKeys(scratch, start, end, 1 << bits);
  for (let from = start, to: number; from < end; from = to) {
    to = runEnd(keys, from, end);
    if (to - from > 1) pending.push(from, to, shared + (bits >> 3));
  }
}
