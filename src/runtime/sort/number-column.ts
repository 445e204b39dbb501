/** Ranks numbers by where they lie in the range that the group really spans. */
import type { Column, Direction, Group, Scratch, Work } from "./work.js";

type ReadNumber<T> = (row: T) => number | null | undefined;

export function numberColumn<T>(
  read: ReadNumber<T>,
  direction: Direction = {},
): Column<T> {
  return {
    pack(work, group, room) {
      let range = readValues(work, group, read);
      const size = range.max - range.min;
      const exact = size === 0 || (range.whole && size < room);
      // Even steps have failed twice, or cannot be taken: magnitudes differ widely.
      if (!exact && (group.tries === 2 || !isScalable(size, room))) {
        range = readValues(work, group, (row) => leadingBits(read(row)));
      }
      const width = packRanks(work.scratch, group, range, room, direction);
      return { width, exact };
    },
  };
}

/** Of the finite values; from 0 to 0 if there is none. */
interface Spread {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  /** Whether some values are missing or not finite. */
  readonly special: boolean;
}

/** Fills `values`. A missing one is NaN there, and has its key inverted to tell it apart. */
function readValues<T>(
  { rows, scratch: { order, keys, values } }: Work<T>,
  { start, end }: Group,
  read: ReadNumber<T>,
): Spread {
  let min = Infinity;
  let max = -Infinity;
  let whole = true;
  let special = false;
  for (let i = start; i < end; i++) {
    const value = read(rows[order[i] as number] as T);
    if (typeof value !== "number") {
      if ((keys[i] as number) >= 0) keys[i] = ~(keys[i] as number);
      values[i] = NaN;
      special = true;
      continue;
    }
    values[i] = value;
    if (value - value === 0) {
      if (value < min) min = value;
      if (value > max) max = value;
      if (Math.floor(value) !== value) whole = false;
    } else special = true;
  }
  if (min > max) min = max = 0;
  return { min, max, whole, special };
}

function isScalable(size: number, room: number): boolean {
  return size < Infinity && room / size < Infinity;
}

const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A finite number's sign, exponent and first 20 bits, which keep its order. */
function leadingBits(value: number | null | undefined): typeof value {
  if (typeof value !== "number" || !Number.isFinite(value)) return value;
  BITS.setFloat64(0, Math.abs(value));
  return Math.sign(value) * BITS.getInt32(0);
}

/**
 * Returns the width. Rounding never reverses two values, so it can only add
 * ties. With special values, the ranks ascend as: missing, -Infinity, the finite
 * numbers, Infinity, NaN, missing.
 */
function packRanks(
  { keys, values }: Scratch,
  { start, end }: Group,
  { min, max, whole, special }: Spread,
  room: number,
  { descending, nulls }: Direction,
): number {
  const size = max - min;
  const scale = size === 0 || (whole && size < room) ? 1 : (room - 1) / size;
  const last = ((size * scale) | 0) + (special ? 5 : 0);
  const first = special ? 2 : 0;
  const missing = nulls === "first" ? 0 : last;
  const flip = descending ? -1 : 0;
  const base = descending ? last + 1 : 0;
  for (let i = start; i < end; i++) {
    const value = values[i] as number;
    const key = keys[i] as number;
    if (key < 0) {
      keys[i] = Math.imul(~key, last + 1) + missing;
      continue;
    }
    let rank: number;
    if (value - value === 0) rank = first + (((value - min) * scale) | 0);
    else rank = value < 0 ? 1 : value > 0 ? last - 2 : last - 1;
    keys[i] = Math.imul(key, last + 1) + base + (rank ^ flip);
  }
  return last + 1;
}

/** The first six bytes as a number, which is as many as one holds. */
export function leadingBytes(bytes: Uint8Array): number {
  let value = 0;
  for (let i = 0; i < 6; i++) {
    value = value * 256 + (i < bytes.length ? (bytes[i] as number) : 0);
  }
  return value;
}
