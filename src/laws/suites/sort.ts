import { pick, seeded } from "../choices.js";
import { fresh } from "../copy.js";
import { rank, type Order, type Ranked, type Test } from "../order.js";
import type { Row } from "../shapes/slot.js";
import { explain, show } from "../show.js";
import { expectSame } from "./expect.js";
import { refusesWrongValues } from "./refusals.js";

export type Sort<T = never> = (rows: T[]) => unknown;

/** Short arrays are sorted by comparing, and long ones by the tuned path. */
const SIZES = [0, 1, 2, 3, 9, 32, 33, 300, 3000];

const SAME_ARRAY = "The sort must return the array that it was given.";

/** In place and stable, on input that is shuffled, sorted, reversed and nearly sorted. */
export function sortsStably(order: Order, generated: Sort): Test {
  const sort = generated as Sort<Row>;
  return () => {
    const choose = seeded(4);
    const draw = (from: readonly Ranked[], length: number): Ranked[] =>
      Array.from({ length }, () => pick(from, choose));
    // These take other paths while a process is new, unless an earlier test has sorted much.
    for (const size of [100, ...Array<number>(50).fill(2)])
      checkSort(sort, draw(order.ranked(), size));
    // The first rows that a process sorts go to the built-in sort.
    sort(Array<Row>(2 ** 16).fill(order.oracle().base));
    for (const size of SIZES) {
      const shuffled = draw(order.ranked(), size);
      const sorted = [...shuffled].sort((x, y) => x.rank - y.rank);
      checkSort(sort, shuffled);
      checkSort(sort, sorted);
      checkSort(sort, [...sorted, ...shuffled.slice(0, size / 50)]);
      checkSort(sort, sorted.reverse());
    }
    // The tuned path adapts to its input, so each term also gets an array of its own.
    for (const rows of order.groups()) {
      checkSort(sort, draw(rank(order.oracle(), rows), 500));
    }
    refusesWrongValues(order, (row) => sort([row]));
  };
}

export function checkSort(sort: Sort<Row>, input: readonly Ranked[]): void {
  if (input.some(({ row }) => fresh(row) === row || typeof row !== "object")) {
    checkBareSort(sort, input);
    return;
  }
  const places = new Map<Row, { rank: number; index: number }>(
    input.map(({ row, rank }, index) => [fresh(row), { rank, index }]),
  );
  const rows = [...places.keys()];
  if (sort(rows) !== rows) {
    throw new Error(SAME_ARRAY);
  }
  if (rows.length !== input.length || new Set(rows).size !== input.length) {
    throw new Error("The sort lost or repeated a row.");
  }
  rows.forEach((b, i) => {
    const a = rows[i - 1] ?? b;
    const [x, y] = [places.get(a), places.get(b)];
    if (!x || !y) throw new Error("The sort replaced a row.");
    if ((x.rank - y.rank || x.index - y.index) <= 0) return;
    const fault =
      x.rank === y.rank
        ? "Unstable sort: a and b tie, and b was first in the input"
        : "Wrong sort: by the schema, b comes before a";
    const fact = `sorting ${show(rows.length)} rows put a at index ${show(i - 1)} and b after it`;
    throw new Error(explain(`${fault}.`, [a, b], [fact]));
  });
}

/** Such values cannot be told from their copies, only from twins such as 0 and -0. */
function checkBareSort(sort: Sort<Row>, input: readonly Ranked[]): void {
  const rows = input.map(({ row }) => row);
  const sorted = [...input]
    .sort((x, y) => x.rank - y.rank)
    .map(({ row }) => row);
  if (sort(rows) !== rows) throw new Error(SAME_ARRAY);
  expectSame(
    () => `The stable sort of ${show(rows.length)} values`,
    rows,
    sorted,
  );
}
