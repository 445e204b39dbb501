/** The walk that `natural` and `naturalNocase` share. */
import type { Sign } from "../compare.js";
import { compareCounts } from "./units.js";

/** Not the one in digits.ts: an engine checks an imported function at each call, which shows here. */
const isRunDigit = (unit: number): boolean => unit >= 0x30 && unit <= 0x39;

/**
 * Compares runs of digits by value. Other units that differ go to `compareAt`,
 * and any answer of its but 0 is the result.
 */
export function compareByRuns<Result extends Sign | undefined>(
  a: string,
  b: string,
  compareAt: (a: string, i: number, b: string, j: number) => Result,
): Sign | Result {
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    let x = a.charCodeAt(i);
    let y = b.charCodeAt(j);
    if (!isRunDigit(x) || !isRunDigit(y)) {
      const order = x === y ? 0 : compareAt(a, i, b, j);
      if (order !== 0) return order;
      i++;
      j++;
      continue;
    }
    while (i < a.length && a.charCodeAt(i) === 0x30) i++;
    while (j < b.length && b.charCodeAt(j) === 0x30) j++;
    // The longer run is the greater; between runs as long, the first difference decides.
    let difference = 0;
    for (; ; i++, j++) {
      x = i < a.length ? a.charCodeAt(i) : 0;
      y = j < b.length ? b.charCodeAt(j) : 0;
      if (!isRunDigit(x) || !isRunDigit(y)) break;
      if (difference === 0) difference = x - y;
    }
    if (isRunDigit(x)) return 1;
    if (isRunDigit(y)) return -1;
    if (difference !== 0) return difference < 0 ? -1 : 1;
  }
  return compareCounts(a.length - i, b.length - j);
}
