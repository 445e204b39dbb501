/** A stable sort of `order` by `keys`. Both move together. */
import { digitBits, type Scratch } from "./work.js";

/** Up to this many keys, insertion beats counting. */
export const INSERTION_LIMIT = 24;

export function sortByKeys(scratch: Scratch, start: number, end: number): void {
  const { keys, order, spareKeys, spareOrder, counts } = scratch;
  if (end - start <= INSERTION_LIMIT) {
    insertByKeys(keys, order, start, end);
    return;
  }
  const varying = varyingBits(keys, start, end);
  if (varying === 0) return;
  const low = 31 - Math.clz32(varying & -varying);
  const high = 32 - Math.clz32(varying);
  const widest = digitBits(end - start);
  if (high - low > widest && high - low <= 2 * widest) {
    // Two passes, low digit first, sort it all.
    const middle = (low + high) >> 1;
    findBuckets(keys, start, end, low, middle, counts);
    scatter(
      keys,
      order,
      spareKeys,
      spareOrder,
      start,
      end,
      low,
      middle,
      counts,
    );
    findBuckets(spareKeys, start, end, middle, high, counts);
    scatter(
      spareKeys,
      spareOrder,
      keys,
      order,
      start,
      end,
      middle,
      high,
      counts,
    );
    return;
  }
  const shift = Math.max(low, high - widest);
  findBuckets(keys, start, end, shift, high, counts);
  scatter(keys, order, spareKeys, spareOrder, start, end, shift, high, counts);
  for (let i = start; i < end; i++) {
    keys[i] = spareKeys[i] as number;
    order[i] = spareOrder[i] as number;
  }
  if (shift === low) return;
  // Each crowded bucket is sorted on its own, and one insertion pass does the rest.
  let done = start;
  for (let from = start; from + INSERTION_LIMIT < end;) {
    const digit = (keys[from] as number) >>> shift;
    let to = from + INSERTION_LIMIT;
    if ((keys[to] as number) >>> shift !== digit) {
      from++;
      continue;
    }
    while (to < end && (keys[to] as number) >>> shift === digit) to++;
    insertByKeys(keys, order, done, from);
    sortByKeys(scratch, from, to);
    done = from = to;
  }
  insertByKeys(keys, order, done, end);
}

function scatter(
  keys: Int32Array,
  order: Int32Array,
  toKeys: Int32Array,
  toOrder: Int32Array,
  start: number,
  end: number,
  low: number,
  high: number,
  counts: Int32Array,
): void {
  const mask = (1 << (high - low)) - 1;
  for (let i = start; i < end; i++) {
    const key = keys[i] as number;
    const index = order[i] as number;
    const place = (counts[(key >>> low) & mask] as number)++;
    toKeys[place] = key;
    toOrder[place] = index;
  }
}

/** The place after the run of equal keys that begins at `start`. */
export function runEnd(keys: Int32Array, start: number, end: number): number {
  const key = keys[start];
  let next = start + 1;
  while (next < end && keys[next] === key) next++;
  return next;
}

function varyingBits(keys: Int32Array, start: number, end: number): number {
  const first = keys[start] as number;
  let varying = 0;
  for (let i = start; i < end; i++) varying |= first ^ (keys[i] as number);
  return varying;
}

/** Sets `counts` to the place where each digit's keys begin. */
function findBuckets(
  keys: Int32Array,
  start: number,
  end: number,
  shift: number,
  high: number,
  counts: Int32Array,
): void {
  const mask = (1 << (high - shift)) - 1;
  for (let digit = 0; digit <= mask; digit++) counts[digit] = 0;
  for (let i = start; i < end; i++) {
    (counts[((keys[i] as number) >>> shift) & mask] as number)++;
  }
  for (let digit = 0, place = start; digit <= mask; digit++) {
    const count = counts[digit] as number;
    counts[digit] = place;
    place += count;
  }
}

function insertByKeys(
  keys: Int32Array,
  order: Int32Array,
  start: number,
  end: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const key = keys[i] as number;
    const index = order[i] as number;
    let j = i;
    for (; j > start && (keys[j - 1] as number) >>> 0 > key >>> 0; j--) {
      keys[j] = keys[j - 1] as number;
      order[j] = order[j - 1] as number;
    }
    keys[j] = key;
    order[j] = index;
  }
}
