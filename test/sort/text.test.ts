import { afterEach, describe, test, vi } from "vitest";
import {
  MANY_TEXTS,
  MARGIN,
  MAX_WIDTH,
  MIN_COMMON,
  NATIVE_WIDTH,
} from "../../src/runtime/sort/prefix-table.js";
import { INSERTION_LIMIT } from "../../src/runtime/sort/radix.js";
import { dictionaryLimit } from "../../src/runtime/sort/text-column.js";
import { BUILT_IN_COLLATIONS } from "../../src/schema/vocabulary.js";
import { build } from "../support/build.js";
import {
  around,
  expectPlainOrder,
  Random,
  rowsOf,
  schemaOf,
  times,
} from "./check.js";

const COLLATIONS = [
  ...BUILT_IN_COLLATIONS.map((name) => `collation: ${name}`),
  'collation: { alphabet: "zb1😀aA" }',
  "collation: { locale: sv }",
  "collation: { locale: da, sensitivity: base, numeric: true, ignorePunctuation: true }",
  "collation: [nocase, natural]",
  "collation: [{ locale: en, sensitivity: base }, codeunit]",
  "collation: nocase, normalize: NFKC",
  "collation: codeunit, normalize: NFC",
];

const SCHEMA = schemaOf(
  Object.fromEntries(
    COLLATIONS.flatMap((text, i) => [
      [`Up${i}`, ["string", `{ field: a, ${text} }, b`]],
      [`Down${i}`, ["string?", `{ field: a, ${text}, direction: desc }`]],
      [`Second${i}`, ["string?", `b, { field: a, ${text}, nulls: first }`]],
    ]),
  ),
);
const generated = await build(SCHEMA);

const random = new Random(2);

function textOf(pieces: ArrayLike<string>, most: number): string {
  return times(random.below(most + 1), () => random.pick(pieces)).join("");
}

/** Characters at the edges of each key prefix, and those that fold or combine. */
const AWKWARD = [
  ..."\0\x01 /019:@AZ[az\x7f\x80ÞßàéþÿĀſıİΣςжЖẞKﬁ\ud7ff\ue000＄\uffff😀𐐀𐐨",
  ...["\ud83d", "\ude00", "e\u0301", "ss", "aa", "å"],
];

const TEXTS: Record<string, () => string> = {
  "ASCII words": () => textOf("abzABZ -", 12),
  "NULs and prefixes": () => textOf("\0a", 9),
  "awkward characters": () => textOf(AWKWARD, 4),
  "a few awkward characters": () =>
    textOf("abAB", 6) + (random.below(20) ? "" : textOf(AWKWARD, 3)),
  "runs of digits": () =>
    textOf(["0", "00", "1", "9", "10", "a", "/", ":", "😀", "\uffff"], 7),
  "long runs of digits": () =>
    `x${textOf("0", 2)}${"1".repeat(29)}${textOf("019", 5)}${textOf("a.", 2)}`,
  versions: () =>
    `${textOf("v", 1)}1.${random.below(12)}.${textOf("012", 2)}${textOf(["-a", "-1", ".2", "+b"], 2)}`,
  paths: () =>
    `https://example.com/${textOf(["assets/images/", "api/v2/", "API/v10/"], 4)}${random.below(300)}`,
};

function check(index: number, texts: readonly string[]): void {
  const holed = texts.map((text) =>
    random.below(9) ? text : random.pick([null, undefined]),
  );
  expectPlainOrder(generated, `Up${index}`, rowsOf(texts));
  expectPlainOrder(generated, `Down${index}`, rowsOf(holed));
  expectPlainOrder(generated, `Second${index}`, rowsOf(holed));
}

describe.each(COLLATIONS.map((text, index) => ({ text, index })))(
  "$text",
  ({ index }) => {
    test.each(Object.entries(TEXTS))("%s", (_, make) => {
      for (const size of [MANY_TEXTS - 1, MANY_TEXTS, 1200])
        check(index, times(size, make));
    });

    test("as many distinct strings as a dictionary takes, and one more", () => {
      for (const distinct of around(dictionaryLimit(400))) {
        const pool = times(distinct, (i) => `${i % 2 ? "k" : "K"}${i >> 1}`);
        check(index, random.shuffle(times(400, (i) => pool[i % distinct])));
      }
    });

    test("shared prefixes on both sides of each limit, ending inside a number or a pair", () => {
      for (const length of [
        ...around(MIN_COMMON, NATIVE_WIDTH - MARGIN - 1, MAX_WIDTH),
        700,
      ]) {
        for (const end of ["/", "10", "e", "\ud801"]) {
          const prefix = end.padStart(length, "p");
          const tails = ["0", "5", "a", "B", "\udc00", "\udc28", "\u0301"];
          check(
            index,
            times(MANY_TEXTS + 40, () => prefix + textOf(tails, 4)),
          );
        }
      }
    });

    test("runs on both sides of the limit for insertion", () => {
      for (const run of around(INSERTION_LIMIT)) {
        const texts = times(
          10 * run,
          (i) => "abcdefghij"[i % 10] + textOf("abcXYZ", 9),
        );
        check(index, random.shuffle(texts));
      }
    });

    test("a prefix that all but a few share", () => {
      const prefix = "shared/".repeat(30);
      const odd = [
        "",
        "a",
        "z",
        prefix.toUpperCase() + "5",
        prefix.slice(0, 60),
      ];
      const texts = times(600, () => prefix + textOf("abc159", 5));
      check(index, random.shuffle([...texts, ...odd]));
    });

    test("ties that outlast every try", () => {
      const block = (): string =>
        (random.below(9) ? "a" : "b").repeat(MAX_WIDTH + 2);
      const short = times(7, (i) => "a".repeat(i * (MAX_WIDTH + 2)) + "0");
      check(
        index,
        random.shuffle([
          ...short,
          ...times(600, () => times(7, block).join("") + textOf("abc", 4)),
        ]),
      );
    });
  },
);

test("arrays on both sides of the sizes from which a pass takes three bytes, and its most bits", () => {
  for (const size of [2047, 2048, 16_383, 16_384, 32_768]) {
    const rows = rowsOf(times(size, TEXTS["a few awkward characters"]));
    expectPlainOrder(generated, "Up0", rows);
    expectPlainOrder(generated, "Down0", rows);
  }
});

test("a pass of several bytes, where only the last byte of a prefix is left", () => {
  const text = (): string => "7".repeat(MAX_WIDTH - 1) + textOf("abc", 6);
  expectPlainOrder(generated, "Up0", rowsOf(times(32_768, text)));
});

afterEach(() => vi.unstubAllGlobals());

test("a host without TextEncoder or WeakRef gets the same order", async () => {
  const bare = await build(schemaOf({ Path: ["string", "a"] }));
  vi.stubGlobal("TextEncoder", undefined);
  vi.stubGlobal("WeakRef", undefined);
  expectPlainOrder(bare, "Path", rowsOf(times(1000, TEXTS.paths)));
});
