import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { build, type Exports } from "../support/build.js";

let order: Exports;
beforeAll(async () => {
  const code = await build(
    `types: { Item: { fields: { n: int, id: int }, key: [n], emit: [order] } }`,
  );
  order = code.ItemOrder;
});

const items = fc
  .array(fc.integer({ min: 0, max: 6 }), { maxLength: 30 })
  .map((numbers) => numbers.map((n, id) => ({ n, id })));
const sorted = <T extends { n: number }>(array: T[]) =>
  array.toSorted((a, b) => a.n - b.n);
const SEEDED = { seed: 1 };

test("comparisons follow the key", () => {
  const answers = (a: number, b: number) =>
    ["lt", "le", "gt", "ge", "equals"].filter((name) =>
      order[name]({ n: a }, { n: b }),
    );
  expect(answers(1, 2)).toEqual(["lt", "le"]);
  expect(answers(2, 2)).toEqual(["le", "ge", "equals"]);
  expect(answers(3, 2)).toEqual(["gt", "ge"]);
});

test("min and max give the first of a tie", () => {
  const all = [2, 1, 3, 1, 3].map((n, id) => ({ n, id }));
  expect(order.min(...all)).toBe(all[1]);
  expect(order.max(...all)).toBe(all[2]);
  expect(() => order.min()).toThrow(RangeError);
});

test("searches agree with counting", () => {
  fc.assert(
    fc.property(items, fc.integer({ min: -1, max: 7 }), (array, n) => {
      expect(order.lowerBound(sorted(array), { n })).toBe(
        array.filter((x) => x.n < n).length,
      );
      expect(order.upperBound(sorted(array), { n })).toBe(
        array.filter((x) => x.n <= n).length,
      );
      expect(order.isSorted(sorted(array))).toBe(true);
      expect(order.isSorted(array)).toBe(
        sorted(array).every((x, i) => x === array[i]),
      );
    }),
    SEEDED,
  );
});

test("unique, merge and topK are stable and leave their input alone", () => {
  fc.assert(
    fc.property(items, fc.nat(32), (array, count) => {
      Object.freeze(array);
      expect(order.unique(array)).toEqual(
        array.filter((x, i) => array.findIndex((y) => y.n === x.n) === i),
      );
      expect(order.topK(array, count)).toEqual(sorted(array).slice(0, count));
      expect(
        order.merge(sorted(array.slice(0, count)), sorted(array.slice(count))),
      ).toEqual(sorted(array));
    }),
    SEEDED,
  );
});

test.each([-1, 1.5, NaN])("topK refuses the count %d", (count) => {
  expect(() => order.topK([], count)).toThrow(RangeError);
});
