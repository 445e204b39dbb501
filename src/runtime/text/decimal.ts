/** `decimal`: text that spells a number, by its exact value. Other text follows, by code point. */
import type { Sign } from "../compare.js";
import { codepointSortKey, compareCodepoint } from "./codepoint.js";
import { mixText } from "./codeunit.js";
import { ZERO, zerosEnd, zerosStart } from "./digits.js";
import { fromUnits } from "./units.js";

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?)(\d+))?$/i;

/** Sums of numbers with this many digits are exact. */
const SAFE_DIGITS = 15;

/** Rounding never reverses two values. NaN for other text. */
export function estimateDecimal(text: string): number {
  return DECIMAL.test(text) ? Number(text) : NaN;
}

export function compareDecimal(a: string, b: string): Sign {
  if (a === b) return 0;
  const x = estimateDecimal(a);
  const y = estimateDecimal(b);
  if (x < y) return -1;
  if (x > y) return 1;
  return compareCodepoint(canonicalDecimal(a), canonicalDecimal(b));
}

export function equalsDecimal(a: string, b: string): boolean {
  return compareDecimal(a, b) === 0;
}

export function mixDecimal(hash: number, text: string): number {
  return mixText(hash, canonicalDecimal(text));
}

export function decimalSortKey(text: string): string {
  return codepointSortKey(canonicalDecimal(text));
}

/**
 * The same for equal values, and in their order by code point. A number is
 * taken as 0.DIGITS times a power of ten, and written as sign, exponent and digits.
 */
export function canonicalDecimal(text: string): string {
  const match = DECIMAL.exec(text);
  if (match === null) return `4${text}`;
  const [, sign, whole = "", fraction = "", exponentSign, exponent = ""] =
    match;
  const all = whole + fraction;
  const first = zerosEnd(all, 0);
  if (first === all.length) return "2";
  const magnitude =
    sortableExponent(
      exponentSign === "-",
      exponent.slice(zerosEnd(exponent, 0)),
      whole.length - first,
    ) + all.slice(first, zerosStart(all, all.length));
  // A colon is above every digit, so that -1 follows -1.5.
  return sign === "-" ? `1${ninesComplement(magnitude)}:` : `3${magnitude}`;
}

/** The written exponent plus `shift`: its sign, a `9` for each nine digits, how many are left over, and the digits. */
function sortableExponent(
  isNegative: boolean,
  written: string,
  shift: number,
): string {
  const isHuge = written.length > SAFE_DIGITS;
  const sum = isHuge ? 0 : (isNegative ? -1 : 1) * Number(written) + shift;
  const digits = isHuge
    ? addToDigits(written, isNegative ? -shift : shift)
    : String(Math.abs(sum) || "");
  const counted =
    "9".repeat(digits.length / 9) + String(digits.length % 9) + digits;
  return (isHuge ? isNegative : sum < 0)
    ? `0${ninesComplement(counted)}`
    : `1${counted}`;
}

/** In one pass, where a bigint would take longer. The sum must be positive. */
function addToDigits(digits: string, change: number): string {
  let carry = change;
  let end = digits.length;
  const units: number[] = [];
  while (carry !== 0) {
    const sum = carry + (end > 0 ? digits.charCodeAt(--end) - ZERO : 0);
    carry = Math.floor(sum / 10);
    units.push(ZERO + sum - 10 * carry);
  }
  const total = digits.slice(0, end) + fromUnits(units.reverse());
  return total.slice(zerosEnd(total, 0));
}

function ninesComplement(digits: string): string {
  const units: number[] = [];
  for (let i = 0; i < digits.length; i++)
    units.push(2 * ZERO + 9 - digits.charCodeAt(i));
  return fromUnits(units);
}
