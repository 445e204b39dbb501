/**
 * `semver`: SemVer 2.0 precedence. A leading `v` and build metadata are
 * ignored. Invalid versions follow all valid ones, by code point.
 */
import type { Sign } from "../compare.js";
import { mix } from "../hash.js";
import { codepointSortKey, compareCodepoint } from "./codepoint.js";
import { mixText } from "./codeunit.js";
import { digitsEnd, isDigit, pushNumber, ZERO } from "./digits.js";
import { compareCounts, fromUnits, lowerAscii } from "./units.js";

const PLUS = 0x2b;
const HYPHEN = 0x2d;
const DOT = 0x2e;

/** Identifiers count from 0: major, minor, patch, then those of the pre-release. */
const PATCH = 2;

/** In a sort key, each of these is above the digit that begins a number. */
const WORD = 0x3a;
const RELEASE = 0x3b;
const INVALID = "~";

export function compareSemver(a: string, b: string): Sign {
  if (a === b) return 0;
  const endA = precedenceEnd(a);
  const endB = precedenceEnd(b);
  if (endA < 0) return endB < 0 ? compareCodepoint(a, b) : 1;
  if (endB < 0) return -1;
  for (let part = 0, i = majorStart(a), j = majorStart(b); ; part++, i++, j++) {
    const digitsA = digitsEnd(a, i);
    const digitsB = digitsEnd(b, j);
    const stopA = part > PATCH ? identifierEnd(a, digitsA) : digitsA;
    const stopB = part > PATCH ? identifierEnd(b, digitsB) : digitsB;
    const numeric = stopA === digitsA;
    if (numeric !== (stopB === digitsB)) return numeric ? -1 : 1;
    const byLength = compareCounts(stopA - i, stopB - j);
    if (numeric && byLength !== 0) return byLength;
    for (; i < stopA && j < stopB; i++, j++) {
      const order = compareCounts(a.charCodeAt(i), b.charCodeAt(j));
      if (order !== 0) return order;
    }
    if (byLength !== 0) return byLength;
    if (i === endA || j === endB) {
      // A pre-release precedes its release, but follows a shorter pre-release.
      return part === PATCH
        ? compareCounts(endB - j, endA - i)
        : compareCounts(endA - i, endB - j);
    }
  }
}

export function equalsSemver(a: string, b: string): boolean {
  return compareSemver(a, b) === 0;
}

export function mixSemver(hash: number, text: string): number {
  const end = precedenceEnd(text);
  if (end < 0) return mixText(hash, text);
  const start = majorStart(text);
  let mixed = mix(hash, end - start);
  for (let i = start; i < end; i++) mixed = mix(mixed, text.charCodeAt(i));
  return mixed;
}

export function semverSortKey(text: string): string {
  const end = precedenceEnd(text);
  if (end < 0) return INVALID + codepointSortKey(text);
  const units: number[] = [];
  for (let part = 0, i = majorStart(text); i < end; part++, i++) {
    const digits = digitsEnd(text, i);
    const stop = part > PATCH ? identifierEnd(text, digits) : digits;
    if (stop === digits) {
      pushNumber(units, text, i, stop);
    } else {
      units.push(WORD);
      for (; i < stop; i++) units.push(text.charCodeAt(i));
      units.push(0);
    }
    if (part === PATCH && stop === end) units.push(RELEASE);
    i = stop;
  }
  return fromUnits(units);
}

/** The identifiers that decide precedence, or `undefined` for an invalid version. Those after the third are a pre-release. */
export function semverIdentifiers(text: string): string[] | undefined {
  const end = precedenceEnd(text);
  if (end < 0) return undefined;
  return text.slice(majorStart(text), end).replace("-", ".").split(".");
}

function majorStart(text: string): number {
  return text.length > 0 && text.charCodeAt(0) === 0x76 ? 1 : 0;
}

/** Where the build metadata begins or the version ends; -1 if it is invalid. */
function precedenceEnd(text: string): number {
  for (let part = 0, start = majorStart(text); ; part++) {
    const digits = digitsEnd(text, start);
    const stop = part > PATCH ? identifierEnd(text, digits) : digits;
    if (stop === start) return -1;
    const padded = stop - start > 1 && text.charCodeAt(start) === ZERO;
    if (padded && stop === digits) return -1;
    if (stop === text.length) return part >= PATCH ? stop : -1;
    const next = text.charCodeAt(stop);
    if (next === PLUS) return part >= PATCH && isBuild(text, stop) ? stop : -1;
    if (next !== (part === PATCH ? HYPHEN : DOT)) return -1;
    start = stop + 1;
  }
}

/** Whether only identifiers, joined by dots, follow the `+` at `plus`. */
function isBuild(text: string, plus: number): boolean {
  return !/[^\dA-Za-z.-]|(^|\.)(\.|$)/.test(text.slice(plus + 1));
}

/** The index after the ASCII letters, digits and hyphens that begin at `start`. */
function identifierEnd(text: string, start: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const unit = lowerAscii(text.charCodeAt(end));
    const isLetter = unit >= 0x61 && unit <= 0x7a;
    if (!isLetter && !isDigit(unit) && unit !== HYPHEN) break;
  }
  return end;
}
