/** A stable sort of `order` by `keys`. Both move together. */
import { digitBits, type Scratch } from "./work.js";

/** Up to this many keys, insertion beats counting. */
export const INSERTION_LIMIT = 40;

/** Every key is below `span`, which is at most the square of the widest digit. */
export function sortByKeys(
  scratch: Scratch,
  start: number,
  end: number,
  span: number,
): void {
  const { keys, order, spareKeys, spareOrder } = scratch;
  const bits = 32 - Math.clz32(span - 1);
  if (end - start <= INSERTION_LIMIT) {
    insertByKeys(keys, order, start, end);
  } else if (bits > digitBits(end - start)) {
    distribute(scratch, false, start, end, 0, bits >> 1);
    distribute(scratch, true, start, end, bits >> 1, bits);
  } else {
    distribute(scratch, false, start, end, 0, bits);
    keys.set(spareKeys.subarray(start, end), start);
    order.set(spareOrder.subarray(start, end), start);
  }
}

/** One counting pass on the bits from `low` up to `high`: into the spares, or `back` from them. */
function distribute(
  scratch: Scratch,
  back: boolean,
  start: number,
  end: number,
  low: number,
  high: number,
): void {
  const { counts } = scratch;
  const keys = back ? scratch.spareKeys : scratch.keys;
  const order = back ? scratch.spareOrder : scratch.order;
  const toKeys = back ? scratch.keys : scratch.spareKeys;
  const toOrder = back ? scratch.order : scratch.spareOrder;
  const mask = (1 << (high - low)) - 1;
  for (let i = start; i < end; i++) {
    (counts[((keys[i] as number) >> low) & mask] as number)++;
  }
  for (let digit = 0, place = start; digit <= mask; digit++) {
    const count = counts[digit] as number;
    counts[digit] = place;
    place += count;
  }
  for (let i = start; i < end; i++) {
    const key = keys[i] as number;
    const index = order[i] as number;
    const place = (counts[(key >> low) & mask] as number)++;
    toKeys[place] = key;
    toOrder[place] = index;
  }
  counts.fill(0, 0, mask + 1);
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
    for (; j > start; j--) {
      const other = keys[j - 1] as number;
      if (other <= key) break;
      keys[j] = other;
      order[j] = order[j - 1] as number;
    }
    keys[j] = key;
    order[j] = index;
  }
}

/** The place after the run of equal keys that begins at `start`. */
export function runEnd(keys: Int32Array, start: number, end: number): number {
  const key = keys[start];
  let next = start + 1;
  while (next < end && keys[next] === key) next++;
  return next;
}
