/** Maps and sets: one entry for each key, and the first key object stays. */
import type { Order, Test } from "../order.js";
import type { Row } from "../shapes/slot.js";
import { show } from "../show.js";
import {
  exercise,
  Model,
  type Constructor,
  type Container,
  type Entry,
  type Operation,
  type Sequence,
  type Step,
} from "./model.js";
import { queries, type Sorted } from "./navigation.js";

export interface Unique extends Container, Sorted {
  get(key: Row): unknown;
  delete(key: Row): boolean;
}

interface MapLike extends Unique {
  set(key: Row, value: unknown): unknown;
  getOrInsert(key: Row, value: unknown): unknown;
  getByFields(...fields: unknown[]): unknown;
}

interface SetLike extends Unique {
  add(row: Row): unknown;
  insert(row: Row): boolean;
}

function storedOrAdded({ model, entry }: Step): Entry {
  return model.equalTo(entry)[0] ?? model.add(entry);
}

const get: Operation<Unique> = (c, { model, entry }) => [
  c.get(entry.row),
  model.equalTo(entry)[0]?.value,
];

/** A field that several terms read is given once. */
const getByFields: Operation<MapLike> = (c, { order, model, entry }) => {
  const places = order.oracle().terms.flatMap(({ reads }) => reads);
  const fields = places.some(({ names }) => names.length === 0)
    ? [entry.row]
    : new Map(
        places.map((place) => [show(place.path), place.get(entry.row)]),
      ).values();
  return [c.getByFields(...fields), model.equalTo(entry)[0]?.value];
};

export const remove: Operation<Unique> = (c, { model, entry }) => [
  c.delete(entry.row),
  model.remove(model.equalTo(entry)) > 0,
];

export function actsAsMap(
  order: Order,
  type: Constructor,
  sequence: Sequence,
): Test {
  return exercise<MapLike>(
    order,
    type,
    new Model(sequence, true),
    {
      set(c, step) {
        storedOrAdded(step).value = step.entry.value;
        return [c.set(step.entry.row, step.entry.value) === c, true];
      },
      getOrInsert: (c, step) => [
        c.getOrInsert(step.entry.row, step.entry.value),
        storedOrAdded(step).value,
      ],
    },
    { get, getByFields, delete: remove, ...queries(sequence) },
  );
}

export function actsAsSet(
  order: Order,
  type: Constructor,
  sequence: Sequence,
): Test {
  return exercise<SetLike>(
    order,
    type,
    new Model(sequence, false),
    {
      add(c, step) {
        storedOrAdded(step);
        return [c.add(step.entry.row) === c, true];
      },
      insert: (c, step) => [
        c.insert(step.entry.row),
        storedOrAdded(step) === step.entry,
      ],
    },
    { get, delete: remove, ...queries(sequence) },
  );
}
