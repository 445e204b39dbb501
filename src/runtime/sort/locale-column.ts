/**
 * A collator gives no sort key, so this guesses the order letter by letter and
 * has `compare` check and repair it. A bad guess costs time, never the result.
 */
import type { Compare } from "../compare.js";
import { sortByComparing } from "./merge.js";
import {
  MANY_TEXTS,
  type ReadText,
  sortByPrefixes,
  type TextOptions,
} from "./prefix-table.js";
import { repair } from "./repair.js";
import { textColumn } from "./text-column.js";
import { type WritePrefix, writeUnit } from "./text-prefix.js";
import type { Column } from "./work.js";

/** The code units whose order is learned from the collator: most of the Latin script. */
const LEARNED = 0x180;

/** Beyond this share of rows out of place, the guess is abandoned. */
const MISGUESSED_SHARE = 0.33;

export function localeColumn<T>(
  read: ReadText<T>,
  settings: Omit<TextOptions, "write">,
): Column<T> {
  const options = { ...settings, write: guessedPrefix(settings.compare) };
  return {
    ...textColumn(read, options),
    sort(work, group) {
      const { start, end } = group;
      if (end - start < MANY_TEXTS) return false;
      const ties = sortByPrefixes(work, group, read, options) as number[];
      for (let i = 0; i < ties.length; i += 2) {
        sortByComparing(work, ties[i] as number, ties[i + 1] as number);
      }
      if (
        repair(work, start, start + 1, end, MISGUESSED_SHARE, sortByComparing)
      )
        return true;
      work.scratch.order.subarray(start, end).sort();
      return false;
    },
  };
}

function guessedPrefix(compare: Compare<string>): WritePrefix {
  let ranks: Uint8Array | undefined;
  return (text, bytes, at, limit) => {
    ranks ??= learnRanks(compare);
    const table = ranks;
    let lowered = false;
    for (let i = 0; i < text.length && at < limit; i++) {
      const unit = text.charCodeAt(i);
      if (unit < LEARNED) {
        const rank = table[unit] as number;
        if (rank > 0) bytes[at++] = rank;
      } else if (lowered) {
        at = writeUnit(unit, bytes, at, limit);
      } else {
        text = text.slice(i).toLowerCase();
        lowered = true;
        i = -1;
      }
    }
  };
}

/** One rank for all the cases and accents of a letter, and 0 for what the collator skips. */
function learnRanks(compare: Compare<string>): Uint8Array {
  const ranks = new Uint8Array(LEARNED);
  const letters = Array.from(ranks, (_, unit) => String.fromCharCode(unit));
  let previous = "";
  let rank = 0;
  for (const letter of letters.sort(compare)) {
    // If what follows decides, the two differ only in case or accent.
    if (compare(`${previous}b`, `${letter}a`) < 0) rank++;
    else if (rank === 0 && compare(`${letter}b`, "a") < 0) rank++;
    ranks[letter.charCodeAt(0)] = rank;
    previous = letter;
  }
  return ranks;
}
