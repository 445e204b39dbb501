import { describe, expect, test } from "vitest";
import { SETS, type Key } from "./support/family.js";
import { assertSame } from "./support/internals.js";
import { ids, Item, item } from "./support/items.js";
import { Random, times } from "./support/random.js";

const KINDS_OF_OTHER = {
  HashSet: (items: Key[]) => new Item.HashSet(items),
  SortedSet: (items: Key[]) => new Item.SortedSet(items),
  Set: (items: Key[]) =>
    new Set([...items, ...items.map((each) => ({ ...each }))]),
  Map: (items: Key[]) => new Map(items.map((each) => [each, 0])),
  "set-like object": (items: Key[]) => ({
    size: items.length,
    has: (key: Key) => items.includes(key),
    keys() {
      const iterator = items.values();
      return { next: () => iterator.next() };
    },
  }),
};

describe.each(SETS)("the algebra of a %s", (kind) => {
  test.each(Object.entries(KINDS_OF_OTHER))(
    "with a %s goes by key",
    (_, makeOther) => {
      const random = new Random(1);
      const some = (): Key[] =>
        random
          .shuffle(times(random.pick([3, 200]), item))
          .slice(0, random.pick([0, 1, 3, 150, 200]));
      const sorted = (items: Iterable<Key>): Key[] =>
        [...items].sort(Item.compare);
      for (let round = 0; round < 60; round++) {
        const [left, right] = [some(), some()];
        const mine = left.filter(({ id }) => !ids(right).includes(id));
        const shared = left.filter((each) => !mine.includes(each));
        const theirs = right.filter(({ id }) => !ids(left).includes(id));
        const [set, other] = [new Item[kind](left), makeOther(right)];
        assertSame(sorted(set.union(other)), sorted([...left, ...theirs]));
        assertSame(sorted(set.intersection(other)), sorted(shared));
        assertSame(sorted(set.difference(other)), sorted(mine));
        assertSame(
          sorted(set.symmetricDifference(other)),
          sorted([...mine, ...theirs]),
        );
        assertSame(
          [
            set.isSubsetOf(other),
            set.isSupersetOf(other),
            set.isDisjointFrom(other),
          ],
          [mine, theirs, shared].map(({ length }) => length === 0),
        );
        expect(set.union(other)).toBeInstanceOf(Item[kind]);
      }
    },
  );

  test("asks an endless set what it has", () => {
    const evens = {
      size: Infinity,
      has: ({ id }: Key) => Number(id) % 2 === 0,
      keys: (): never => expect.unreachable(),
    };
    const set = new Item[kind](times(4, item));
    expect([ids(set.intersection(evens)), ids(set.difference(evens))]).toEqual([
      [0, 2],
      [1, 3],
    ]);
    expect([set.isSubsetOf(evens), set.isSupersetOf(evens)]).toEqual([
      false,
      false,
    ]);
  });

  test("refuses what is not a set", () => {
    expect(() => new Item[kind]().union([item(1)] as never)).toThrow(
      /Expected a set/,
    );
  });
});

test("hash sets give results in the order that Set does", () => {
  const set = (...all: number[]) => new Item.HashSet(all.map((id) => item(id)));
  expect(ids(set(3, 1, 2).union(set(5, 1, 4)))).toEqual([3, 1, 2, 5, 4]);
  expect(ids(set(3, 1, 2).symmetricDifference(set(5, 1, 4)))).toEqual([
    3, 2, 5, 4,
  ]);
  expect(ids(set(3, 1, 2).intersection(set(2, 3, 9)))).toEqual([3, 2]);
  expect(ids(set(3, 1, 2).intersection(set(2, 3)))).toEqual([2, 3]);
});
