import { describe, expect, test } from "vitest";
import { FEW_ROWS } from "../../src/runtime/sort/groups.js";
import { INSERTION_LIMIT } from "../../src/runtime/sort/radix.js";
import { SMALL_ARRAY } from "../../src/runtime/sort/sort.js";
import { build } from "../support/build.js";
import {
  around,
  expectPlainOrder,
  Random,
  rowsOf,
  schemaOf,
  times,
} from "./check.js";

const NUMBER_TYPES: Record<string, [string, string]> = {
  Int: ["int", "a, b"],
  Down: ["number", "a desc, b"],
  Second: ["number", "b desc, a"],
  Alone: ["number", "a"],
};
const OPTIONAL_TYPES: Record<string, [string, string]> = {
  Last: ["number?", "a, b"],
  First: ["number?", "a nulls first, b"],
  DownLast: ["number?", "b, a desc"],
  DownFirst: ["number?", "a desc nulls first"],
};

const generated = await build(
  "enums: { Level: [low, high, middle] }\n" +
    schemaOf({
      ...NUMBER_TYPES,
      ...OPTIONAL_TYPES,
      Big: ["bigint?", "a, b"],
      BigDown: ["bigint", "a desc, b"],
      When: ["date?", "a desc, b"],
      Flag: ["boolean?", "a desc, b"],
      Ranked: ["Level?", "a, b"],
      Same: ["identity", "a, b"],
    }),
);

const random = new Random(1);
const SPECIAL = [NaN, Infinity, -Infinity, 0, -0];
const sign = (): number => random.pick([-1, 1]);
const SIZES = [0, 1, 2, ...around(SMALL_ARRAY), 200, 3000];

const NUMBERS: Record<string, () => number> = {
  "small integers": () => random.below(7) - 3,
  "wide integers": () => sign() * random.below(2 ** 31 - 1),
  "multiples of 1024": () => 1024 * random.below(50),
  "integers beyond 2^53": () => 2 ** 60 + 256 * random.below(9),
  "integers and one half": () => random.below(9) + (random.below(50) ? 0 : 0.5),
  fractions: () => random.fraction() - 0.5,
  "neighbouring doubles": () => 1 + random.below(40) * Number.EPSILON,
  subnormals: () => sign() * random.below(40) * Number.MIN_VALUE,
  "a range that overflows": () => sign() * random.fraction() * Number.MAX_VALUE,
  "every magnitude": () => sign() * 2 ** (random.fraction() * 2000 - 1000),
  "clusters within clusters": () => 1 + 2 ** -random.below(53),
  "a far outlier": () => (random.below(100) ? random.fraction() : 1e300),
  "only special values": () => random.pick(SPECIAL),
  "only NaN": () => NaN,
  "only zeros": () => sign() * 0,
};

describe.each(Object.entries(NUMBERS))("%s", (_, make) => {
  const sprinkled = (extra: readonly unknown[]) => (): unknown =>
    random.below(5) === 0 ? random.pick(extra) : make();

  test("sort as compare does, with and without NaN and infinities", () => {
    for (const size of SIZES) {
      for (const type of Object.keys(NUMBER_TYPES)) {
        expectPlainOrder(generated, type, rowsOf(times(size, make)));
        expectPlainOrder(
          generated,
          type,
          rowsOf(times(size, sprinkled(SPECIAL))),
        );
      }
    }
  });

  test("keep missing values apart from NaN", () => {
    const value = sprinkled([null, undefined, NaN, -Infinity]);
    for (const size of SIZES) {
      for (const type of Object.keys(OPTIONAL_TYPES)) {
        expectPlainOrder(generated, type, rowsOf(times(size, value)));
      }
    }
  });
});

test("ranges on both sides of each power of two that a key or a digit can hold", () => {
  for (const range of around(...times(33, (bits) => 2 ** (bits + 1)))) {
    const values = times(128, () => random.pick([0, 1, range - 1, range]));
    expectPlainOrder(generated, "Int", rowsOf(values));
    expectPlainOrder(generated, "Second", rowsOf(values));
  }
});

test("tied groups on both sides of the limits for comparing and for insertion", () => {
  for (const group of around(FEW_ROWS, INSERTION_LIMIT)) {
    const rows = times(40 * group, (i) => ({
      b: (i % 40) * 1e6,
      a: random.below(1e4) / 8,
    }));
    expectPlainOrder(generated, "Second", random.shuffle(rows));
  }
});

test("arrays on both sides of the widest digit", () => {
  for (const size of [2 ** 15 - 1, 2 ** 15, 70_000]) {
    expectPlainOrder(
      generated,
      "Down",
      rowsOf(times(size, () => random.fraction())),
    );
  }
});

test.each([0n, 2n ** 53n - 9n, -(2n ** 53n), 2n ** 64n, -(10n ** 400n)])(
  "bigints near %s, where doubles may not tell them apart",
  (base) => {
    for (const size of SIZES) {
      const near = (): bigint =>
        base + BigInt(random.below(9) - random.below(2) * 9);
      const mixed = (): unknown =>
        random.pick([near(), near(), near() + 9n, -near(), 5n, null]);
      expectPlainOrder(generated, "BigDown", rowsOf(times(size, near)));
      expectPlainOrder(generated, "Big", rowsOf(times(size, mixed)));
    }
  },
);

test.each<[string, unknown[]]>([
  ["When", [-8.64e15, 8.64e15, -1, 0, 1, NaN].map((time) => new Date(time))],
  ["Flag", [true, false]],
  ["Ranked", ["low", "middle", "high"]],
])("%s sorts as compare does", (type, values) => {
  for (const size of SIZES) {
    const rows = rowsOf(
      times(size, () => random.pick([...values, null, undefined])),
    );
    expectPlainOrder(generated, type, rows);
  }
});

test("objects that the sort is first to see stay in the order that it gave them", () => {
  const objects = times(50, () => ({}));
  const rows = rowsOf(times(500, () => random.pick(objects)));
  const sorted = generated.sortSame([...rows]);
  const expected = rows.sort(generated.compareSame);
  expect(expected.every((row, i) => row === sorted[i])).toBe(true);
});
