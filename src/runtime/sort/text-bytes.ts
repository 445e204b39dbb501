/** Sorts strings by their leading bytes, spelled once into a table with a line for each. */
import { sortLines } from "./lines.js";
import { copyAscii } from "./native-ascii.js";
import type { ReadText, Spelling, TextOptions } from "./spelling.js";
import type { Group, Scratch, Work } from "./work.js";

/** The widest line, in bytes. */
export const MAX_WIDTH = 128;

/** The most bytes in a table, so that offsets stay small integers. */
const MAX_TABLE = 2 ** 30;

/** The bytes that a line has beyond those that any two strings of a sample share. */
export const MARGIN = 6;

/** A shorter shared prefix is cheaper to spell than to check. */
export const MIN_PREFIX = 24;

/** From this width, the host's encoder is worth calling. */
export const NATIVE_WIDTH = 16;

/** Strings that go to the encoder at once. One beyond ASCII wastes the call. */
const CHUNK = 64;

type TextAt = (place: number) => string;

/** No string of the group is missing. Rows whose lines are equal go to `sortTies`. */
export function sortByBytes<T>(
  { rows, scratch }: Work<T>,
  { start, end }: Group,
  read: ReadText<T>,
  options: TextOptions,
  sortTies: (start: number, end: number) => void,
): void {
  const { order } = scratch;
  const size = end - start;
  const wholeAt: TextAt = (place) =>
    read(rows[order[start + place] as number] as T) as string;
  const { skip, width } = chooseWindow(wholeAt, size, options, scratch);
  const textAt: TextAt =
    skip > 0 ? (place) => wholeAt(place).slice(skip) : wholeAt;
  const bytes = spell(textAt, size, width, options.spelling, scratch);
  const view = new DataView(bytes.buffer);
  // The offsets of lines stand in for the rows meanwhile.
  const saved = scratch.spareKeys.subarray(start, end);
  saved.set(order.subarray(start, end));
  for (let place = 0; place < size; place++) {
    order[start + place] = place * width;
  }
  const descending = options.descending ?? false;
  const lines = { bytes, view, width, descending };
  const ties = sortLines(lines, scratch, start, end);
  for (let i = start; i < end; i++) {
    order[i] = saved[((order[i] as number) / width) | 0] as number;
  }
  for (let i = 0; i < ties.length; i += 2) {
    sortTies(ties[i] as number, ties[i + 1] as number);
  }
}

/**
 * How many code units to skip, and how many bytes to spell after them. Among the
 * pairs of a sample of √size strings, the closest is about as close as a string
 * and its neighbour in the whole group.
 */
function chooseWindow(
  textAt: TextAt,
  size: number,
  { compare, spelling }: TextOptions,
  scratch: Scratch,
): { skip: number; width: number } {
  const sample: string[] = [];
  while (sample.length < 2 + Math.sqrt(size) / 2) {
    // Steps of the golden ratio keep out of step with any period in the data.
    sample.push(textAt(Math.floor(((sample.length * 0.618034) % 1) * size)));
  }
  sample.sort(compare);
  const sampleAt: TextAt = (place) => sample[place] as string;
  let skip = spelling.skipsPrefix ? Infinity : 0;
  skip &&= sharedPrefix(sampleAt, sample.length, skip);
  skip &&= sharedPrefix(textAt, size, skip);
  const restAt: TextAt = (place) => sampleAt(place).slice(skip);
  const bytes = spell(restAt, sample.length, MAX_WIDTH, spelling, scratch);
  let needed = 0;
  for (let place = 1; place < sample.length; place++) {
    const line = place * MAX_WIDTH;
    let at = 0;
    while (at < MAX_WIDTH && bytes[line + at] === bytes[line - MAX_WIDTH + at])
      at++;
    while (at > 0 && bytes[line + at - 1] === 0) at--;
    needed = Math.max(needed, at);
  }
  const widest = Math.min(MAX_WIDTH, Math.floor(MAX_TABLE / size));
  return { skip, width: Math.min(widest, needed + MARGIN) };
}

/** The length, up to `most`, of a prefix that all the texts have and that is worth skipping. */
function sharedPrefix(textAt: TextAt, size: number, most: number): number {
  let prefix = textAt(0).slice(0, most);
  for (let place = 1; place < size && prefix.length >= MIN_PREFIX; place++) {
    const text = textAt(place);
    if (text.slice(0, prefix.length) === prefix) continue;
    let length = 0;
    while (text[length] === prefix[length]) length++;
    prefix = prefix.slice(0, length);
  }
  let { length } = prefix;
  while (/[\d\u0080-\uffff]/.test(prefix.charAt(length - 1))) length--;
  return length >= MIN_PREFIX ? length : 0;
}

function spell(
  textAt: TextAt,
  size: number,
  width: number,
  spelling: Spelling,
  scratch: Scratch,
): Uint8Array {
  // The last line is read in words too, which may reach beyond it.
  const needed = size * width + 4;
  if (scratch.bytes.length < needed) scratch.bytes = new Uint8Array(needed);
  const { bytes } = scratch;
  const native = spelling.plain && width >= NATIVE_WIDTH && size >= CHUNK;
  // Chunks in a row that were not ASCII. Each makes the encoder wait longer for its next try.
  let misses = 0;
  for (let first = 0, nextTry = 0; first < size; first += CHUNK) {
    const last = Math.min(size, first + CHUNK);
    if (native && first >= nextTry) {
      const target = bytes.subarray(first * width, last * width);
      misses = copyAscii(textAt, first, width, target) ? 0 : misses + 1;
      if (misses === 0) continue;
      nextTry = first + misses * CHUNK;
    }
    bytes.fill(0, first * width, last * width);
    for (let place = first; place < last; place++) {
      spelling.write(textAt(place), bytes, place * width, (place + 1) * width);
    }
  }
  return bytes;
}
