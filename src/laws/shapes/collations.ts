/** Each collation but the default: its definition at its plainest, and the strings that test it. */
import { codeunit, words } from "./scalars.js";
import { ascending, lexicographic, type Collation } from "./shape.js";

function collation(
  compare: Collation["compare"],
  ...samples: (readonly string[])[]
): Collation {
  return {
    compare,
    samples: [...new Set([codeunit.samples, ...samples].flat())],
  };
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

const CASES = words(
  "AB Z z [ @ SS \u1e9e \u03a3 \u03c3 \u03c2 I i \u0131 \u0130 k \u212a \ufb01 FI \u{10400} \u{10428}",
);
const DIGITS = words(
  "0 00 09 a1 a01 a2 a10 A2 a1b a01c a/ a: 9007199254740992 9007199254740993",
);

export const codepoint = collation(
  byCodePoint,
  words("\ude00 \ud83da \ud83d\uffff \u{10ffff}"),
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
  (a, b) => {
    const [x, y] = [version(a), version(b)];
    if (!x || !y) return ascending(!x, !y) || byCodePoint(a, b);
    return lexicographic(
      x,
      y,
      (p, q) => ascending(typeof p, typeof q) || ascending(p, q),
    );
  },
  words("v1.0.0 1.0.0+b 1.0.0+ 1.0.1 1.9.0 1.10.0 2.0.0 10.0.0 01.0.0 1.0"),
  words("1.0.0-9 1.0.0-10 1.0.0-09 1.0.0-a.1 1.0.0-a.b 1.0.0-B v1.0.0-a+1"),
  words("9007199254740992.0.0 9007199254740993.0.0"),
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

export function locale(tag: string, options: Intl.CollatorOptions): Collation {
  const collator = new Intl.Collator(tag, options);
  return collation(
    (a, b) => collator.compare(a, b),
    words(
      "e z \u00e5 \u00e4 \u00f6 \u00e6 ae \u0142 l ch d \u00f1 nz \u0131 I",
    ),
    words("\u3042 \u30a2 a\u0001b a-b a2 a10 a02"),
  );
}

export function levels(...all: Collation[]): Collation {
  return collation(
    (a, b) => all.reduce((sign, level) => sign || level.compare(a, b), 0),
    ...all.map((level) => level.samples),
  );
}
