import { type WritePrefix, writeUnit, writeUnits } from "./text-prefix.js";

/**
 * For a collation that ignores case: folds as it writes. `fold` takes a unit beyond
 * ASCII, and gives a surrogate or above where only the whole `sortKey` will do.
 */
export function foldedPrefix(
  fold: (unit: number) => number,
  sortKey: (text: string) => string,
): WritePrefix {
  return (text, bytes, start, limit) => {
    const { length } = text;
    for (let i = 0, at = start; i < length && at < limit; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x80) {
        // No branch for mixed case to mispredict: both are negative only within A–Z.
        bytes[at++] = unit | ((((0x40 - unit) & (unit - 0x5b)) >> 31) & 0x20);
        continue;
      }
      const folded = fold(unit);
      if (folded >= 0xd800) {
        writeUnits(sortKey(text), bytes, start, limit);
        return;
      }
      at = writeUnit(folded, bytes, at, limit);
    }
  };
}
