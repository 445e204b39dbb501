/** `naturalNocase`: `natural` on the `nocase` folding. It has the equality and hash of `nocase`. */
import type { Sign } from "../compare.js";
import { foldUnit, IRREGULAR } from "./folding.js";
import { compareNatural, naturalSortKey } from "./natural.js";
import { compareNocase, foldCase } from "./nocase.js";
import { compareByRuns } from "./runs.js";
import { compareCounts } from "./units.js";

export function compareNaturalNocase(a: string, b: string): Sign {
  if (a === b) return 0;
  const order = compareByRuns(a, b, compareFoldedAt);
  if (order === undefined) return compareNatural(foldCase(a), foldCase(b));
  return order || compareNocase(a, b);
}

/** Gives up where a text does not fold unit by unit. */
function compareFoldedAt(
  a: string,
  i: number,
  b: string,
  j: number,
): Sign | undefined {
  const x = foldUnit(a.charCodeAt(i));
  const y = foldUnit(b.charCodeAt(j));
  return x === IRREGULAR || y === IRREGULAR ? undefined : compareCounts(x, y);
}

export function naturalNocaseSortKey(text: string): string {
  return naturalSortKey(foldCase(text));
}
