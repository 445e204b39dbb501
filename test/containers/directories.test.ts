/** A hash table looks through a few entries, probes slots for more, and leaves one string to the engine. */
import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { familyOf, type Key } from "./support/family.js";
import {
  assertSame,
  checkInvariants,
  spilledCount,
} from "./support/internals.js";
import { Random, times } from "./support/random.js";

const generated = await build(`
types:
  Two: { fields: { x: int, y: int } }
  Text: { fields: { x: string } }
  Alike: { fields: { x: string }, key: [{ field: x, collation: { locale: en } }] }
`);

const EDGES = [
  0,
  -0,
  1,
  -1,
  0.5,
  1e-300,
  NaN,
  Infinity,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
];
const LONG = "x".repeat(16_383);

const MAKERS: Record<string, (random: Random, range: number) => Key> = {
  Two: (random, range) => ({
    x: random.below(4) ? random.below(range) : random.pick(EDGES),
    y: random.below(2),
  }),
  Text: (random, range) => ({
    x: random.below(50)
      ? String(random.below(range))
      : LONG + random.pick(["", "a", "b"]),
  }),
  Alike: (random, range) => ({ x: String(random.below(Math.min(range, 20))) }),
};

test.each(
  Object.keys(MAKERS).flatMap((name) =>
    [3, 12, 5000].map((range) => [name, range] as const),
  ),
)(
  "a map of %s with %i values agrees with Map as it grows, shrinks and is cloned",
  (name, range) => {
    const random = new Random(range);
    let map = new (familyOf(generated, name).HashMap)();
    const native = new Map<string, number>();
    for (const share of [0.9, 0.5, 0.001, 0.9]) {
      times(Math.max(1000, 4 * range), (step) => {
        const key = MAKERS[name](random, range);
        const text = Object.values(key).join();
        assertSame(
          [map.get(key), map.getByFields(...Object.values(key))],
          [native.get(text), native.get(text)],
        );
        if (random.fraction() < share)
          assertSame(map.set(key, step).size, native.set(text, step).size);
        else assertSame(map.delete(key), native.delete(text));
      });
      const original = map;
      map = map.clone();
      original.deleteIf((value) => (value as number) % 2 === 0);
      checkInvariants(original);
      checkInvariants(map);
      assertSame([...map.values()], [...native.values()]);
    }
  },
);

test("strings that the engine would hash by their length alone go to the overflow", () => {
  const map = new (familyOf(generated, "Text").HashMap)(
    times(50, (i) => [{ x: LONG + (10 + i) }, i]),
  );
  expect(spilledCount(map)).toBe(50);
});

test("an empty container shares its storage, and never writes to it", () => {
  const { HashMap, SortedMap } = familyOf(generated, "Two");
  for (const Kind of [HashMap, SortedMap]) {
    const [used, unused] = [new Kind(), new Kind()];
    const waiting = used.keys();
    used.clear();
    used.set({ x: 1, y: 1 }, 1);
    expect([[...waiting], [...unused], unused.get({ x: 1, y: 1 })]).toEqual([
      [{ x: 1, y: 1 }],
      [],
      undefined,
    ]);
  }
});
