import { expect, test } from "vitest";
import { largeSet } from "../../src/runtime/containers/large-set.js";
import { serialOf } from "../../src/runtime/identity.js";

test.each([0, 3, 4, 9, 10])(
  "a set in parts of 3 holds exactly its %i values",
  (size) => {
    const all = Array.from({ length: 12 }, () => ({}));
    const set = largeSet(all.slice(0, size), 3);
    expect(all.filter((each) => set.has(each))).toHaveLength(size);
    expect(all.findLastIndex((each) => set.has(each))).toBe(size - 1);
  },
);

test("identity keeps its order past a million objects, and leaves no visible mark", () => {
  const early = {};
  const first = serialOf(early);
  let skipped = 0;
  for (let i = 1; i <= 1_000_000; i++)
    if (serialOf({}) !== first + i) skipped++;
  expect(skipped).toBe(0);

  const plain = {};
  const late = [
    plain,
    Object.create(plain),
    Object.freeze({}),
    new Proxy(plain, {}),
    () => 0,
    globalThis,
  ];
  const serials = late.map((_, i) => first + 1_000_001 + i);
  expect(late.map(serialOf)).toEqual(serials);
  expect([early, ...late].map(serialOf)).toEqual([first, ...serials]);
  expect(Reflect.ownKeys(plain)).toEqual([]);
});
