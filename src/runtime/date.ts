/** Dates order by instant. An invalid date counts as NaN. */
import type { Sign } from "./compare.js";
import { compareNumber, equalsNumber, mixNumber } from "./number.js";

export function compareDate(a: Date, b: Date): Sign {
  return compareNumber(a.getTime(), b.getTime());
}

export function equalsDate(a: Date, b: Date): boolean {
  return equalsNumber(a.getTime(), b.getTime());
}

export function mixDate(hash: number, value: Date): number {
  return mixNumber(hash, value.getTime());
}
