/** `nocase`: full default case folding of Unicode 17, then by code point. */
import type { Sign } from "../compare.js";
import { mix } from "../hash.js";
import { codepointSortKey } from "./codepoint.js";
import { mixText } from "./codeunit.js";
import { foldingOf, foldUnit, IRREGULAR } from "./folding.js";
import {
  compareCounts,
  fromUnits,
  isAscii,
  pushCodePoint,
  splitsPair,
} from "./units.js";

export function foldCase(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  const units: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const unit = foldUnit(text.charCodeAt(i));
    if (unit !== IRREGULAR) {
      units.push(unit);
      continue;
    }
    const point = text.codePointAt(i) ?? 0;
    if (point > 0xffff) i++;
    for (const folded of foldingOf(point) ?? [point])
      pushCodePoint(units, folded);
  }
  return fromUnits(units);
}

export function compareNocase(a: string, b: string): Sign {
  if (a === b) return 0;
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    let x = a.charCodeAt(i);
    let y = b.charCodeAt(i);
    if (x === y) continue;
    if ((x | y) < 0x80) {
      // `lowerAscii` in line, since most comparisons end here.
      x |= (((0x40 - x) & (x - 0x5b)) >> 31) & 0x20;
      y |= (((0x40 - y) & (y - 0x5b)) >> 31) & 0x20;
    } else {
      x = foldUnit(x);
      y = foldUnit(y);
      if (x === IRREGULAR || y === IRREGULAR) return compareIrregular(a, b, i);
    }
    if (x !== y) return x < y ? -1 : 1;
  }
  return compareCounts(a.length, b.length);
}

/** Goes on from `start` by code points, where the two foldings may fall out of step. */
function compareIrregular(a: string, b: string, start: number): Sign {
  let i = splitsPair(a, start) || splitsPair(b, start) ? start - 1 : start;
  let j = i;
  // How much of the current code point's folding has been matched.
  let partA = 0;
  let partB = 0;
  while (i < a.length && j < b.length) {
    const pointA = a.codePointAt(i) ?? 0;
    const pointB = b.codePointAt(j) ?? 0;
    const foldedA = foldingOf(pointA);
    const foldedB = foldingOf(pointB);
    const x = foldedA?.[partA] ?? pointA;
    const y = foldedB?.[partB] ?? pointB;
    if (x !== y) return x < y ? -1 : 1;
    partA = (partA + 1) % (foldedA?.length ?? 1);
    partB = (partB + 1) % (foldedB?.length ?? 1);
    if (partA === 0) i += pointA > 0xffff ? 2 : 1;
    if (partB === 0) j += pointB > 0xffff ? 2 : 1;
  }
  return compareCounts(a.length - i, b.length - j);
}

export function equalsNocase(a: string, b: string): boolean {
  if (a === b) return true;
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    if ((x | y) >= 0x80) return compareNocase(a, b) === 0;
    // The two cases of an ASCII letter differ in one bit.
    if ((x ^ y) !== 0x20 || (x | y) < 0x61 || (x | y) > 0x7a) return false;
  }
  return a.length === b.length;
}

/** `mixText` of the folded text, which is built only if it does not fold unit by unit. */
export function mixNocase(hash: number, text: string): number {
  let mixed = mix(hash, text.length);
  for (let i = 0; i < text.length; i += 2) {
    const x = foldUnit(text.charCodeAt(i));
    const y = i + 1 < text.length ? foldUnit(text.charCodeAt(i + 1)) : 0;
    if (x === IRREGULAR || y === IRREGULAR)
      return mixText(hash, foldCase(text));
    mixed = mix(mixed, x | (y << 16));
  }
  return mixed;
}

export function nocaseSortKey(text: string): string {
  return codepointSortKey(foldCase(text));
}
