/** Sorts strings by their leading bytes, spelled once into a table with a line for each. */
import { runEnd, sortByKeys } from "./radix.js";
import type { Spelling } from "./spelling.js";
import type { ReadText, TextOptions } from "./text-column.js";
import type { Group, Scratch, Work } from "./work.js";

/** The widest line, in bytes. */
export const MAX_WIDTH = 128;

/** The bytes that a line has beyond those that a sample needs to tell its strings apart. */
const MARGIN = 8;

/** A shorter shared prefix is cheaper to spell than to check. */
export const MIN_PREFIX = 24;

/** From this width, the host's encoder is quicker than reading code units. */
export const NATIVE_WIDTH = 24;

/** Strings that go to the encoder at once. One beyond ASCII makes that call useless. */
const CHUNK = 64;

type TextAt = (place: number) => string;

/** No string of the group is missing. Rows whose lines are equal go to `sortTies`. */
export function sortByBytes<T>(
  { rows, scratch }: Work<T>,
  { start, end }: Group,
  read: ReadText<T>,
  { compare, spelling, descending }: TextOptions,
  sortTies: (start: number, end: number) => void,
): void {
  const { order } = scratch;
  const size = end - start;
  const whole: TextAt = (i) =>
    read(rows[order[start + i] as number] as T) as string;
  const sample = sampleOf(whole, size).sort(compare);
  let skip = spelling.skipsPrefix
    ? sharedPrefix((i) => sample[i] as string, sample.length, Infinity)
    : 0;
  if (skip > 0) skip = sharedPrefix(whole, size, skip);
  const width = neededWidth(
    sample.map((text) => text.slice(skip)),
    spelling,
    scratch,
  );
  const textAt: TextAt = skip > 0 ? (i) => whole(i).slice(skip) : whole;
  const view = spell(textAt, size, width, spelling, scratch);
  // Places in the table stand in for rows meanwhile.
  const saved = new Int32Array(view.buffer, size * width, size);
  for (let i = 0; i < size; i++) {
    saved[i] = order[start + i] as number;
    order[start + i] = i;
  }
  const ties: number[] = [];
  sortLines(
    { scratch, view, width, flip: descending ? -1 : 0, ties },
    start,
    end,
    0,
  );
  for (let i = start; i < end; i++)
    order[i] = saved[order[i] as number] as number;
  for (let i = 0; i < ties.length; i += 2) {
    sortTies(ties[i] as number, ties[i + 1] as number);
  }
}

interface Table {
  readonly scratch: Scratch;
  readonly view: DataView;
  readonly width: number;
  readonly flip: number;
  readonly ties: number[];
}

function sortLines(table: Table, start: number, end: number, at: number): void {
  const { scratch, view, width, flip } = table;
  const { order, keys } = scratch;
  for (; at < width; at += 4) {
    const first = flip ^ view.getInt32((order[start] as number) * width + at);
    let varying = 0;
    for (let i = start; i < end; i++) {
      const key = flip ^ view.getInt32((order[i] as number) * width + at);
      keys[i] = key;
      varying |= key ^ first;
    }
    if (varying === 0) continue;
    sortByKeys(scratch, start, end);
    for (let from = start, to; from < end; from = to) {
      to = runEnd(keys, from, end);
      if (to - from > 1) sortLines(table, from, to, at + 4);
    }
    return;
  }
  table.ties.push(start, end);
}

function sampleOf(textAt: TextAt, size: number): string[] {
  const sample: string[] = [];
  for (let i = 0, count = 2 + Math.sqrt(size) / 2; i < count; i++) {
    sample.push(textAt(Math.floor(((i * 0.618034) % 1) * size)));
  }
  return sample;
}

function sharedPrefix(textAt: TextAt, size: number, most: number): number {
  let prefix = textAt(0).slice(0, most);
  for (let i = 1; i < size && prefix.length >= MIN_PREFIX; i++) {
    const text = textAt(i);
    if (text.slice(0, prefix.length) === prefix) continue;
    let length = 0;
    while (text[length] === prefix[length]) length++;
    prefix = prefix.slice(0, length);
  }
  let { length } = prefix;
  while (length > 0 && /[\d\u0080-\uffff]/.test(prefix.charAt(length - 1)))
    length--;
  return length >= MIN_PREFIX ? length : 0;
}

function neededWidth(
  sample: readonly string[],
  spelling: Spelling,
  scratch: Scratch,
): number {
  const view = spell(
    (i) => sample[i] as string,
    sample.length,
    MAX_WIDTH,
    spelling,
    scratch,
  );
  let needed = 0;
  for (
    let line = MAX_WIDTH;
    line < sample.length * MAX_WIDTH;
    line += MAX_WIDTH
  ) {
    let at = 0;
    while (
      at < MAX_WIDTH &&
      view.getInt32(line + at) === view.getInt32(line - MAX_WIDTH + at)
    )
      at += 4;
    if (at === MAX_WIDTH)
      while (at > 0 && view.getInt32(line + at - 4) === 0) at -= 4;
    needed = Math.max(needed, at);
  }
  return Math.min(MAX_WIDTH, needed + MARGIN);
}

function spell(
  textAt: TextAt,
  size: number,
  width: number,
  spelling: Spelling,
  scratch: Scratch,
): DataView {
  if (scratch.bytes.length < size * (width + 4)) {
    scratch.bytes = new Uint8Array(size * (width + 4));
  }
  const { bytes } = scratch;
  const native = spelling.plain && width >= NATIVE_WIDTH && size >= CHUNK;
  for (let first = 0; first < size; first += CHUNK) {
    const last = Math.min(size, first + CHUNK);
    if (native && encodeAscii(textAt, first, last, width, bytes)) continue;
    bytes.fill(0, first * width, last * width);
    for (let i = first; i < last; i++) {
      spelling.write(textAt(i), bytes, i * width, (i + 1) * width);
    }
  }
  return new DataView(bytes.buffer);
}

/** `TextEncoder`, which is not part of the language, and which a few hosts lack. */
interface Encoder {
  encodeInto?(text: string, bytes: Uint8Array): { read: number };
}

let encoder: Encoder | undefined;
let paddings: readonly string[] | undefined;

function encodeAscii(
  textAt: TextAt,
  first: number,
  last: number,
  width: number,
  bytes: Uint8Array,
): boolean {
  encoder ??= new (
    (globalThis as { TextEncoder?: new () => Encoder }).TextEncoder ?? Object
  )() as Encoder;
  if (!encoder.encodeInto) return false;
  const pads = (paddings ??= Array.from({ length: MAX_WIDTH + 1 }, (_, n) =>
    String.fromCharCode(...new Uint8Array(n)),
  ));
  let lines = "";
  for (let i = first; i < last; i++) {
    const text = textAt(i);
    if (text.length > width) lines += text.slice(0, width);
    else lines = lines + text + (pads[width - text.length] as string);
  }
  const target = bytes.subarray(first * width, last * width);
  return encoder.encodeInto(lines, target).read === lines.length;
}
