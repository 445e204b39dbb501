/** Sorts strings by their key prefixes, which are written once into a table. */
import type { Compare } from "../compare.js";
import { copyAscii } from "./native-ascii.js";
import { type PrefixTable, sortPrefixes } from "./prefix-sort.js";
import type { WritePrefix } from "./text-prefix.js";
import { countInto, type Direction, type Group, type Work } from "./work.js";

export type ReadText<T> = (row: T) => string | null | undefined;

export interface TextOptions extends Direction {
  /** Ascending. */
  readonly compare: Compare<string>;
  readonly write: WritePrefix;
  /** Whether ASCII is its own key prefix, whatever follows it. */
  readonly keepsAscii?: boolean;
}

/** The widest prefix, in bytes. */
export const MAX_WIDTH = 128;

/** The most bytes in a table, so that offsets stay small integers. */
const MAX_TABLE = 0x4000_0000;

/** The bytes that a prefix has beyond those that any two strings of a sample share. */
export const MARGIN = 5;

/** A shorter start that all strings share is cheaper to write than to check. */
export const MIN_COMMON = 24;

/** From this width, the host's encoder is worth calling. */
export const NATIVE_WIDTH = 16;

/** Strings that go to the encoder at once. One beyond ASCII wastes the call. */
const TEXTS_AT_ONCE = 128;

/** The fewest rows for which a dictionary or a table of prefixes beats comparing. */
export const MANY_TEXTS = 192;

/** Once this share of the rows have tied before a column, it makes a table of them all. */
const TIED_SHARE = 0.0625;

/** Gives the start and end of each run of rows that still tie, or nothing if comparing is quicker. */
export function sortByPrefixes<T>(
  work: Work<T>,
  group: Group,
  read: ReadText<T>,
  options: TextOptions,
): number[] | undefined {
  const { order } = work.scratch;
  const { start, end } = group;
  const all = tableOfAll(work, group, read, options);
  if (!all && end - start < MANY_TEXTS) return undefined;
  // The offsets of prefixes will stand in for the rows, whose indexes wait here.
  const indexes = all ? undefined : order.slice(start, end);
  const table = all ?? tableOf(work, indexes as Int32Array, read, options);
  const { width } = table;
  for (let i = start; i < end; i++)
    order[i] = width * (indexes ? i - start : (order[i] as number));
  const ties = sortPrefixes(table, work.scratch, start, end);
  for (let i = start; i < end; i++) {
    const place = ((order[i] as number) / width) | 0;
    order[i] = indexes ? (indexes[place] as number) : place;
  }
  return ties;
}

/**
 * Rows that tie on earlier columns lie all over the memory, and reading them group by
 * group misses the cache twice a row. So where many tie, all are read in one sweep.
 */
function tableOfAll<T>(
  work: Work<T>,
  { start, end, column, tries }: Group,
  read: ReadText<T>,
  options: TextOptions,
): PrefixTable | undefined {
  const { rows, tables, scratch } = work;
  if (column === 0 || tries > 0) return undefined;
  const known = tables[column] ?? 0;
  if (typeof known === "object") return known;
  const tied = known + end - start;
  tables[column] = tied;
  if (tied < MANY_TEXTS || tied < rows.length * TIED_SHARE) return undefined;
  const all = scratch.spareKeys.subarray(0, rows.length);
  countInto(all, rows.length);
  const table = tableOf(work, all, read, options);
  tables[column] = table;
  // The table keeps that memory.
  scratch.bytes = new Uint8Array(0);
  return table;
}

/** A prefix for each of the rows that have these indexes. */
function tableOf<T>(
  { rows, scratch }: Work<T>,
  indexes: Int32Array,
  read: ReadText<T>,
  options: TextOptions,
): PrefixTable {
  const { descending = false, nulls } = options;
  const size = indexes.length;
  let skipped = 0;
  const textAt = (place: number): string => {
    const text = read(rows[indexes[place] as number] as T) ?? "";
    return skipped > 0 ? text.slice(skipped) : text;
  };
  if (options.keepsAscii) skipped = commonAscii(textAt, size);
  const wanted = sharedInSample(textAt, size, options) + MARGIN;
  const width = Math.min(wanted, MAX_WIDTH, Math.floor(MAX_TABLE / size));
  // The last prefix is read in words too, which may reach beyond it.
  const needed = size * width + 4;
  if (scratch.bytes.length < needed) scratch.bytes = new Uint8Array(needed);
  const { bytes } = scratch;
  writePrefixes(textAt, size, width, bytes, options);
  const missing = (nulls === "last") === descending ? 0 : 0xff;
  for (let i = 0; nulls && i < size; i++) {
    if (read(rows[indexes[i] as number] as T) == null)
      bytes.fill(missing, i * width, (i + 1) * width);
  }
  return { view: new DataView(bytes.buffer), width, descending };
}

/** How much ASCII all the texts begin with, if that is worth skipping. */
function commonAscii(textAt: (place: number) => string, size: number): number {
  let common = textAt(0).replace(/[\x80-\uffff].*/s, "");
  for (let place = 1; place < size && common.length >= MIN_COMMON; place++) {
    const text = textAt(place);
    if (text.slice(0, common.length) === common) continue;
    let length = 0;
    while (text[length] === common[length]) length++;
    common = common.slice(0, length);
  }
  return common.length >= MIN_COMMON ? common.length : 0;
}

/**
 * The most bytes that two of about √n texts share, padding aside. Those make about
 * n pairs, so their closest is nearly as close as a text and its neighbour in the whole.
 */
function sharedInSample(
  textAt: (place: number) => string,
  size: number,
  { compare, write }: TextOptions,
): number {
  const sample: string[] = [];
  // Steps of the golden ratio keep out of step with any period in the data.
  while (sample.length < 2 + Math.sqrt(size) / 2)
    sample.push(textAt(Math.floor(((sample.length * 0.618034) % 1) * size)));
  const bytes = new Uint8Array(sample.length * MAX_WIDTH);
  return sample.sort(compare).reduce((most, text, i) => {
    const own = i * MAX_WIDTH;
    write(text, bytes, own, own + MAX_WIDTH);
    let at = 0;
    while (at < MAX_WIDTH && bytes[own + at] === bytes[own - MAX_WIDTH + at])
      at++;
    while (at > 0 && bytes[own + at - 1] === 0) at--;
    return Math.max(most, at);
  }, 0);
}

function writePrefixes(
  textAt: (place: number) => string,
  size: number,
  width: number,
  bytes: Uint8Array,
  { write, keepsAscii }: TextOptions,
): void {
  const native = keepsAscii && width >= NATIVE_WIDTH;
  // Chunks in a row that were not ASCII. Each makes the encoder wait longer for its next try.
  let misses = 0;
  for (let first = 0, nextTry = 0; first < size; first += TEXTS_AT_ONCE) {
    const last = Math.min(size, first + TEXTS_AT_ONCE);
    if (native && first >= nextTry) {
      const target = bytes.subarray(first * width, last * width);
      misses = copyAscii(textAt, first, width, target) ? 0 : misses + 1;
      if (misses === 0) continue;
      nextTry = first + misses * TEXTS_AT_ONCE;
    }
    bytes.fill(0, first * width, last * width);
    for (let place = first; place < last; place++)
      write(textAt(place), bytes, place * width, (place + 1) * width);
  }
}
