import { expect, test } from "vitest";
import type { Key } from "./support/family.js";
import { assertSame, checkInvariants } from "./support/internals.js";
import { Item, item } from "./support/items.js";
import { Random, times } from "./support/random.js";

test.each([1, 2, 3, 4])(
  "hash containers act as Map and Set do, seed %i",
  (seed) => {
    const random = new Random(seed);
    const keys = times(6 ** seed, item);
    const [map, nativeMap] = [new Item.HashMap(), new Map<Key, unknown>()];
    const [set, nativeSet] = [new Item.HashSet(), new Set<Key>()];
    const start = (): Iterator<unknown>[] => {
      const method = random.pick(["keys", "values", "entries"] as const);
      return (random.below(2) ? [map, nativeMap] : [set, nativeSet]).map((of) =>
        of[method](),
      );
    };
    const walks = times(8, start);
    for (let step = 0; step < 20_000; step++) {
      const key = random.pick(keys);
      if (random.below(100) < (step % 8000 < 3000 ? 80 : 2)) {
        map.set(key, step);
        nativeMap.set(key, step);
        set.add(key);
        nativeSet.add(key);
      } else {
        assertSame(
          [map.delete({ ...key }), set.delete({ ...key })],
          [nativeMap.delete(key), nativeSet.delete(key)],
        );
      }
      if (random.below(6000) === 0)
        for (const each of [map, nativeMap, set, nativeSet]) each.clear();
      // The later iterators sleep through many compactions.
      const walk = Math.min(7, Math.clz32(random.below(2 ** 30)) >> 1);
      const [ours, theirs] = (walks[walk] ?? []).map((iterator) =>
        iterator.next(),
      );
      assertSame([ours?.done, ours?.value], [theirs?.done, theirs?.value]);
      if (ours?.done && random.below(3) === 0) walks[walk] = start();
      if (step % 500 === 0) {
        assertSame([[...map], [...set]], [[...nativeMap], [...nativeSet]]);
        checkInvariants(map);
      }
    }
  },
);

test("forEach, constructors and return values are those of Map and Set", () => {
  const key = item(1);
  for (const of of [
    new Item.HashMap([[key, "a"]]),
    new Item.SortedMap(new Map([[key, "a"]])),
    new Item.HashSet([key]),
    new Item.SortedSet(new Set([key])),
  ]) {
    const calls: unknown[][] = [];
    of.forEach(function (this: unknown, ...args: unknown[]) {
      calls.push([this, ...args]);
    }, "self");
    assertSame(calls, [["self", "set" in of ? "a" : key, key, of]]);
    expect("set" in of ? of.set(key, "b") : of.add(key)).toBe(of);
  }
  expect([new Item.HashMap(null).size, new Item.SortedSet(null).size]).toEqual([
    0, 0,
  ]);
});

test("an iterator goes on after a loop breaks out of it", () => {
  const iterator = new Item.SortedSet(times(3, item)).values();
  const [first] = iterator;
  expect([first, ...iterator]).toEqual(times(3, item));
});
