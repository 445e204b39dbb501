/** `codepoint`: Unicode code points. A lone surrogate counts as its own value. */
import type { Sign } from "../compare.js";
import { compareCodepointsAt, compareCounts, rankedKey } from "./units.js";

/** Below these, code units and code points have the same order. */
const HIGH_UNITS = /[\ud800-\uffff]/;

export function compareCodepoint(a: string, b: string): Sign {
  if (a === b) return 0;
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    if (x < 0xd800 || y < 0xd800) return x < y ? -1 : 1;
    return compareCodepointsAt(a, i, b, i);
  }
  return compareCounts(a.length, b.length);
}

export function codepointSortKey(text: string): string {
  return HIGH_UNITS.test(text) ? rankedKey(text, (point) => point) : text;
}
