/** `asciiNocase`: A–Z folded to a–z, then by code point. */
import type { Sign } from "../compare.js";
import { mix } from "../hash.js";
import { codepointSortKey } from "./codepoint.js";
import {
  compareCodepointsAt,
  compareCounts,
  isAscii,
  lowerAscii,
} from "./units.js";

export function foldAscii(text: string): string {
  return isAscii(text)
    ? text.toLowerCase()
    : text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}

export function compareAsciiNocase(a: string, b: string): Sign {
  if (a === b) return 0;
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = lowerAscii(a.charCodeAt(i));
    const y = lowerAscii(b.charCodeAt(i));
    if (x === y) continue;
    if (x < 0xd800 || y < 0xd800) return x < y ? -1 : 1;
    return compareCodepointsAt(a, i, b, i);
  }
  return compareCounts(a.length, b.length);
}

export function equalsAsciiNocase(a: string, b: string): boolean {
  return a.length === b.length && compareAsciiNocase(a, b) === 0;
}

/** `mixText` of the folded text, without building it. */
export function mixAsciiNocase(hash: number, text: string): number {
  const last = text.length - 1;
  let mixed = mix(hash, text.length);
  let i = 0;
  for (; i < last; i += 2) {
    const first = lowerAscii(text.charCodeAt(i));
    mixed = mix(mixed, first | (lowerAscii(text.charCodeAt(i + 1)) << 16));
  }
  return i === last ? mix(mixed, lowerAscii(text.charCodeAt(i))) : mixed;
}

export function asciiNocaseSortKey(text: string): string {
  return codepointSortKey(foldAscii(text));
}
