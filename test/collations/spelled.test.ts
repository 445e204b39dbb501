import { beforeAll, expect, test } from "vitest";
import { decimal, instant } from "../../src/laws/shapes/collations.js";
import { textOrder } from "../reference/collations.js";
import { Random } from "../reference/random.js";
import { decimalText, instantText } from "../reference/texts.js";
import { build, type Exports } from "../support/build.js";

let code: Exports;
beforeAll(async () => {
  code = await build(`types:
  Decimal: { of: string, key: [this collate decimal], emit: [sort, bytes, sortedSet] }
  Instant: { of: string, key: [this collate instant], emit: [sort, bytes, sortedSet] }`);
});

test.each([
  ["Decimal", "decimal", decimalText, decimal],
  ["Instant", "instant", instantText, instant],
] as const)(
  "%s agrees with the reference everywhere",
  (name, collation, make, oracle) => {
    const random = new Random(1);
    const expected = textOrder(collation);
    const texts = Array.from({ length: 5000 }, () => make(random));
    const sorted = texts.toSorted(expected);
    expect(code[`toSorted${name}`](texts)).toEqual(sorted);
    const pairs = sorted.slice(1).flatMap((text, i) => [
      [sorted[i], text],
      [text, texts[i]],
    ]);
    const [compare, equals, hash, encode] = [
      `compare${name}`,
      `equals${name}`,
      `hash${name}`,
      `encode${name}Key`,
    ].map((each) => code[each]);
    const wrong = pairs.filter(([a, b]) => {
      const sign = expected(a, b);
      const found = [
        compare(a, b),
        Buffer.compare(encode(a), encode(b)),
        oracle.compare(a, b),
      ];
      return (
        found.some((each) => each !== sign) ||
        equals(a, b) !== (sign === 0) ||
        (sign === 0 && hash(a) !== hash(b))
      );
    });
    expect(wrong).toEqual([]);
    const distinct = sorted.filter(
      (text, i) => i === 0 || expected(sorted[i - 1], text) !== 0,
    );
    expect([...new code[`${name}SortedSet`](texts)]).toEqual(distinct);
    expect(distinct.length).toBeLessThan(new Set(texts).size - 100);
  },
);

test("an exponent of a million digits is exact, and its key no longer than it", () => {
  const nines = "9".repeat(1e6);
  const next = `1${"0".repeat(1e6)}`;
  expect(code.compareDecimal(`10e${nines}`, `1e${next}`)).toBe(0);
  expect(code.compareDecimal(`0.1e-${nines}`, `1e-${next}`)).toBe(0);
  expect(code.compareDecimal(`-9e${nines}`, `-1e${next}`)).toBe(1);
  expect(code.encodeDecimalKey(`1e${nines}`).length).toBeLessThan(1.2e6);
});

test("every day of four centuries follows the one before by a day", () => {
  const day = (n) => new Date(Date.UTC(1899, 0, n)).toISOString().slice(0, 10);
  const wrong = Array.from({ length: 146_100 }, (_, n) => n).filter(
    (n) => code.compareInstant(`${day(n)}T23:00-01`, day(n + 1)) !== 0,
  );
  expect(wrong).toEqual([]);
});

test("a schema's own name wins over a built-in one", async () => {
  const own = await build(`
collations: { decimal: { alphabet: "9876543210" } }
enums: { date: [today, tomorrow] }
types:
  T: { fields: { n: string, day: date }, key: [n collate decimal, day], emit: [orderBy] }`);
  const [a, b] = ["1", "2"].map((n) => ({ n, day: "today" }));
  expect([own.compareT(a, b), own.orderTBy("n collate decimal")(a, b)]).toEqual(
    [1, 1],
  );
  expect(own.compareT(a, { ...a, day: "tomorrow" })).toBe(-1);
});
