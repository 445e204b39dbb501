/** A stable radix sort of lines of bytes, most significant byte first. */
import { insertByKeys, runEnd } from "./radix.js";
import type { Scratch } from "./work.js";

/** Up to this many lines are sorted by insertion, four bytes at a time. */
export const FEW_LINES = 32;

/** From this many lines, a pass takes two bytes. Fewer would leave most of its buckets empty. */
export const MANY_LINES = 32_768;

export interface Lines {
  readonly view: DataView;
  /** Of each line: at least 4. */
  readonly width: number;
  readonly descending: boolean;
}

/**
 * Sorts places of `order` that hold the offsets of lines. Returns the start and
 * end of each run of equal lines.
 */
export function sortLines(
  lines: Lines,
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
    const at = sharedLength(lines, scratch.order, from, to, known);
    if (at === lines.width) ties.push(from, to);
    else if (to - from <= FEW_LINES)
      splitByWord(lines, scratch, from, to, at, pending);
    else splitByDigit(lines, scratch, from, to, at, pending);
  }
  return ties;
}

/** How many leading bytes the lines share, given that they share `known`. */
function sharedLength(
  { view, width }: Lines,
  order: Int32Array,
  start: number,
  end: number,
  known: number,
): number {
  const first = order[start] as number;
  let shared = width;
  for (let i = start + 1; i < end && shared > known; i++) {
    const line = order[i] as number;
    for (let at = known; at < shared; at += 4) {
      const difference = view.getInt32(line + at) ^ view.getInt32(first + at);
      if (difference !== 0) {
        shared = Math.min(shared, at + (Math.clz32(difference) >> 3));
      }
    }
  }
  return shared;
}

function splitByWord(
  { view, width, descending }: Lines,
  { order, keys }: Scratch,
  start: number,
  end: number,
  shared: number,
  pending: number[],
): void {
  const at = Math.min(shared, width - 4);
  // Keys are signed, and words are not.
  const flip = descending ? ~(1 << 31) : 1 << 31;
  for (let i = start; i < end; i++) {
    keys[i] = flip ^ view.getInt32((order[i] as number) + at);
  }
  insertByKeys(keys, order, start, end);
  for (let from = start, to: number; from < end; from = to) {
    to = runEnd(keys, from, end);
    if (to - from > 1) pending.push(from, to, at + 4);
  }
}

function splitByDigit(
  { view, width, descending }: Lines,
  { order, keys, spareOrder, counts }: Scratch,
  start: number,
  end: number,
  at: number,
  pending: number[],
): void {
  const bytes = end - start >= MANY_LINES && at + 1 < width ? 2 : 1;
  const shift = 16 - 8 * bytes;
  const flip = descending ? 0xffff : 0;
  let some = 0;
  let all = 0xffff;
  for (let i = start; i < end; i++) {
    const line = order[i] as number;
    const digit = (flip ^ view.getUint16(line + at)) >> shift;
    keys[i] = digit;
    spareOrder[i] = line;
    some |= digit;
    all &= digit;
  }
  // Apart from the loop above, so that its cache misses can overlap.
  for (let i = start; i < end; i++) (counts[keys[i] as number] as number)++;
  // Every digit lies between the bits that all have and those that some have.
  for (let digit = all, place = start; place < end; digit++) {
    const count = counts[digit] as number;
    if (count > 1) pending.push(place, place + count, at + bytes);
    counts[digit] = place;
    place += count;
  }
  for (let i = start; i < end; i++) {
    order[(counts[keys[i] as number] as number)++] = spareOrder[i] as number;
  }
  counts.fill(0, all, some + 1);
}
