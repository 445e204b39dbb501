import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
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

describe("the helpers for immutable state", () => {
  let code: Exports;
  beforeAll(async () => {
    code = await build(`types:
      Row:
        fields: { id: int, n: int, word: string }
        key: [id]
        emit: [order]
        orderings:
          byN: { by: [n desc], emit: [order] }
          tied: { by: [n], ties: keep, emit: [order] }
          byWord: { by: [{ field: word, collation: { locale: en, sensitivity: base } }], ties: keep, emit: [order] }`);
  });
  const rows = fc
    .array(
      fc.record({
        id: fc.nat(12),
        n: fc.nat(4),
        word: fc.constantFrom("a", "A", "á", "b", "B", "c"),
      }),
      { maxLength: 30 },
    )
    .map((array) => Object.freeze(array));
  const expectSameRows = (actual, expected) => {
    expect(actual).toEqual(expected);
    actual.flat().forEach((row, i) => expect(row).toBe(expected.flat()[i]));
  };

  // Under a locale, every row has one hash.
  test.each([
    ["RowTiedOrder", (row) => row.n],
    ["RowByWordOrder", (row) => row.word.normalize("NFD")[0].toLowerCase()],
  ])("%s groups in order of first sight", (name, keyOf) => {
    const { groupBy, unique } = code[name];
    fc.assert(
      fc.property(rows, (array) => {
        const groups = [...new Set(array.map(keyOf))].map((key) =>
          array.filter((row) => keyOf(row) === key),
        );
        expectSameRows(groupBy(array), groups);
        expectSameRows(
          unique(array, { keep: "first" }),
          groups.map((group) => group[0]),
        );
        expectSameRows(
          unique(array, { keep: "last" }),
          groups.map((group) => group.at(-1)),
        );
      }),
      SEEDED,
    );
  });

  test.each(["RowOrder", "RowByNOrder", "RowTiedOrder"])(
    "%s.upsert gives what a stable sort of the edited list would",
    (name) => {
      const { upsert, toSorted, compare } = code[name];
      fc.assert(
        fc.property(rows, (array) => {
          let list = [];
          for (const row of array) {
            const old = list.findIndex(({ id }) => id === row.id);
            const edited = old < 0 ? [...list, row] : list.with(old, row);
            list = Object.freeze(upsert(list, row));
            expectSameRows(list, edited.toSorted(compare));
          }
          expectSameRows(toSorted(array), array.toSorted(compare));
        }),
        SEEDED,
      );
    },
  );

  test("diff goes by the type's key, and pairs repeated keys in turn", () => {
    fc.assert(
      fc.property(rows, rows, (before, after) => {
        const [removed, added, common] = [[...before], [], []];
        for (const row of after) {
          const at = removed.findIndex(({ id }) => id === row.id);
          if (at < 0) added.push(row);
          else common.push([removed.splice(at, 1)[0], row]);
        }
        const diff = code.RowTiedOrder.diff(before, after);
        expectSameRows(diff.added, added);
        expectSameRows(diff.removed, removed);
        expectSameRows(diff.common, common);
      }),
      SEEDED,
    );
  });

  test("upsert reads the order's field O(log n) times, and groupBy O(n)", () => {
    let reads = 0;
    const list = Array.from({ length: 4096 }, (_, id) => ({
      id,
      get n() {
        reads++;
        return -((id * 7919) % 4096);
      },
    }));
    const sorted = code.RowByNOrder.toSorted(list);
    reads = 0;
    code.RowByNOrder.upsert(sorted, { id: 7, n: -2000 });
    expect(reads).toBeLessThan(6 * 12);
    reads = 0;
    code.RowTiedOrder.groupBy(list);
    expect(reads).toBeLessThan(3 * list.length);
  });

  test("bad input is refused", () => {
    const { upsert, diff, unique, groupBy } = code.RowByNOrder;
    const [good, bad] = [
      { id: 1, n: 1 },
      { id: "1", n: 1 },
    ];
    for (const use of [
      () => upsert([good], bad),
      () => upsert([bad], good),
      () => diff([good], [bad]),
      () => groupBy([bad]),
    ])
      expect(use).toThrow(/^Row\.id: expected a number/);
    for (const options of ["last", { keep: "latest" }])
      expect(() => unique([], options)).toThrow(
        'unique takes { keep: "first" }',
      );
    expect(() => groupBy(new Set([good]))).toThrow("expected an array");
  });
});
