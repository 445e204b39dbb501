import { pick, seeded } from "../choices.js";
import { fresh } from "../copy.js";
import {
  byRank,
  rank,
  rowsOf,
  type Order,
  type Ranked,
  type Test,
} from "../order.js";
import type { Row } from "../shapes/shape.js";
import { fail, invoke } from "./expect.js";
import { refusesWrongValues } from "./refusals.js";

export type Sort<T = never> = (rows: T[]) => unknown;

/** Short arrays are sorted by comparing, and long ones by the tuned path. */
const SIZES = [0, 1, 2, 3, 9, 32, 33, 300, 3000];

/** In place and stable, on input that is shuffled, sorted, reversed and nearly sorted. */
export function sortsStably(order: Order, sort: Sort): Test {
  return () => {
    const choose = seeded(4);
    const draw = (from: readonly Ranked[], length: number): Ranked[] =>
      Array.from({ length }, () => pick(from, choose));
    // These take other paths while a process is new, unless an earlier test has sorted much.
    for (const size of [100, ...Array<number>(50).fill(2)])
      checkSort(sort, draw(order.ranked(), size));
    warmUp(order, sort);
    for (const size of SIZES) {
      const shuffled = draw(order.ranked(), size);
      const sorted = byRank(shuffled);
      checkSort(sort, shuffled);
      checkSort(sort, sorted);
      checkSort(sort, [...sorted, ...shuffled.slice(0, size / 50)]);
      checkSort(sort, sorted.reverse());
    }
    // The tuned path adapts to its input, so each term also gets an array of its own.
    for (const rows of order.groups())
      checkSort(sort, draw(rank(order.oracle(), rows), 500));
    refusesWrongValues(order, (row) => invoke(sort, [row]));
  };
}

/** The first rows that a process sorts go to the built-in sort. */
export function warmUp(order: Order, sort: Sort): void {
  invoke(sort, Array<Row>(2 ** 16).fill(order.oracle().base));
}

/** A primitive cannot be told from its copy, only from a twin, as 0 from -0. */
export function checkSort(sort: Sort, given: readonly Ranked[]): void {
  const input = given.map(({ row, rank }) => ({ row: fresh(row), rank }));
  const [rows, sorted] = [rowsOf(input), byRank(input)];
  if (invoke(sort, rows) !== rows)
    fail("The sort must return the array that it was given.", []);
  if (rows.length !== input.length) fail("The sort lost or added a row.", []);
  sorted.forEach(({ row, rank }, i) => {
    if (Object.is(rows[i], row)) return;
    const fault = input.some(
      (x) => x.rank === rank && Object.is(x.row, rows[i]),
    )
      ? "Unstable sort: a and b tie, and b was first in the input."
      : "Wrong sort: by the schema, b comes before a.";
    const fact = `sorting ${rows.length} rows put a at index ${i}, where b belongs`;
    fail(fault, [rows[i] as Row, row], fact);
  });
}
