import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { LONG_ARRAY, SMALL_ARRAY } from "../../src/runtime/sort/sort.js";
import { build, OPTIMIZE } from "../support/build.js";
import {
  around,
  expectPlainOrder,
  Random,
  type Row,
  rowsOf,
  schemaOf,
  times,
} from "./check.js";

const generated = await build(
  "enums: { Level: [low, high] }\n" +
    schemaOf({
      Int: ["int", "a"],
      Text: ["string", "a, b"],
      Big: ["bigint", "a"],
      Ranked: ["Level", "b, a"],
      Local: ["string", "{ field: a, collation: { locale: de } }"],
    }),
);

const random = new Random(3);
const SIZES = [3, ...around(SMALL_ARRAY, LONG_ARRAY), 5000];

/** Each gives the value at a place, in an array of `size`. */
const LAYOUTS: Record<string, (i: number, size: number) => number> = {
  ascending: (i) => i,
  "ascending with ties": (i) => i >> 2,
  "all equal": () => 7,
  "one out of place at the start": (i, size) => (i === 0 ? size : i),
  "one out of place at the end": (i, size) => (i === size - 1 ? 1 : i),
  "one tie": (i) => Math.max(i, 1),
  "a few appended": (i, size) => (i < size * 0.98 ? i : random.below(size)),
  "a few in front": (i, size) => (i > size * 0.003 ? i : random.below(size)),
  "half appended": (i, size) => (i < size / 2 ? i : random.below(size)),
  ...Object.fromEntries(
    [200, 40, 30, 20, 5].map((n) => [
      `one in ${n} changed`,
      (i: number, size: number) =>
        (random.below(n) ? i : random.below(size)) >> 1,
    ]),
  ),
  "just over half appended": (i, size) =>
    i < size / 2 - 1 ? i : random.below(size),
  rotated: (i, size) => (i + (size >> 2)) % size,
  "two runs": (i, size) => (2 * i) % size,
  "up then down": (i, size) => Math.min(i, size - i),
  "a saw": (i) => i % 17,
};

test.each(Object.entries(LAYOUTS))("%s, and its reverse", (_, valueAt) => {
  for (const size of SIZES) {
    const values = times(size, (i) => valueAt(i, size));
    const texts = values.map((value) => String(value).padStart(5, "0"));
    for (const [type, column] of [
      ["Int", values],
      ["Text", texts],
      ["Local", texts],
    ] as const) {
      expectPlainOrder(generated, type, rowsOf(column));
      expectPlainOrder(generated, type, rowsOf(column).reverse());
    }
  }
});

/** Rows that call `onRead` whenever the field is read. */
function watched(
  rows: readonly Row[],
  field: string,
  onRead: () => void,
): Row[] {
  return rows.map((row) =>
    Object.defineProperty({ ...row }, field, {
      get: () => (onRead(), row[field]),
    }),
  );
}

function countReads(type: string, rows: readonly Row[], field: string): number {
  let reads = 0;
  generated[`sort${type}`](watched(rows, field, () => reads++));
  // Checking a row reads each field once more.
  return reads / rows.length - 1;
}

const randomTexts = (size: number): Row[] =>
  rowsOf(times(size, () => random.below(1e9).toString(36)));

describe.runIf(OPTIMIZE === "speed")(
  "reads of a key, where a comparison sort needs over 20 for each row",
  () => {
    test("are about one on random input", () => {
      const numbers = rowsOf(times(5000, () => random.fraction()));
      expect(countReads("Int", numbers, "a")).toBeLessThan(1.2);
      expect(countReads("Text", randomTexts(5000), "a")).toBeLessThan(1.2);
    });

    test("stay few over every magnitude", () => {
      const numbers = times(5000, () => 2 ** (random.fraction() * 2000 - 1000));
      expect(countReads("Int", rowsOf(numbers), "a")).toBeLessThan(6);
    });

    test("stay few on large bigints that are close together", () => {
      const ids = times(5000, () => 2n ** 80n + BigInt(random.below(1e5)));
      expect(countReads("Big", rowsOf(ids), "a")).toBeLessThan(3);
    });

    test("stay few under a locale", () => {
      expect(countReads("Local", randomTexts(5000), "a")).toBeLessThan(4);
    });

    test("skip a later term where nothing ties", () => {
      expect(countReads("Text", randomTexts(5000), "b")).toBe(0);
    });
  },
);

describe.each([10, 300])("with %i rows", (size) => {
  test("a key that throws at any point leaves the array as it was", () => {
    const rows = randomTexts(size);
    const reads = Math.round(countReads("Text", rows, "a") * size);
    for (let failAt = 1; failAt <= reads; failAt++) {
      let left = failAt;
      const before = watched(rows, "a", () => {
        if (--left === 0) throw new Error("unreadable");
      });
      const after = [...before];
      expect(() => generated.sortText(after)).toThrow("unreadable");
      expect(after.every((row, i) => row === before[i])).toBe(true);
    }
    expectPlainOrder(generated, "Text", rows);
  });

  test("a value outside its enum is reported by field", () => {
    const rows = rowsOf(times(size, (i) => (i % 2 ? "low" : "lost")));
    expect(() => generated.sortRanked(rows)).toThrow(/Ranked\.a/);
  });

  test("a key may itself sort", () => {
    const inner = randomTexts(200);
    let reads = 0;
    const rows = watched(randomTexts(size), "a", () => {
      if (reads++ % 7 === 0) expectPlainOrder(generated, "Text", inner);
    });
    expectPlainOrder(generated, "Text", rows);
  });
});

test.runIf(OPTIMIZE === "speed")(
  "neither the rows nor the scratch memory outlive a sort",
  async () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc") as () => void;
    const bufferBytes = async (): Promise<number> => {
      await setImmediate();
      collect();
      collect();
      return process.memoryUsage().arrayBuffers;
    };
    const before = await bufferBytes();
    const first = new WeakRef(generated.sortText(randomTexts(100_000))[0]);
    expect(process.memoryUsage().arrayBuffers).toBeGreaterThan(before + 1e6);
    expect(await bufferBytes()).toBeLessThan(before + 1e5);
    expect(first.deref()).toBeUndefined();
  },
);
