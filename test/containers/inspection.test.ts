import assert from "node:assert/strict";
import { inspect } from "node:util";
import { equals, iterableEquality } from "@jest/expect-utils";
import { describe, expect, test } from "vitest";
import { handles, viewOf, type Key } from "./support/family.js";
import { Item, item, Point } from "./support/items.js";
import { times } from "./support/random.js";

const point = (x: number): Key => ({ x, y: 0 });

function passes(check: () => void): boolean {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

/** The verdicts of vitest, jest and node:assert. */
function verdicts(a: unknown, b: unknown): boolean[] {
  return [
    passes(() => expect(a).toEqual(b)),
    equals(a, b, [iterableEquality]),
    passes(() => assert.deepStrictEqual(a, b)),
  ];
}

const EQUAL = [true, true, true];
const UNEQUAL = [false, false, false];

describe.each(handles(Item))("a $name", ({ name, create, add, remove }) => {
  test("equals one with the same contents and another history", () => {
    const churned = create(times(300, item));
    for (let id = 3; id < 300; id++) remove(churned, item(id));
    expect(verdicts(churned, create(times(3, item)))).toEqual(EQUAL);
    expect(
      verdicts({ nested: [churned] }, { nested: [churned.clone()] }),
    ).toEqual(EQUAL);
  });

  test("differs from one with another key, payload or size", () => {
    const container = create([item(1), item(2)]);
    for (const items of [
      [item(1), item(3)],
      [item(1), item(2, { score: 9 })],
      [item(1)],
      [],
    ]) {
      expect(verdicts(container, create(items))).toEqual(UNEQUAL);
      expect(verdicts(create(items), container)).toEqual(UNEQUAL);
    }
  });

  test("prints its name and contents", () => {
    const text = inspect(create([item(1), item(2)]));
    expect(text).toMatch(new RegExp(`^Item${name}\\(2\\) `));
    expect(text).toContain("{ id: 2, score: 2, level: 'staff', code: 'c2' }");
    expect(inspect(create(times(500, item)))).toContain("400 more items");
  });

  test("has a clone that goes its own way", () => {
    const container = create([item(1)]);
    const clone = container.clone();
    add(clone, item(2));
    remove(container, item(1));
    expect([container.size, clone.size, clone.constructor]).toEqual([
      0,
      2,
      container.constructor,
    ]);
  });

  test.each([2, 300])("of %i keys names one that was changed", (size) => {
    const items = times(size, item);
    const container = create(items);
    container.validate();
    Object.assign(items[(size >> 1) - 1] ?? {}, { id: 12345 });
    expect(() => container.validate()).toThrow(
      /"id":12345.* was changed after insertion/,
    );
  });
});

test.each(handles(Point).filter(({ name }) => !name.startsWith("HashMulti")))(
  "a $name equals one that was filled in another order",
  ({ create }) => {
    expect(
      verdicts(create(times(5, point)), create(times(5, point).reverse())),
    ).toEqual(EQUAL);
  },
);

test("multisets with the same elements differ by their counts", () => {
  for (const MultiSet of [Point.HashMultiSet, Point.SortedMultiSet]) {
    const of = (...all: number[]) => new MultiSet(all.map(point));
    expect(verdicts(of(1, 1, 2), of(1, 2, 2))).toEqual(UNEQUAL);
  }
});

test("a map prints as Map does, and a view as a list", () => {
  expect(inspect(new Point.SortedMap([[point(1), "a"]]))).toBe(
    "PointSortedMap(1) { { x: 1, y: 0 } => 'a' }",
  );
  expect(inspect(viewOf(new Item.Table([item(1)]), "byScore"))).toMatch(
    /^SortedView\(1\) \[/,
  );
});

test("a map that holds itself can be printed", () => {
  const map = new Point.HashMap();
  expect(inspect(map.set(point(1), map))).toContain("PointHashMap");
  expect(inspect(map, { depth: null })).toContain("Circular");
});

test("JSON holds what the constructor takes", () => {
  const map = new Point.HashMap([[point(1), "a"]]);
  expect(new Point.HashMap(JSON.parse(JSON.stringify(map)))).toEqual(map);
});
