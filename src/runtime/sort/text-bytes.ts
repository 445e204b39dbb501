/** Sorts strings by their leading bytes, spelled once into a table with a line for each. */
import type { Compare } from "../compare.js";
import { type Lines, sortLines } from "./lines.js";
import { copyAscii } from "./native-ascii.js";
import {
  textAt,
  type ReadText,
  type Spelling,
  type TextOptions,
  type Texts,
} from "./spelling.js";
import { countInto, type Group, type Scratch, type Work } from "./work.js";

/** The widest line, in bytes. */
export const MAX_WIDTH = 128;

/** The most bytes in a table, so that offsets stay small integers. */
const MAX_TABLE = 0x4000_0000;

/** The bytes that a line has beyond those that any two strings of a sample share. */
export const MARGIN = 5;

/** From this width, the host's encoder is worth calling. */
export const NATIVE_WIDTH = 16;

/** Strings that go to the encoder at once. One beyond ASCII wastes the call. */
const TEXTS_AT_ONCE = 128;

/** The fewest rows for which a dictionary or a table of bytes beats comparing. */
export const MANY_TEXTS = 192;

/** Once this share of the rows have tied before a column, it spells them all. */
const TIED_SHARE = 0.0625;

/** Gives the start and end of each run of rows that still tie, or nothing if comparing is quicker. */
export function sortByBytes<T>(
  work: Work<T>,
  group: Group,
  read: ReadText<T>,
  options: TextOptions,
): number[] | undefined {
  const { scratch } = work;
  const { order, spareKeys } = scratch;
  const { start, end } = group;
  const table = tableOfAll(work, group, read, options);
  if (!table && end - start < MANY_TEXTS) return undefined;
  // The offsets of lines will stand in for the rows, whose indexes wait here.
  for (let i = start; i < end; i++) spareKeys[i] = order[i] as number;
  const lines =
    table ?? linesOf(work, spareKeys.subarray(start, end), read, options);
  const { width } = lines;
  for (let i = start; i < end; i++)
    order[i] = width * (table ? (order[i] as number) : i - start);
  const ties = sortLines(lines, scratch, start, end);
  for (let i = start; i < end; i++) {
    const line = ((order[i] as number) / width) | 0;
    order[i] = table ? line : (spareKeys[start + line] as number);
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
): Lines | undefined {
  const { rows, tables, scratch } = work;
  if (column === 0 || tries > 0) return undefined;
  const known = tables[column] ?? 0;
  if (typeof known === "object") return known;
  const tied = known + end - start;
  tables[column] = tied;
  if (tied < MANY_TEXTS || tied < rows.length * TIED_SHARE) return undefined;
  const all = scratch.spareKeys.subarray(0, rows.length);
  countInto(all, rows.length);
  const lines = linesOf(work, all, read, options);
  tables[column] = lines;
  // The table keeps that memory.
  scratch.bytes = new Uint8Array(0);
  return lines;
}

/** A line for each of the rows whose indexes are in `order`. */
function linesOf<T>(
  { rows, scratch }: Work<T>,
  order: Int32Array,
  read: ReadText<T>,
  { compare, spelling, descending = false, nulls }: TextOptions,
): Lines {
  const size = order.length;
  const texts = { rows, order, read };
  const sample = sampleOf(texts, compare);
  const sampled = spell(sample, MAX_WIDTH, spelling, scratch);
  const wanted = sharedBytes(sampled, sample.order.length) + MARGIN;
  const width = Math.min(wanted, MAX_WIDTH, Math.floor(MAX_TABLE / size));
  const bytes = spell(texts, width, spelling, scratch);
  const missing = (nulls === "last") === descending ? 0 : 0xff;
  for (let i = 0; nulls && i < size; i++) {
    if (read(rows[order[i] as number] as T) == null)
      bytes.fill(missing, i * width, (i + 1) * width);
  }
  return { view: new DataView(bytes.buffer), width, descending };
}

/**
 * About √n of the texts, sorted. They make about n pairs, so their closest pair
 * is nearly as close as a text and its neighbour in the whole.
 */
function sampleOf<T>(texts: Texts<T>, compare: Compare<string>): Texts<T> {
  const { rows, order, read } = texts;
  const places: number[] = [];
  while (places.length < 2 + Math.sqrt(order.length) / 2) {
    // Steps of the golden ratio keep out of step with any period in the data.
    places.push(Math.floor(((places.length * 0.618034) % 1) * order.length));
  }
  places.sort((a, b) => compare(textAt(texts, a), textAt(texts, b)));
  const chosen = Int32Array.from(places.map((place) => order[place] as number));
  return { rows, order: chosen, read };
}

/** The most bytes that two neighbours among `count` lines of the widest kind share, padding aside. */
function sharedBytes(bytes: Uint8Array, count: number): number {
  let needed = 0;
  for (let place = 1; place < count; place++) {
    const line = place * MAX_WIDTH;
    let at = 0;
    while (at < MAX_WIDTH && bytes[line + at] === bytes[line - MAX_WIDTH + at])
      at++;
    while (at > 0 && bytes[line + at - 1] === 0) at--;
    needed = Math.max(needed, at);
  }
  return needed;
}

function spell<T>(
  texts: Texts<T>,
  width: number,
  spelling: Spelling,
  scratch: Scratch,
): Uint8Array {
  const size = texts.order.length;
  // The last line is read in words too, which may reach beyond it.
  const needed = size * width + 4;
  if (scratch.bytes.length < needed) scratch.bytes = new Uint8Array(needed);
  const { bytes } = scratch;
  const native =
    spelling.plain && width >= NATIVE_WIDTH && size >= TEXTS_AT_ONCE;
  // Chunks in a row that were not ASCII. Each makes the encoder wait longer for its next try.
  let misses = 0;
  for (let first = 0, nextTry = 0; first < size; first += TEXTS_AT_ONCE) {
    const last = Math.min(size, first + TEXTS_AT_ONCE);
    if (native && first >= nextTry) {
      const target = bytes.subarray(first * width, last * width);
      misses = copyAscii(texts, first, width, target) ? 0 : misses + 1;
      if (misses === 0) continue;
      nextTry = first + misses * TEXTS_AT_ONCE;
    }
    bytes.fill(0, first * width, last * width);
    for (let place = first; place < last; place++) {
      spelling.write(
        textAt(texts, place),
        bytes,
        place * width,
        (place + 1) * width,
      );
    }
  }
  return bytes;
}
