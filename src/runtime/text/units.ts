/** What several collations need to know about UTF-16 code units. */
import type { Sign } from "../compare.js";

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Few enough to pass as arguments. */
const CHUNK = 4096;

export function isAscii(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

/** Compares integers that cannot be NaN: lengths, code points and ranks. */
export function compareCounts(a: number, b: number): Sign {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Whether the unit at `index` is the second half of a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return index > 0 && (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** Orders two texts by code point, given where their units first differ. */
export function compareCodepointsAt(
  a: string,
  i: number,
  b: string,
  j: number,
): Sign {
  const x = a.charCodeAt(i);
  const y = b.charCodeAt(j);
  if (x < 0xd800 || y < 0xd800) return x < y ? -1 : 1;
  const back = splitsPair(a, i) || splitsPair(b, j) ? 1 : 0;
  return compareCounts(
    a.codePointAt(i - back) ?? 0,
    b.codePointAt(j - back) ?? 0,
  );
}

/** A–Z as a–z, and any other unit as it is. */
export function lowerAscii(unit: number): number {
  // No branch, which mixed case would mispredict: both differences are negative only within A–Z.
  return unit | ((((0x40 - unit) & (unit - 0x5b)) >> 31) & 0x20);
}

export function pushCodePoint(units: number[], point: number): void {
  if (point <= 0xffff) units.push(point);
  else units.push(0xd7c0 + (point >> 10), 0xdc00 + (point & 0x3ff));
}

/** One flat string, which reads faster than one joined from pieces. */
export function fromUnits(units: readonly number[]): string {
  if (units.length <= CHUNK) return String.fromCharCode(...units);
  let text = "";
  for (let i = 0; i < units.length; i += CHUNK) {
    text += String.fromCharCode(...units.slice(i, i + CHUNK));
  }
  return text;
}

/** A string that sorts as the ranks of the text's code points do. Ranks are below 2²³. */
export function rankedKey(
  text: string,
  rankOf: (codePoint: number) => number,
): string {
  const units: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i) ?? 0;
    if (point > 0xffff) i++;
    const rank = rankOf(point);
    if (rank < 0xd800) units.push(rank);
    else units.push(0xd800 + (rank >> 10), 0xdc00 + (rank & 0x3ff));
  }
  return fromUnits(units);
}
