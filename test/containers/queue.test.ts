import { describe, expect, test } from "vitest";
import type { Key } from "./support/family.js";
import { assertSame } from "./support/internals.js";
import { ByLevel, ByScore, ids, Item, item, LEVELS } from "./support/items.js";
import { Model } from "./support/model.js";
import { Random, times } from "./support/random.js";
import { runSequence } from "./support/sequence.js";

describe.each([
  { name: "the key", family: Item, keepsTies: false },
  { name: "an order with a tie-break", family: ByScore, keepsTies: false },
  { name: "an order that keeps ties", family: ByLevel, keepsTies: true },
])("a queue in $name", ({ family, keepsTies }) => {
  test.each([1, 2])("agrees with an array, seed %i", (seed) => {
    const random = new Random(seed);
    const queue = new family.PriorityQueue();
    const model = new Model(family.compare, true, !keepsTies);
    const entryOf = (key: Key) =>
      model.entries.filter((entry) => entry.key.id === key.id);
    runSequence({
      container: queue,
      model,
      random,
      makeKey: () =>
        item(random.below(400), {
          score: random.below(20),
          level: random.pick(LEVELS),
        }),
      show: ({ key }) => key,
      adds: [
        (key) => {
          queue.push(key);
          model.remove(entryOf(key));
          model.add(key);
        },
      ],
      removals: [
        (key) =>
          assertSame(
            queue.delete({ id: key.id }),
            model.remove(entryOf(key)) > 0,
          ),
        () => {
          assertSame(queue.pop(), model.entries[0]?.key);
          model.remove(model.entries.slice(0, 1));
        },
      ],
      read(key) {
        const stored = entryOf(key)[0]?.key;
        assertSame(
          [queue.has(key), queue.get(key)],
          [stored !== undefined, stored],
        );
        assertSame(queue.peek(), model.entries[0]?.key);
      },
    });
  });
});

test("an entry that is changed in place moves when it is pushed again", () => {
  const random = new Random(3);
  const items = times(200, item);
  const queue = new ByScore.PriorityQueue(items);
  for (let step = 0; step < 1000; step++) {
    const changed = random.pick(items);
    changed.score = random.below(50);
    if (step % 5 === 0) expect(queue.delete(changed)).toBe(true);
    queue.push(changed);
    queue.validate();
  }
  expect(ids(queue)).toEqual(ids(items.sort(ByScore.compare)));
});

test("pushing an entry again sends it behind its ties", () => {
  const queue = new ByLevel.PriorityQueue([item(0), item(3), item(6)]);
  expect(ids(queue.push(item(0)))).toEqual([3, 6, 0]);
});
