/** What the methods of each kind of container should answer. */
import { once, pick } from "../choices.js";
import { rank, rowsOf, type Order, type Test } from "../order.js";
import { show } from "../show.js";
import {
  exercise,
  item,
  type Constructor,
  type Kind,
  type Operations,
  type Step,
} from "./model.js";
import { prefixOf } from "./prefix.js";

type Operation = Operations[string];

function neighbour(signs: number[], at: number): Operation {
  return ({ call, entries, entry: { rank } }) => {
    const side = entries.filter((x) =>
      signs.includes(Math.sign(x.rank - rank)),
    );
    return [call(), item(side.at(at))];
  };
}

export const NAVIGATION = {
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
} satisfies Operations;

export const remove: Operation = (step) => [
  step.call(),
  step.remove(step.equal) > 0,
];

/** One entry for each key. */
export const UNIQUE = {
  has: ({ call, equal }) => [call(), equal.length > 0],
  get: ({ call, equal }) => [call(), equal[0]?.value],
  delete: remove,
} satisfies Operations;

/** The members of a sorted map or set that the suites use. */
export type Unique = Record<
  | keyof typeof UNIQUE
  | keyof typeof NAVIGATION
  | "clear"
  | "clone"
  | "size"
  | "validate",
  unknown
>;

/** Equal keys stay, oldest first, each with its payload. */
const MULTI: Operations = {
  has: UNIQUE.has,
  count: ({ call, equal }) => [call(), equal.length],
  getAll: ({ call, equal }) => [call(), equal.map(({ value }) => value)],
  deleteOne: ({ call, equal, remove }) => [
    call(),
    remove(equal.slice(0, 1)) > 0,
  ],
  deleteAll: ({ call, equal, remove }) => [call(), remove(equal)],
};

/** A method that stores the fresh entry, and returns its container. */
function storing(store = (step: Step): unknown => step.add()): Operation {
  return (step) => {
    const { row, value } = step.entry;
    store(step);
    const result = Object.is(row, value) ? step.call() : step.call(row, value);
    return [result, step.container];
  };
}

/** The first key object stays. */
const stored = ({ equal, add }: Step): Step["entry"] => equal[0] ?? add();

/** A field that several terms read is given once. */
const getByFields: Operation = ({ call, order, entry: { row }, equal }) => {
  const places = order.oracle().terms.flatMap(({ reads }) => reads);
  const fields = new Map(places.map((x) => [show(x.path), x.get(row)]));
  const isWhole = places.some(({ names }) => names.length === 0);
  return [isWhole ? call(row) : call(...fields.values()), equal[0]?.value];
};

type Suite = (order: Order, type: Constructor, sequence?: string) => Test;

function actsAs(kind: Kind): Suite {
  return (order, type, sequence) =>
    exercise(order, type, {
      ...kind,
      isInsertionOrdered: sequence === "insertion",
      others: { ...kind.others, ...(sequence === "sorted" && NAVIGATION) },
    });
}

export const actsAsMap = actsAs({
  isMap: true,
  grow: {
    set: storing((step) => (stored(step).value = step.entry.value)),
    getOrInsert: (step) => [
      step.call(step.entry.row, step.entry.value),
      stored(step).value,
    ],
  },
  others: { ...UNIQUE, getByFields },
});

export const actsAsSet = actsAs({
  grow: {
    add: storing(stored),
    insert: (step) => [step.call(), stored(step) === step.entry],
  },
  others: UNIQUE,
});

const MULTISET: Kind = { grow: { add: storing() }, others: MULTI };
export const actsAsMultiSet = actsAs(MULTISET);
export const actsAsMultiMap = actsAs({ ...MULTISET, isMap: true });

/** Least first, and ties first in first out. */
const HEAP: Operations = {
  pop: ({ call, entries }) => [call(), entries.shift()?.row],
  peek: ({ call, entries }) => [call(), entries[0]?.row],
};

export const actsAsHeap = actsAs({ grow: { push: storing() }, others: HEAP });

/** A heap with one entry for each key of the type. */
export function actsAsQueue(order: Order, type: Constructor): Test {
  const keys = once(() => rank(order.shape.oracle(), rowsOf(order.ranked())));
  return exercise(order, type, {
    keyOf: ({ index }) => keys()[index]?.rank,
    grow: { push: storing(({ equal, remove, add }) => [remove(equal), add()]) },
    others: { ...HEAP, ...UNIQUE },
  });
}
