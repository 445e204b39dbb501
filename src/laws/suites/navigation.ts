/** The queries of sorted containers. */
import { pick } from "../choices.js";
import type { Row } from "../shapes/slot.js";
import type { Operation, Operations, Sequence } from "./model.js";
import { prefixOf } from "./prefix.js";

export interface Sorted {
  first(): unknown;
  last(): unknown;
  floor(key: Row): unknown;
  ceiling(key: Row): unknown;
  lower(key: Row): unknown;
  higher(key: Row): unknown;
  at(index: number): unknown;
  rank(key: Row): number;
  range(bounds: object): Iterable<unknown>;
  prefix(fields: Row): Iterable<unknown>;
}

function neighbour(
  name: "floor" | "ceiling" | "lower" | "higher",
  signs: number[],
  at: number,
): Operation<Sorted> {
  return (c, { model, entry }) => {
    const side = model.entries.filter(({ rank }) =>
      signs.includes(Math.sign(rank - entry.rank)),
    );
    return [c[name](entry.row), model.item(side.at(at))];
  };
}

export const NAVIGATION: Operations<Sorted> = {
  floor: neighbour("floor", [-1, 0], -1),
  ceiling: neighbour("ceiling", [0, 1], 0),
  lower: neighbour("lower", [-1], -1),
  higher: neighbour("higher", [1], 0),
  "first, last, at and rank"(c, { model, entry }) {
    const rank = model.entries.filter((x) => x.rank < entry.rank).length;
    const entries = [0, -1, rank].map((i) => model.item(model.entries.at(i)));
    return [
      [c.first(), c.last(), c.at(rank), c.rank(entry.row)],
      [...entries, rank],
    ];
  },
  range(c, { order, model, entry, choose }) {
    const end = pick(order.ranked(), choose);
    const reverse = choose(2) === 1;
    const inside = model.entries
      .filter(({ rank }) => rank >= entry.rank && rank < end.rank)
      .map(model.item);
    return [
      [...c.range({ gte: entry.row, lt: end.row, reverse })],
      reverse ? inside.reverse() : inside,
    ];
  },
  prefix(c, { order, model, entry, choose }) {
    const { fields, matches } = prefixOf(order.oracle(), entry.row, choose);
    const inside = model.entries.filter(({ row }) => matches(row));
    return [[...c.prefix(fields)], inside.map(model.item)];
  },
};

export function queries(sequence: Sequence): Operations<Sorted> {
  return sequence === "sorted" ? NAVIGATION : {};
}
