import { once } from "../choices.js";
import { rank, type Order, type Test } from "../order.js";
import type { Row } from "../shapes/slot.js";
import {
  exercise,
  Model,
  type Constructor,
  type Container,
  type Entry,
} from "./model.js";

interface Queue extends Container {
  push(row: Row): unknown;
  pop(): unknown;
  peek(): unknown;
  get(key: Row): unknown;
  delete(key: Row): boolean;
}

/** Least first, ties first in first out, and one entry for each key of the type. */
export function actsAsQueue(order: Order, type: Constructor): Test {
  const model = new Model("sorted", false);
  const byKey = once(() =>
    rank(
      order.shape.oracle(),
      order.ranked().map(({ row }) => row),
    ),
  );
  const sameKey = ({ index }: Entry): Entry[] =>
    model.entries.filter(
      (x) => byKey()[x.index]?.rank === byKey()[index]?.rank,
    );
  return exercise<Queue>(
    order,
    type,
    model,
    {
      push(c, { entry }) {
        model.remove(sameKey(entry));
        return [c.push(model.add(entry).row) === c, true];
      },
    },
    {
      pop: (c) => [c.pop(), model.entries.shift()?.row],
      peek: (c) => [c.peek(), model.entries[0]?.row],
      has: (c, { entry }) => [c.has(entry.row), sameKey(entry).length > 0],
      get: (c, { entry }) => [c.get(entry.row), sameKey(entry)[0]?.row],
      delete: (c, { entry }) => [
        c.delete(entry.row),
        model.remove(sameKey(entry)) > 0,
      ],
    },
  );
}

/** The same, with any number of entries for a key, and no look-up. */
export function actsAsHeap(order: Order, type: Constructor): Test {
  const model = new Model("sorted", false);
  return exercise<Queue>(
    order,
    type,
    model,
    { push: (c, { entry }) => [c.push(model.add(entry).row) === c, true] },
    {
      pop: (c) => [c.pop(), model.entries.shift()?.row],
      peek: (c) => [c.peek(), model.entries[0]?.row],
    },
  );
}
