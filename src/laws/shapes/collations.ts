/** Each collation but the default: its definition at its plainest, and the strings that test it. */
import { codeunit, scalar, words } from "./scalars.js";
import { ascending, lexicographic, type Collation } from "./shape.js";

/** @param samples Lists, or text with spaces between them. */
function collation(
  compare: Collation["compare"],
  ...samples: (string | readonly string[])[]
): Collation {
  const own = samples.flatMap((x) => (typeof x === "string" ? words(x) : x));
  return { compare, samples: [...new Set([...codeunit.samples, ...own])] };
}

function codePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

function byCodePoint(a: string, b: string): number {
  return lexicographic(codePoints(a), codePoints(b));
}

/** Full case folding, from the host's case mappings and the two places where it departs from them. */
export function fold(text: string): string {
  return text.replace(/[^\u0131]/gu, (character) =>
    /\p{Script=Cherokee}/u.test(character)
      ? character.toUpperCase()
      : character.toLowerCase().toUpperCase().toLowerCase(),
  );
}

function foldAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

function naturally(a: string, b: string): number {
  const parts = (text: string): [number, bigint][] =>
    Array.from(text.matchAll(/\d+|[^]/gu), ([part]): [number, bigint] =>
      /\d/.test(part) ? [0x30, BigInt(part)] : [part.codePointAt(0) ?? 0, 0n],
    );
  const byParts = lexicographic(parts(a), parts(b), (x, y) =>
    lexicographic<number | bigint>(x, y),
  );
  return byParts || byCodePoint(a, b);
}

const CASES =
  "AB Z z [ @ SS \u1e9e \u03a3 \u03c3 \u03c2 I i \u0131 \u0130 k \u212a \ufb01 FI \u{10400} \u{10428}";
const DIGITS =
  "0 00 09 a1 a01 a2 a10 A2 a1b a01c a/ a: 9007199254740992 9007199254740993";

export const codepoint = collation(
  byCodePoint,
  "\ude00 \ud83da \ud83d\uffff \u{10ffff}",
);
export const nocase = collation((a, b) => byCodePoint(fold(a), fold(b)), CASES);
export const asciiNocase = collation(
  (a, b) => byCodePoint(foldAscii(a), foldAscii(b)),
  CASES,
);
export const natural = collation(naturally, DIGITS);
export const naturalNocase = collation(
  (a, b) => naturally(fold(a), fold(b)),
  DIGITS,
  CASES,
);
export const shortlex: Collation = {
  ...collation((a, b) => ascending(a.length, b.length) || ascending(a, b)),
  shorterFirst: true,
};

/** A version's identifiers, with numbers as bigints. Undefined if it is not valid. */
function version(text: string): (bigint | string)[] | undefined {
  const [, core, prerelease] =
    /^v?(\d+\.\d+\.\d+)(?:-([a-zA-Z\d.-]+))?(?:\+[a-zA-Z\d-]+(?:\.[a-zA-Z\d-]+)*)?$/.exec(
      text,
    ) ?? [];
  // A release follows its prereleases, as "~" follows every identifier.
  const parts = `${core ?? ""}.${prerelease ?? "~"}`.split(".");
  if (parts.some((part) => /^(0\d+)?$/.test(part))) return undefined;
  return parts.map((part) => (/^\d+$/.test(part) ? BigInt(part) : part));
}

export const semver = collation(
  spelling(version, (x, y) =>
    lexicographic(
      x,
      y,
      (p, q) => ascending(typeof p, typeof q) || ascending(p, q),
    ),
  ),
  "v1.0.0 1.0.0+b 1.0.0+ 1.0.1 1.9.0 1.10.0 2.0.0 10.0.0 01.0.0 1.0",
  "1.0.0-9 1.0.0-10 1.0.0-09 1.0.0-a.1 1.0.0-a.b 1.0.0-B v1.0.0-a+1",
  "9007199254740992.0.0 9007199254740993.0.0",
);

/** Text that spells a value comes first, by `compare`. */
function spelling<T>(
  parse: (text: string) => T | undefined,
  compare: (x: T, y: T) => number,
): Collation["compare"] {
  return (a, b) => {
    const [x, y] = [parse(a), parse(b)];
    return x && y ? compare(x, y) : ascending(!x, !y) || byCodePoint(a, b);
  };
}

