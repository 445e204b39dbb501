import { pick, seeded } from "../choices.js";
import { fresh } from "../copy.js";
import type { Order, Ranked, Test } from "../order.js";
import { show } from "../show.js";
import { expectSame } from "./expect.js";

/** Each member of an `Order` object, against the plainest way to work out its answer. */
export function helpersAgree(order: Order, helpers: object): Test {
  return () => {
    const choose = seeded(7);
    const key = order.shape.oracle();
    const rows = (all: Ranked[]): unknown[] => all.map(({ row }) => row);
    const sort = (all: Ranked[]): Ranked[] =>
      [...all].sort((x, y) => x.rank - y.rank);
    const expectCall = (
      name: string,
      args: unknown[],
      expected: unknown,
    ): void => {
      const member = Reflect.get(helpers, name) as (...x: unknown[]) => unknown;
      const result = member(...args);
      const actual = name === "diff" ? Object.values(result as object) : result;
      expectSame(() => `${name} of ${show(args)}`, actual, expected);
    };
    for (let length = 0; length < 150; length++) {
      const few = [0, 1, 2, 3].map(() => pick(order.ranked(), choose));
      const draw = (): Ranked => {
        const { row, rank } = pick(few, choose);
        return { row: fresh(row), rank };
      };
      const [a, b] = [draw(), draw()];
      const all = Array.from({ length: length % 10 }, draw);
      const [pair, sorted] = [rows([a, b]), sort(all)];
      const count = (signs: number[]): number =>
        all.filter(({ rank }) => signs.includes(Math.sign(rank - a.rank)))
          .length;
      const groups = [...new Set(all.map(({ rank }) => rank))].map((rank) =>
        rows(all.filter((x) => x.rank === rank)),
      );
      const old = sorted.findIndex(({ row }) => key.compare(row, a.row) === 0);
      const edited = sorted.filter((_, i) => i !== old);
      edited.splice(old < 0 ? all.length : old, 0, a);

      expectCall("compare", pair, Math.sign(a.rank - b.rank));
      expectCall("equals", pair, a.rank === b.rank);
      expectCall("hash", [a.row], order.hash(a.row));
      expectCall("lt", pair, a.rank < b.rank);
      expectCall("le", pair, a.rank <= b.rank);
      expectCall("gt", pair, a.rank > b.rank);
      expectCall("ge", pair, a.rank >= b.rank);
      expectCall("min", pair, (b.rank < a.rank ? b : a).row);
      expectCall("max", pair, (b.rank > a.rank ? b : a).row);
      expectCall(
        "isSorted",
        [rows(all)],
        all.every((x, i) => x === sorted[i]),
      );
      expectCall("lowerBound", [rows(sorted), a.row], count([-1]));
      expectCall("upperBound", [rows(sorted), a.row], count([-1, 0]));
      expectCall("toSorted", [rows(all)], rows(sorted));
      expectCall("groupBy", [rows(all)], groups);
      expectCall(
        "unique",
        [rows(all)],
        groups.map((group) => group[0]),
      );
      expectCall(
        "unique",
        [rows(all), { keep: "last" }],
        groups.map((group) => group.at(-1)),
      );
      expectCall("upsert", [rows(sorted), a.row], rows(sort(edited)));
      expectCall(
        "diff",
        [rows(sorted), [a.row]],
        [
          old < 0 ? [a.row] : [],
          rows(sorted.filter((_, i) => i !== old)),
          old < 0 ? [] : [[sorted[old]?.row, a.row]],
        ],
      );
      expectCall("topK", [rows(all), 3], rows(sorted.slice(0, 3)));
      expectCall(
        "merge",
        [rows(sorted), rows(sort([a, b]))],
        rows(sort([...all, a, b])),
      );
    }
  };
}
