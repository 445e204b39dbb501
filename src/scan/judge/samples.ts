/** Lists of sample elements. The same comparator always gets the same ones. */
import type { Assumption } from "./assumptions.js";
import type { Row } from "./evaluate.js";
import type { Model, Variable } from "./model.js";

/** A model's elements, or some of them. */
export interface Population {
  readonly model: Model;
  readonly assumptions: readonly Assumption[];
  /** The values of each variable that does not have its usual ones. */
  readonly limits: ReadonlyMap<Variable, readonly unknown[]>;
  /** Counts evaluations of the comparator, and throws once there have been too many. */
  readonly charge: (evaluations: number) => void;
}

/** Up to this many different elements are all put in one list. */
const EXHAUSTIVE = 36;
const LIST_LENGTH = 6;
/** How many unknowns vary, in each list by turns. */
const VARIED = [1, 2, 3, 2, 3, 6];
const DRAWS = 24;
const MOST_LISTS = 300;

/** Chooses at random, and the same way on every run. */
export function picker(): <T>(choices?: readonly T[]) => T {
  let seed = 1;
  return <T>(choices: readonly T[] = []): T => {
    seed = (seed * 48271) % 2147483647;
    return choices[(seed >> 4) % choices.length] as T;
  };
}

/**
 * In each list, a few unknowns vary and the rest are as in its first element. That is how
 * the last of many tie-breaks is reached. `effort` multiplies the number of lists.
 */
export function* listsOf(
  { model, assumptions, limits, charge }: Population,
  effort: number,
): Generator<readonly Row[]> {
  const { variables, varying } = model;
  const rowOf = (values: unknown[]): Row | undefined => {
    charge(1);
    return model.rowOf(values);
  };
  const domains = variables.map(
    (each) =>
      limits.get(each) ?? [...each.values.ordinary, ...each.values.special],
  );
  const pick = picker();
  const sizeOf = (some: readonly { index: number }[]): number =>
    some.reduce((size, { index }) => size * (domains[index]?.length ?? 1), 1);
  const free = varying.filter((each) => sizeOf([each]) > 1);
  const settings = sizeOf(variables) / sizeOf(varying);

  if (assumptions.length === 0 && sizeOf(varying) <= EXHAUSTIVE) {
    for (let n = settings > 1 ? Math.min(8, 2 * settings) : 1; n > 0; n--) {
      let all = [domains.map(pick)];
      for (const { index } of varying) {
        const values = domains[index] ?? [];
        all = values.flatMap((value) => all.map((x) => x.with(index, value)));
      }
      yield all.flatMap((values) => rowOf(values) ?? []);
    }
    return;
  }

  const count = Math.min(MOST_LISTS, 12 * free.length ** 2) * effort;
  for (let n = 0; n < Math.max(count, 1); n++) {
    const chosen = Array.from({ length: VARIED[n % VARIED.length] ?? 1 }, () =>
      pick(free),
    );
    const varied = new Set(
      chosen.flatMap((each) => (each ? [each, ...each.inputs] : [])),
    );
    let base = domains.map(pick);
    const rows: Row[] = [];
    const seen = new Set<number>();
    const most = Math.min(LIST_LENGTH, sizeOf([...varied]));
    for (let draw = 0; draw < DRAWS && rows.length < most; draw++) {
      const values = [...base];
      let code = 0;
      for (const { index } of varied) {
        values[index] = pick(domains[index]);
        code = code * 31 + (domains[index]?.indexOf(values[index]) ?? 0);
      }
      if (seen.has(code)) continue;
      const row = rowOf(values);
      const fits = (other: Row): boolean =>
        assumptions.every((holds) => row && holds(row, other));
      if (row && fits(row) && rows.every(fits)) rows.push(row);
      if (rows.length > 0) seen.add(code);
      else base = domains.map(pick);
    }
    yield rows;
  }
}