/** The sign, and the power of ten that each of the significant digits stands before. */
function decimalOf(
  text: string,
): { sign: number; power: bigint; digits: string } | undefined {
  const [, mantissa = "", exponent = "0"] =
    /^[-+]?([\d.]+)(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  const [whole = "", fraction = "", more] = mantissa.split(".");
  if (more !== undefined || whole + fraction === "") return undefined;
  const digits = (whole + fraction).replace(/^0+/, "");
  return {
    sign: digits === "" ? 0 : text.startsWith("-") ? -1 : 1,
    power: BigInt(exponent) + BigInt(digits.length - fraction.length),
    digits: digits.replace(/0+$/, ""),
  };
}

export const decimal = collation(
  spelling(
    decimalOf,
    (x, y) =>
      ascending(x.sign, y.sign) ||
      x.sign * (ascending(x.power, y.power) || ascending(x.digits, y.digits)) +
        0,
  ),
  "0 -0 +0.0 1.5 1.50 15e-1 .5 5. 2 -1 -1.5 -10 -.05 0.05 1E1 1e+2 099 . 1e 0x10 Infinity",
  "9007199254740992 9007199254740993 1e400 2e400 1e-400 -1e-400",
  "1e9999999999999999999 0.1e10000000000000000000 1e-9999999999999999999",
);

const MOMENT =
  /^(?<day>\d{4}-\d\d-\d\d)(?:[t ](?<time>\d\d:\d\d)(?::(?<second>[0-5]\d|60)(?:\.(?<fraction>\d+))?)?(?:z|(?<hours>[-+]\d\d)(?::?(?<minutes>\d\d))?)?)?$/i;

/** The minute in UTC, and then the seconds as text. */
function momentOf(
  text: string,
): { minute: number; seconds: string } | undefined {
  const {
    day,
    time = "00:00",
    second = "00",
    fraction = "",
    hours = "+00",
    minutes = "00",
  } = MOMENT.exec(text)?.groups ?? {};
  const local = `${day}T${time}:00.000`;
  const minute = Date.parse(`${local}${hours}:${minutes}`);
  const isReal = new Date(`${local}Z`).toJSON() === `${local}Z`;
  if (!isReal || Number.isNaN(minute)) return undefined;
  if (second === "60" && !new Date(minute).toJSON().includes("T23:59"))
    return undefined;
  return { minute, seconds: second + fraction.replace(/0+$/, "") };
}

export const instant = collation(
  spelling(
    momentOf,
    (x, y) => ascending(x.minute, y.minute) || ascending(x.seconds, y.seconds),
  ),
  "2024-02-29 2024-02-29T00:00Z 2024-02-29t01:00+01 2024-02-28T18:30:00-0530 2024-02-29T00:30+01:00",
  "2024-02-29T00:00:00.5 2024-02-29T00:00:00.500z 2024-02-29T00:00:00.5001Z 2024-02-29T00:00:00.50001Z",
  "2016-12-31T23:59:60Z 2017-01-01 0000-01-01T00:00+23:59 9999-12-31 2023-02-29 2024-02-29T24:00",
  ["2024-02-29 00:00:01"],
);

export function alphabet(letters: string): Collation {
  const listed = codePoints(letters);
  const ranks = (text: string): number[] =>
    codePoints(text).map((code) =>
      listed.includes(code) ? listed.indexOf(code) - listed.length : code,
    );
  return collation(
    (a, b) => lexicographic(ranks(a), ranks(b)),
    Array.from(letters).slice(0, 100),
    [letters],
  );
}

/** A missing tag asks for the host's locale. */
export function locale(tag: unknown, options: Intl.CollatorOptions): Collation {
  const collator = new Intl.Collator(
    (tag ?? undefined) as string | undefined,
    options,
  );
  return collation(
    (a, b) => collator.compare(a, b),
    "e z \u00e5 \u00e4 \u00f6 \u00e6 ae \u0142 l ch d \u00f1 nz \u0131 I",
    "\u3042 \u30a2 a\u0001b a-b a2 a10 a02",
  );
}

export function levels(...all: Collation[]): Collation {
  return collation(
    (a, b) => all.reduce((sign, level) => sign || level.compare(a, b), 0),
    ...all.map((level) => level.samples),
  );
}

/** The values of a parameter that holds a locale. Each disagrees with the others about some samples. */
export const localeTag = scalar(words("sv en cs tr"), ascending);
