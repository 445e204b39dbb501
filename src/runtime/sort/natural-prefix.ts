import { codepointSortKey } from "../text/codepoint.js";
import { ZERO } from "../text/digits.js";
import { writeUnit, type WritePrefix } from "./text-prefix.js";

/** From this many digits, the prefix ends at the run and leaves the rest to `compare`. */
const LONG_RUN = 32;

/**
 * Writes a run of digits as its length, then its digits in pairs. Lengths stand
 * where digits do, and later characters move up to make room for them.
 */
export function naturalPrefix(fold?: (text: string) => string): WritePrefix {
  return (given, bytes, at, limit) => {
    const text = fold ? fold(given) : given;
    if (tryNaturalPrefix(text, bytes, at, limit, 0xd7ff)) return;
    tryNaturalPrefix(codepointSortKey(text), bytes, at, limit, 0xffff);
  };
}

/** Gives up at a unit above `highest`. */
function tryNaturalPrefix(
  text: string,
  bytes: Uint8Array,
  at: number,
  limit: number,
  highest: number,
): boolean {
  const { length } = text;
  for (let i = 0; i < length && at < limit; i++) {
    let unit = text.charCodeAt(i);
    if ((unit - ZERO) >>> 0 < 10) {
      const lengthAt = at++;
      let digits = 0;
      let pair = 0;
      do {
        if (digits > 0 || unit > ZERO) {
          pair = (pair << 4) | (unit - ZERO);
          if ((++digits & 1) === 0 && at < limit) bytes[at++] = pair;
        }
        unit = ++i < length ? text.charCodeAt(i) : 0;
      } while ((unit - ZERO) >>> 0 < 10);
      if ((digits & 1) === 1 && at < limit) bytes[at++] = pair << 4;
      bytes[lengthAt] = ZERO + Math.min(digits, LONG_RUN);
      if (digits >= LONG_RUN) bytes.fill(0, lengthAt + 1, limit);
      if (digits >= LONG_RUN || i === length || at >= limit) break;
    }
    if (unit < 0x80) bytes[at++] = unit < ZERO ? unit : unit + LONG_RUN;
    else if (unit > highest) return false;
    else at = writeUnit(unit + LONG_RUN, bytes, at, limit);
  }
  return true;
}
