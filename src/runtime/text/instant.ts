/** `instant`: RFC 3339 text, by the moment that it names. Other text follows, by code point. */
import type { Sign } from "../compare.js";
import { mixNumber } from "../number.js";
import { codepointSortKey, compareCodepoint } from "./codepoint.js";
import { mixText } from "./codeunit.js";
import { digitsEnd, isDigit, ZERO, zerosStart } from "./digits.js";
import { lowerAscii } from "./units.js";

/** Where the parts of `2024-02-29T23:59:59.999` end. */
const DATE_END = 10;
const MINUTE_END = 16;
const SECOND_END = 19;
const MILLISECOND_END = 23;

/**
 * Milliseconds from a day before the year 0, with 61 seconds to every minute so
 * that a leap second has its place. NaN for other text.
 */
export function estimateInstant(text: string): number {
  const days = dayNumber(text);
  if (text.length === DATE_END) return days * 1440 * 61_000;
  const separator = lowerAscii(unitAt(text, DATE_END));
  if (separator !== 0x74 && separator !== 0x20) return NaN;
  if (unitAt(text, 13) !== 0x3a) return NaN;
  let end = MINUTE_END;
  let millis = 0;
  if (unitAt(text, end) === 0x3a) {
    millis = 1000 * twoDigits(text, end + 1, 60);
    end = SECOND_END;
    if (unitAt(text, end) === 0x2e) {
      end = digitsEnd(text, end + 1);
      if (end === SECOND_END + 1) return NaN;
      for (
        let i = SECOND_END + 1, worth = 100;
        i < end && worth >= 1;
        i++, worth /= 10
      ) {
        millis += worth * (text.charCodeAt(i) - ZERO);
      }
    }
  }
  const minutes =
    days * 1440 +
    60 * twoDigits(text, 11, 23) +
    twoDigits(text, 14, 59) -
    offsetAt(text, end);
  // A leap second ends a day in UTC.
  return millis >= 60_000 && minutes % 1440 !== 1439
    ? NaN
    : minutes * 61_000 + millis;
}

export function compareInstant(a: string, b: string): Sign {
  if (a === b) return 0;
  const x = estimateInstant(a);
  const y = estimateInstant(b);
  if (x < y) return -1;
  if (x > y) return 1;
  if (x === y) return compareCodepoint(finerDigits(a), finerDigits(b));
  if (!Number.isNaN(x)) return -1;
  return Number.isNaN(y) ? compareCodepoint(a, b) : 1;
}

export function equalsInstant(a: string, b: string): boolean {
  return compareInstant(a, b) === 0;
}

export function mixInstant(hash: number, text: string): number {
  const time = estimateInstant(text);
  return mixText(
    mixNumber(hash, time),
    Number.isNaN(time) ? text : finerDigits(text),
  );
}

export function instantSortKey(text: string): string {
  return codepointSortKey(canonicalInstant(text));
}

/** The same for equal moments, and in their order by code point. */
export function canonicalInstant(text: string): string {
  const time = estimateInstant(text);
  return Number.isNaN(time)
    ? `2${text}`
    : String(1e15 + time) + finerDigits(text);
}

/** Those past the millisecond, of valid text, without the zeros at their end. */
function finerDigits(text: string): string {
  if (text.length <= MILLISECOND_END || text.charCodeAt(SECOND_END) !== 0x2e)
    return "";
  return text.slice(
    MILLISECOND_END,
    zerosStart(text, digitsEnd(text, SECOND_END + 1)),
  );
}

/** Of the date that the text starts with, from 1. NaN if there is no such date. */
function dayNumber(text: string): number {
  if (unitAt(text, 4) !== 0x2d || unitAt(text, 7) !== 0x2d) return NaN;
  const year = 100 * twoDigits(text, 0, 99) + twoDigits(text, 2, 99);
  const month = twoDigits(text, 5, 12);
  const leapDay =
    year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const length = month === 2 ? 28 + leapDay : 30 + ((month + (month >> 3)) & 1);
  const day = twoDigits(text, 8, length);
  if (month === 0 || day === 0) return NaN;
  const leapYears =
    ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  const earlier =
    Math.floor((367 * month - 362) / 12) - (month > 2 ? 2 - leapDay : 0);
  return 365 * year + leapYears + earlier + day;
}

/** In minutes. NaN unless the text ends there, or with an offset from there. */
function offsetAt(text: string, at: number): number {
  const rest = text.length - at;
  const first = unitAt(text, at);
  if (rest === 0 || (rest === 1 && lowerAscii(first) === 0x7a)) return 0;
  const hasMinutes =
    rest === 5 || (rest === 6 && text.charCodeAt(at + 3) === 0x3a);
  if ((first !== 0x2b && first !== 0x2d) || (rest !== 3 && !hasMinutes))
    return NaN;
  const minutes =
    60 * twoDigits(text, at + 1, 23) +
    (hasMinutes ? twoDigits(text, text.length - 2, 59) : 0);
  return first === 0x2d ? -minutes : minutes;
}

/** NaN unless they are there, and at most `max`. */
function twoDigits(text: string, at: number, max: number): number {
  const tens = unitAt(text, at);
  const ones = unitAt(text, at + 1);
  const value = 10 * (tens - ZERO) + ones - ZERO;
  return isDigit(tens) && isDigit(ones) && value <= max ? value : NaN;
}

/** Reading past the end would slow every later call. */
function unitAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0;
}
