/** What the methods of each kind of container should answer. */
import { once, pick } from "../choices.js";
import { rank, rowsOf, type Order, type Test } from "../order.js";
import { show } from "../show.js";
import {
  add,
  exercise,
  item,
  remove,
  replace,
  type Constructor,
  type Operation,
  type Operations,
  type Sequence,
  type Step,
} from "./model.js";
import { prefixOf } from "./prefix.js";

function neighbour(signs: number[], at: number): Operation {
  return ({ call, entries, entry }) => [
    call(),
    item(
      entries
        .filter((x) => signs.includes(Math.sign(x.rank - entry.rank)))
        .at(at),
    ),
  ];
}

export const NAVIGATION: Operations = {
  floor: neighbour([-1, 0], -1),
  ceiling: neighbour([0, 1], 0),
  lower: neighbour([-1], -1),
  higher: neighbour([1], 0),
  first: neighbour([-1, 0, 1], 0),
  last: neighbour([-1, 0, 1], -1),
  rank: ({ call, entries, entry }) => [
    call(),
    entries.filter((x) => x.rank < entry.rank).length,
  ],
  at({ call, entries, choose }) {
    const index = choose(entries.length + 1);
    return [call(index), item(entries[index])];
  },
  range({ call, order, entries, entry, choose }) {
    const [end, reverse] = [pick(order.ranked(), choose), choose(2) === 1];
    const inside = entries.filter(
      (x) => x.rank >= entry.rank && x.rank < end.rank,
    );
    const found = call({ gte: entry.row, lt: end.row, reverse }) as unknown[];
    return [[...found], (reverse ? inside.reverse() : inside).map(item)];
  },
  prefix({ call, order, entries, entry, choose }) {
    const { fields, matches } = prefixOf(order.oracle(), entry.row, choose);
    const inside = entries.filter(({ row }) => matches(row));
    return [[...(call(fields) as unknown[])], inside.map(item)];
  },
};

const has: Operation = ({ call, equal }) => [call(), equal.length > 0];

/** One entry for each key. */
export const UNIQUE = {
  has,
  get: ({ call, equal }) => [call(), equal[0]?.value],
  delete: (step) => [step.call(), remove(step, step.equal) > 0],
} satisfies Operations;

/** Equal keys stay, oldest first, each with its payload. */
const MULTI: Operations = {
  has,
  count: ({ call, equal }) => [call(), equal.length],
  getAll: ({ call, equal }) => [call(), equal.map(({ value }) => value)],
  deleteOne: (step) => [step.call(), remove(step, step.equal.slice(0, 1)) > 0],
  deleteAll: (step) => [step.call(), remove(step, step.equal)],
};

/** A method that stores the fresh entry, and returns its container. */
function storing(store: (step: Step) => unknown): Operation {
  return (step) => {
    store(step);
    return [step.call(...argumentsOf(step)), step.container];
  };
}

function argumentsOf({ entry: { row, value } }: Step): unknown[] {
  return Object.is(row, value) ? [row] : [row, value];
}

/** The first key object stays. */
const stored = (step: Step): Step["entry"] => step.equal[0] ?? add(step);

/** A field that several terms read is given once. */
const getByFields: Operation = ({ call, order, entry: { row }, equal }) => {
  const places = order.oracle().terms.flatMap(({ reads }) => reads);
  const fields = new Map(places.map((x) => [show(x.path), x.get(row)]));
  const isWhole = places.some(({ names }) => names.length === 0);
  return [isWhole ? call(row) : call(...fields.values()), equal[0]?.value];
};

type Suite = (order: Order, type: Constructor, sequence: Sequence) => Test;

function actsAs(isMap: boolean, grow: Operations, others: Operations): Suite {
  return (order, type, sequence) =>
    exercise(order, type, { sequence, isMap }, grow, {
      ...others,
      ...(sequence === "sorted" && NAVIGATION),
    });
}

export const actsAsMap = actsAs(
  true,
  {
    set: storing((step) => (stored(step).value = step.entry.value)),
    getOrInsert: (step) => [
      step.call(...argumentsOf(step)),
      stored(step).value,
    ],
  },
  { ...UNIQUE, getByFields },
);
export const actsAsSet = actsAs(
  false,
  {
    add: storing(stored),
    insert: (step) => [step.call(), stored(step) === step.entry],
  },
  UNIQUE,
);
export const actsAsMultiMap = actsAs(true, { add: storing(add) }, MULTI);
export const actsAsMultiSet = actsAs(false, { add: storing(add) }, MULTI);

const HEAP: Operations = {
  pop: ({ call, entries }) => [call(), entries.shift()?.row],
  peek: ({ call, entries }) => [call(), entries[0]?.row],
};

/** Least first, and ties first in first out. */
export function actsAsHeap(order: Order, type: Constructor): Test {
  return exercise(order, type, {}, { push: storing(add) }, HEAP);
}

/** The same, with one entry for each key of the type. */
export function actsAsQueue(order: Order, type: Constructor): Test {
  const keys = once(() => rank(order.shape.oracle(), rowsOf(order.ranked())));
  const byKey =
    (operation: Operation): Operation =>
    (step) => {
      const key = keys()[step.entry.index]?.rank;
      const equal = step.entries.filter((x) => keys()[x.index]?.rank === key);
      return operation({ ...step, equal });
    };
  const push = byKey(storing(replace));
  const lookUps = Object.entries(UNIQUE).map(([name, x]) => [name, byKey(x)]);
  return exercise(
    order,
    type,
    {},
    { push },
    { ...HEAP, ...Object.fromEntries(lookUps) },
  );
}
