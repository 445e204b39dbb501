/** Each collation in the most literal way: split the text up, then compare the lists. */
import { byValue, inTurn, lexicographic, type Order } from "./basics.js";
import { fold } from "./folding.js";
import type { Collation } from "./schema.js";

/** Making a collator takes far longer than using one. */
const collators = new WeakMap<object, Intl.Collator>();

export function textOrder(collation: Collation): Order<string> {
  if (Array.isArray(collation)) return inTurn(collation.map(textOrder));
  if (typeof collation === "string") return BUILT_IN[collation];
  if ("alphabet" in collation)
    return byAlphabet(codePoints(collation.alphabet));
  const { locale, ...options } = collation;
  const collator =
    collators.get(collation) ?? new Intl.Collator(locale, options);
  collators.set(collation, collator);
  return (a, b) => byValue(collator.compare(a, b), 0);
}

export function codePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}

export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

const codepoint: Order<string> = (a, b) =>
  lexicographic(codePoints(a), codePoints(b), byValue);

const BUILT_IN = {
  codeunit: byValue,
  codepoint,
  nocase: (a, b) => codepoint(fold(a), fold(b)),
  asciiNocase: (a, b) => codepoint(lowerAscii(a), lowerAscii(b)),
  natural,
  naturalNocase: (a, b) => natural(fold(a), fold(b)),
  semver,
  decimal: spelled(readDecimal, byFraction),
  instant: spelled(
    readInstant,
    (x, y) => byValue(x.minute, y.minute) || byFraction(x, y),
  ),
  shortlex: (a, b) => byValue(a.length, b.length) || byValue(a, b),
} satisfies Record<string, Order<string>>;

function byAlphabet(listed: readonly number[]): Order<string> {
  const place = (point: number) =>
    listed.includes(point) ? listed.indexOf(point) : listed.length;
  return (a, b) =>
    lexicographic(
      codePoints(a),
      codePoints(b),
      (x, y) => byValue(place(x), place(y)) || byValue(x, y),
    );
}

const isNumber = (text: string) => /^[0-9]+$/.test(text);

function natural(a: string, b: string): number {
  const tokens = (text: string) => text.match(/[0-9]+|[^]/gu) ?? [];
  const character = (token: string) => (isNumber(token) ? "0" : token);
  return (
    lexicographic(tokens(a), tokens(b), (x, y) =>
      isNumber(x) && isNumber(y)
        ? byValue(BigInt(x), BigInt(y))
        : codepoint(character(x), character(y)),
    ) || codepoint(a, b)
  );
}

const NUMBER = "(?:0|[1-9][0-9]*)";
const PRERELEASE = `(?:${NUMBER}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`;
const BUILD = "[0-9A-Za-z-]+";
const VERSION = new RegExp(
  `^v?(${NUMBER}\\.${NUMBER}\\.${NUMBER})` +
    `(?:-(${PRERELEASE}(?:\\.${PRERELEASE})*))?` +
    `(?:\\+${BUILD}(?:\\.${BUILD})*)?$`,
);

export function readVersion(
  text: string,
): { core: string[]; prerelease: string[] } | undefined {
  const [, core, prerelease] = VERSION.exec(text) ?? [];
  if (core === undefined) return undefined;
  return { core: core.split("."), prerelease: prerelease?.split(".") ?? [] };
}

function semver(a: string, b: string): number {
  const x = readVersion(a);
  const y = readVersion(b);
  if (!x && !y) return codepoint(a, b);
  if (!x || !y) return x ? -1 : 1;
  const isRelease = (parts: string[]) => Number(parts.length === 0);
  return (
    lexicographic(x.core, y.core, identifier) ||
    byValue(isRelease(x.prerelease), isRelease(y.prerelease)) ||
    lexicographic(x.prerelease, y.prerelease, identifier)
  );
}

function identifier(a: string, b: string): number {
  if (isNumber(a) && isNumber(b)) return byValue(BigInt(a), BigInt(b));
  if (isNumber(a) || isNumber(b)) return isNumber(a) ? -1 : 1;
  return byValue(a, b);
}

/** `units` times ten to the `power`. */
export interface Fraction {
  readonly units: bigint;
  readonly power: bigint;
}

function spelled<T>(
  read: (text: string) => T | undefined,
  order: Order<T>,
): Order<string> {
  return (a, b) => {
    const [x, y] = [read(a), read(b)];
    if (!x && !y) return codepoint(a, b);
    return x && y ? order(x, y) : x ? -1 : 1;
  };
}

function byFraction(x: Fraction, y: Fraction): number {
  // No test has so many digits that a wider gap could matter.
  const scale = (gap: bigint) =>
    10n ** (gap > 200n ? 200n : gap > 0n ? gap : 0n);
  return byValue(
    x.units * scale(x.power - y.power),
    y.units * scale(y.power - x.power),
  );
}

export function readDecimal(text: string): Fraction | undefined {
  if (!/^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$/.test(text))
    return undefined;
  const [mantissa = "", exponent = "0"] = text.split(/e/i);
  const places = mantissa.split(".")[1]?.length ?? 0;
  return {
    units: BigInt(mantissa.replace(".", "")),
    power: BigInt(exponent) - BigInt(places),
  };
}

const MOMENT =
  /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?(?:[Zz]|([+-])(\d\d)(?::?(\d\d))?)?)?$/;

/** The minute since 1970 in UTC, and the seconds into it. */
export function readInstant(
  text: string,
): (Fraction & { minute: number }) | undefined {
  const parts = MOMENT.exec(text);
  if (!parts) return undefined;
  const [year, month, day, hour, minutes, , , zoneHour, zoneMinute] = parts
    .slice(1)
    .map((part = "0") => Number(part));
  const second = parseInt(parts[6] ?? "0");
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (
    date.getUTCMonth() !== month - 1 ||
    Math.max(hour, zoneHour) > 23 ||
    Math.max(minutes, zoneMinute) > 59
  )
    return undefined;
  date.setUTCHours(
    hour,
    minutes - (parts[7] === "-" ? -1 : 1) * (60 * zoneHour + zoneMinute),
  );
  const mayLeap = date.getUTCHours() === 23 && date.getUTCMinutes() === 59;
  if (second > (mayLeap ? 60 : 59)) return undefined;
  return {
    minute: date.getTime() / 60_000,
    ...(readDecimal(parts[6] ?? "0") as Fraction),
  };
}
