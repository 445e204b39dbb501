import { expect, onTestFinished, test, vi } from "vitest";
import { load, withGenerated } from "../support/build.js";

const SCHEMA =
  "types: { P: { fields: { x: int, id: int }, key: [x], emit: [sort] } }";
const rows = (length) =>
  Array.from({ length }, (_, id) => ({ x: (id * 7919) % 101, id }));

test.each([
  [true, [10_000, 30_000, 20_000, 100], [true, true, false, false]],
  [true, [60_000, 100], [false, false]],
  [false, [100], [false]],
])(
  "with cold %s, sorts of %j rows go to the built-in one: %j",
  async (cold, sizes, expected) => {
    const { sortP } = await withGenerated(
      SCHEMA,
      (generated) => load(generated, cold),
      { optimize: "speed" },
    );
    const builtIn = vi.spyOn(Array.prototype, "sort");
    onTestFinished(() => builtIn.mockRestore());
    const used = sizes.map((size) => {
      const input = rows(size);
      const sorted = input.toSorted((a, b) => a.x - b.x);
      expect(sortP(input).every((row, i) => row === sorted[i])).toBe(true);
      return builtIn.mock.contexts.includes(input);
    });
    expect(used).toEqual(expected);
  },
);

test("a first sort too refuses a wrong value, and keeps holes last", async () => {
  const { sortP } = await withGenerated(SCHEMA, (generated) =>
    load(generated, true),
  );
  const input = [{ x: 2 }, { x: 1 }, { x: "0" }];
  expect(() => sortP(input)).toThrow("P.x");
  expect(input.map(({ x }) => x)).toEqual([2, 1, "0"]);
  expect(
    sortP([NaN, Infinity, 1, Infinity, -0].map((x) => ({ x }))).map(
      ({ x }) => x,
    ),
  ).toEqual([-0, 1, Infinity, Infinity, NaN]);
  expect(sortP(Object.freeze([{ x: 1 }, { x: 2 }]))).toHaveLength(2);
  expect(sortP([undefined, { x: 2 }, { x: 1 }])).toEqual([
    { x: 1 },
    { x: 2 },
    undefined,
  ]);
});
