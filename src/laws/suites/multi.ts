/** Multisets and multimaps: equal keys stay, oldest first, each with its payload. */
import type { Order, Test } from "../order.js";
import type { Row } from "../shapes/slot.js";
import {
  exercise,
  Model,
  type Constructor,
  type Container,
  type Sequence,
} from "./model.js";
import { queries, type Sorted } from "./navigation.js";

interface Multi extends Container, Sorted {
  add(key: Row, value: unknown): unknown;
  count(key: Row): number;
  getAll(key: Row): unknown[];
  deleteOne(key: Row): boolean;
  deleteAll(key: Row): number;
}

function actsAsMulti(order: Order, type: Constructor, model: Model): Test {
  return exercise<Multi>(
    order,
    type,
    model,
    {
      add(c, { entry }) {
        model.add(entry);
        return [c.add(entry.row, entry.value) === c, true];
      },
    },
    {
      count: (c, { entry }) => [
        c.count(entry.row),
        model.equalTo(entry).length,
      ],
      getAll: (c, { entry }) => [
        c.getAll(entry.row),
        model.equalTo(entry).map(({ value }) => value),
      ],
      deleteOne: (c, { entry }) => [
        c.deleteOne(entry.row),
        model.remove(model.equalTo(entry).slice(0, 1)) > 0,
      ],
      deleteAll: (c, { entry }) => [
        c.deleteAll(entry.row),
        model.remove(model.equalTo(entry)),
      ],
      ...queries(model.sequence),
    },
  );
}

export function actsAsMultiSet(
  order: Order,
  type: Constructor,
  sequence: Sequence,
): Test {
  return actsAsMulti(order, type, new Model(sequence, false));
}

export function actsAsMultiMap(
  order: Order,
  type: Constructor,
  sequence: Sequence,
): Test {
  return actsAsMulti(order, type, new Model(sequence, true));
}
