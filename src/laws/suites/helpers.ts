import { pick, seeded } from "../choices.js";
import { fresh } from "../copy.js";
import {
  byRank,
  rowsOf,
  type Order,
  type Ranked,
  type Test,
} from "../order.js";
import { show } from "../show.js";
import { expectSame, invoke } from "./expect.js";

/** Each member of an `Order` object, against the plainest way to work out its answer. */
export function helpersAgree(order: Order, helpers: object): Test {
  return () => {
    const choose = seeded(7);
    for (let n = 0; n < 150; n++) {
      const few = [0, 1, 2, 3].map(() => pick(order.ranked(), choose));
      const [a, b, ...all] = Array.from({ length: 2 + (n % 10) }, () => {
        const { row, rank } = pick(few, choose);
        return { row: fresh(row), rank };
      }) as [Ranked, Ranked, ...Ranked[]];
      for (const [name, args, expected] of callsOn(order, a, b, all)) {
        const result = invoke<object>(Reflect.get(helpers, name), ...args);
        const actual = name === "diff" ? Object.values(result) : result;
        expectSame(() => `${name} of ${show(args)}`, actual, expected);
      }
    }
  };
}

type Call = [name: string, args: unknown[], expected: unknown];

function callsOn(order: Order, a: Ranked, b: Ranked, all: Ranked[]): Call[] {
  const sort = (some: Ranked[]): unknown[] => rowsOf(byRank(some));
  const [pair, rows, ranked] = [rowsOf([a, b]), rowsOf(all), byRank(all)];
  const [sign, sorted] = [Math.sign(a.rank - b.rank), rowsOf(ranked)];
  const below = (limit: number): number =>
    all.filter((x) => x.rank < limit).length;
  const ranks = [...new Set(all.map(({ rank }) => rank))];
  const groups = ranks.map((rank) =>
    rowsOf(all.filter((x) => x.rank === rank)),
  );
  const key = order.shape.oracle();
  const old = ranked.find(({ row }) => key.compare(row, a.row) === 0);
  const edited = old ? ranked.map((x) => (x === old ? a : x)) : [...ranked, a];
  const removed = rowsOf(ranked.filter((x) => x !== old));
  const diff = old ? [[], removed, [[old.row, a.row]]] : [[a.row], removed, []];
  return [
    ["compare", pair, sign],
    ["equals", pair, sign === 0],
    ["hash", [a.row], order.hash(a.row)],
    ["lt", pair, sign < 0],
    ["le", pair, sign <= 0],
    ["gt", pair, sign > 0],
    ["ge", pair, sign >= 0],
    ["min", pair, (sign > 0 ? b : a).row],
    ["max", pair, (sign < 0 ? b : a).row],
    ["isSorted", [rows], all.every((x, i) => x === ranked[i])],
    ["lowerBound", [sorted, a.row], below(a.rank)],
    ["upperBound", [sorted, a.row], below(a.rank + 1)],
    ["toSorted", [rows], sort(all)],
    ["groupBy", [rows], groups],
    ["unique", [rows], groups.map((group) => group[0])],
    ["unique", [rows, { keep: "last" }], groups.map((group) => group.at(-1))],
    ["upsert", [sorted, a.row], sort(edited)],
    ["diff", [sorted, [a.row]], diff],
    ["topK", [rows, 3], sorted.slice(0, 3)],
    ["merge", [sorted, sort([a, b])], sort([...all, a, b])],
  ];
}
