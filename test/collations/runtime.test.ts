import { describe, expect, test } from "vitest";
import { finish, SEED } from "../../src/runtime/hash.js";
import { alphabetOrder } from "../../src/runtime/text/alphabet.js";
import * as asciiNocase from "../../src/runtime/text/ascii-nocase.js";
import * as codepoint from "../../src/runtime/text/codepoint.js";
import { compareCodeunit, mixText } from "../../src/runtime/text/codeunit.js";
import * as naturalNocase from "../../src/runtime/text/natural-nocase.js";
import * as natural from "../../src/runtime/text/natural.js";
import * as nocase from "../../src/runtime/text/nocase.js";
import * as semver from "../../src/runtime/text/semver.js";
import * as shortlex from "../../src/runtime/text/shortlex.js";
import { byValue } from "../reference/basics.js";
import { textOrder } from "../reference/collations.js";
import { Random } from "../reference/random.js";
import type { Collation } from "../reference/schema.js";
import { textFamily } from "../reference/texts.js";

interface Subject {
  readonly collation: Collation;
  readonly compare: (a: string, b: string) => number;
  readonly sortKey: (text: string) => string;
  /** Left out where only identical strings are equal. */
  readonly equality?: {
    readonly equals: (a: string, b: string) => boolean;
    readonly mix: (hash: number, text: string) => number;
  };
}

const IDENTICAL = { equals: (a: string, b: string) => a === b, mix: mixText };
const FOLDED = { equals: nocase.equalsNocase, mix: nocase.mixNocase };

const SUBJECTS: readonly Subject[] = [
  { collation: "codeunit", compare: compareCodeunit, sortKey: (text) => text },
  {
    collation: "codepoint",
    compare: codepoint.compareCodepoint,
    sortKey: codepoint.codepointSortKey,
  },
  {
    collation: "nocase",
    compare: nocase.compareNocase,
    sortKey: nocase.nocaseSortKey,
    equality: FOLDED,
  },
  {
    collation: "asciiNocase",
    compare: asciiNocase.compareAsciiNocase,
    sortKey: asciiNocase.asciiNocaseSortKey,
    equality: {
      equals: asciiNocase.equalsAsciiNocase,
      mix: asciiNocase.mixAsciiNocase,
    },
  },
  {
    collation: "natural",
    compare: natural.compareNatural,
    sortKey: natural.naturalSortKey,
  },
  {
    collation: "naturalNocase",
    compare: naturalNocase.compareNaturalNocase,
    sortKey: naturalNocase.naturalNocaseSortKey,
    equality: FOLDED,
  },
  {
    collation: "semver",
    compare: semver.compareSemver,
    sortKey: semver.semverSortKey,
    equality: { equals: semver.equalsSemver, mix: semver.mixSemver },
  },
  {
    collation: "shortlex",
    compare: shortlex.compareShortlex,
    sortKey: shortlex.shortlexSortKey,
  },
  ...["ZzBbAa10", "😀é\u{10400}\udc00\0s\ud801"].map((alphabet) => ({
    collation: { alphabet },
    ...alphabetOrder(alphabet),
  })),
];

/** Lengths on both sides of each point where a sort key changes its form. */
const LONG_TEXTS = [8, 9, 10, 254, 255, 256, 4097, 65535, 65536].flatMap(
  (length) => [
    "9".repeat(length),
    `${"0".repeat(length)}9`,
    `1.0.${"1".padEnd(length, "0")}`,
    `${"a".repeat(length - 1)}ß`,
  ],
);

/** Every string of up to three of the units. */
function allTexts(units: readonly string[]): string[] {
  const choices = ["", ...units];
  return [
    ...new Set(
      choices.flatMap((x) =>
        choices.flatMap((y) => choices.map((z) => x + y + z)),
      ),
    ),
  ];
}

/** Checks every pair, and gives the number of distinct strings that tied. */
function checkPairs(
  subject: Subject,
  texts: readonly string[],
  expected = textOrder(subject.collation),
): number {
  const { equals, mix } = subject.equality ?? IDENTICAL;
  const rows = texts.map((text) => ({
    text,
    key: subject.sortKey(text),
    hash: mix(SEED, text),
  }));
  let ties = 0;
  for (const a of rows) {
    for (const b of rows) {
      const order = expected(a.text, b.text);
      const faults = [
        !Object.is(subject.compare(a.text, b.text), order) && "compare",
        byValue(a.key, b.key) !== order && "sort key",
        equals(a.text, b.text) !== (order === 0) && "equals",
        order === 0 && a.hash !== b.hash && "hash",
      ].filter(Boolean);
      if (faults.length > 0) {
        expect.fail(
          `${faults.join(", ")}: ${JSON.stringify([a.text, b.text])} should give ${order}`,
        );
      }
      if (order === 0 && a.text !== b.text) ties++;
    }
  }
  return ties;
}

describe.each(SUBJECTS)("$collation", (subject) => {
  test("agrees with the reference on awkward strings", () => {
    const random = new Random(1);
    let ties = 0;
    for (let round = 0; round < 150; round++) {
      ties += checkPairs(subject, textFamily(random, 16));
    }
    expect(ties > 0).toBe(subject.equality !== undefined);
  });

  test("agrees with the reference on all short strings of surrogates, and of digits", () => {
    checkPairs(subject, allTexts(["\ud801", "\udc00", "\udc28", "\ue000"]));
    checkPairs(subject, allTexts(["\0", "/", "0", "1", "a"]));
  });

  test("agrees with the reference on all pairs of ASCII characters", () => {
    checkPairs(
      subject,
      Array.from({ length: 0x80 }, (_, unit) => String.fromCharCode(unit)),
    );
  });

  test("has sort keys that agree with compare on long strings", () => {
    checkPairs(subject, LONG_TEXTS, subject.compare);
  });

  test("spreads similar strings as a random function would", () => {
    const { mix } = subject.equality ?? IDENTICAL;
    const count = 2 ** 16;
    for (const spell of [
      (i: number) => `user${String(i).padStart(6, "0")}`,
      (i: number) => i.toString(2),
      (i: number) => `1.${i >> 8}.${i & 255}`,
      (i: number) => String.fromCharCode(0x4e00 + (i >> 8), 0x4e00 + (i & 255)),
    ]) {
      const hashes = Array.from({ length: count }, (_, i) =>
        finish(mix(SEED, spell(i))),
      );
      // By chance, half a pair collides, and 1 - 1/e of the buckets fill.
      expect(count - new Set(hashes).size).toBeLessThan(6);
      expect(
        new Set(hashes.map((hash) => hash % count)).size / count,
      ).toBeGreaterThan(0.62);
    }
  });

  test("hashes the boundary between two fields", () => {
    const { mix } = subject.equality ?? IDENTICAL;
    const splits = [0, 1, 2, 3, 4].map((at) =>
      mix(mix(SEED, "ab\0\0".slice(0, at)), "ab\0\0".slice(at)),
    );
    expect(new Set(splits).size).toBe(splits.length);
  });
});
