/** What every test takes: generated functions, beside the order that the schema states. */
import { once, pick, seeded, type Choose } from "./choices.js";
import { copy } from "./copy.js";
import type { Oracle } from "./shapes/oracle.js";
import { SAMPLING, type Declared } from "./shapes/record.js";
import { thin, type Sampling, type Row } from "./shapes/shape.js";
import type { Slot } from "./shapes/slot.js";

/** The body of an `it`. */
export type Test = () => void;

/** `never` admits the functions of any record type. */
export interface Generated<T = never> {
  readonly compare: (a: T, b: T) => number;
  readonly equals: (a: T, b: T) => boolean;
  readonly hash: (value: T) => number;
}

export interface Order extends Generated<Row> {
  readonly shape: Declared;
  readonly label: string | undefined;
  readonly oracle: () => Oracle;
  /** Small sets of rows, full of ties and boundary values. */
  readonly groups: () => Row[][];
  /** 400 rows of every sort, to fill arrays and containers from. */
  readonly ranked: () => Ranked[];
  /** The same ordering under other params. */
  readonly others?: () => Order[];
}

/** @param label A named ordering. Without one, the key. */
export function ordering(
  shape: Declared,
  generated: Generated,
  label?: string,
  params?: () => Row,
): Order {
  const oracle = once(() => shape.oracle(label, params?.()));
  const groups = once(() => [
    oracle().grid(oracle().terms, SAMPLING, 64),
    ...termGroups(oracle(), oracle().terms, SAMPLING),
  ]);
  const ranked = once(() => {
    const starts = thin(groups().flat(), 150);
    return rank(oracle(), wander(oracle(), starts, 400, seeded(2)));
  });
  const functions = generated as Generated<Row>;
  return { ...functions, shape, label, oracle, groups, ranked };
}

/**
 * A group for each slot: its every sample, under two values of the next slot.
 * That shows which of the two decides, and that each tie passes to the next.
 */
export function termGroups(
  oracle: Oracle,
  slots: readonly Slot[],
  sampling: Sampling,
): Row[][] {
  return slots.map((slot, i) => {
    const rows = oracle.sweep(slot, sampling);
    const next = slots[i + 1];
    if (!next) return [...rows, ...copy(rows)];
    const [, other = oracle.base] = oracle.few(next, sampling);
    const moved = rows.map((row) => next.graft(row, other));
    return [...rows, ...copy(oracle.domain.admit(moved, next))];
  });
}

/** Adds rows until there are `count`, each a few random changes away from an earlier one. */
export function wander(
  oracle: Oracle,
  rows: Row[],
  count: number,
  choose: Choose,
): Row[] {
  while (rows.length < count) {
    let row = pick(rows, choose);
    for (let steps = pick([0, 1, 1, 2, 6], choose); steps >= 0; steps--)
      row = oracle.vary(row, choose, SAMPLING);
    rows.push(copy(row));
  }
  return rows;
}

export interface Ranked {
  readonly row: Row;
  /** Equal for rows that tie, and consecutive from 0. */
  readonly rank: number;
}

/** Each row with its place in the schema's order. The rows stay in the order given. */
export function rank(
  oracle: Pick<Oracle, "compare">,
  rows: readonly Row[],
): Ranked[] {
  const ranked = rows.map((row) => ({ row, rank: 0 }));
  const sorted = [...ranked].sort((x, y) => oracle.compare(x.row, y.row));
  sorted.forEach((entry, i) => {
    const before = sorted[i - 1] ?? entry;
    entry.rank = before.rank + Math.abs(oracle.compare(before.row, entry.row));
  });
  return ranked;
}

export function byRank(all: readonly Ranked[]): Ranked[] {
  return [...all].sort((x, y) => x.rank - y.rank);
}

export function rowsOf(all: readonly Ranked[]): Row[] {
  return all.map(({ row }) => row);
}

/** The first pair of rows, either way round, that `isWrong` objects to. It is given the schema's sign. */
export function findMisordered(
  oracle: Oracle,
  rows: readonly Row[],
  isWrong: (a: Row, b: Row, sign: number) => boolean,
): [Row, Row] | undefined {
  const ranked = rank(oracle, rows);
  for (const [j, y] of ranked.entries()) {
    for (const x of ranked.slice(0, j + 1)) {
      if (isWrong(x.row, y.row, Math.sign(x.rank - y.rank)))
        return [x.row, y.row];
      if (isWrong(y.row, x.row, Math.sign(y.rank - x.rank)))
        return [y.row, x.row];
    }
  }
  return undefined;
}
