/** `natural`: runs of ASCII digits by value, the rest and all ties by code point. */
import type { Sign } from "../compare.js";
import { codepointSortKey, compareCodepoint } from "./codepoint.js";
import { digitsEnd, isDigit, pushNumber, ZERO, zerosEnd } from "./digits.js";
import { compareByRuns } from "./runs.js";
import { compareCodepointsAt, fromUnits } from "./units.js";

export function compareNatural(a: string, b: string): Sign {
  if (a === b) return 0;
  return compareByRuns(a, b, compareCodepointsAt) || compareCodepoint(a, b);
}

/**
 * The text with each run as its length and significant digits, then two NULs,
 * then what breaks ties. Texts that tie differ only in leading zeros, so that
 * is each run's zeros, and whether the unit after them is above or below `0`.
 */
export function naturalSortKey(text: string): string {
  const source = codepointSortKey(text);
  const units: number[] = [];
  const ties: number[] = [];
  for (let i = 0; i < source.length;) {
    const unit = source.charCodeAt(i);
    if (isDigit(unit)) {
      const start = zerosEnd(source, i);
      for (; i < start; i++) ties.push(ZERO);
      const above = start < source.length && source.charCodeAt(start) > ZERO;
      ties.push(above ? ZERO + 1 : ZERO - 1);
      i = digitsEnd(source, start);
      pushNumber(units, source, start, i);
    } else {
      units.push(unit);
      // A NUL in the text must stay above the two that end it.
      if (unit === 0) units.push(1);
      i++;
    }
  }
  if (ties.length > 0) units.push(0, 0);
  for (const unit of ties) units.push(unit);
  return fromUnits(units);
}
