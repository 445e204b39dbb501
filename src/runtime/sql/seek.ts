/** The conditions that find a place in an order. */
import type { SqlCell } from "./cell.js";
import { joinSql, sql, type Sql } from "./fragment.js";
import type { PlacedKey } from "./keys.js";
import { testsBeyond, type SeekRange } from "./ranges.js";

/** A key, with its value at the place. */
export interface SeekStep {
  readonly key: PlacedKey;
  readonly cell: SqlCell;
  readonly bound: Sql | null;
}

export function seekSteps(
  keys: readonly PlacedKey[],
  cells: readonly SqlCell[],
): SeekStep[] {
  return keys.map((key) => {
    const cell = cells[key.term] as SqlCell;
    return { key, cell, bound: key.bound(cell) };
  });
}

/** One of a range's tests, or that the key is at its bound. */
export function stepTest(
  { key, bound }: Omit<SeekStep, "cell">,
  test: SeekRange["test"] | "equal",
): Sql {
  const { text, flag, desc, present, stray = [] } = key;
  if (test === "stray") return stray;
  const flagged = (value: string, condition: Sql): Sql =>
    flag ? sql`${flag} = ${value} AND ${condition}` : condition;
  if (test === "present") return flagged("0", present);
  if (test === "missing" || bound === null)
    return flagged("1", sql`${text} IS NULL`);
  const way = desc ? "<" : ">";
  const operator = { equal: key.equals ?? "=", past: way, from: `${way}=` }[
    test
  ];
  return flagged("0", sql`${text} ${operator} ${bound}`);
}

/** The same steps, in the words of `keys`, where those have them. */
export function stepsAmong(
  steps: readonly SeekStep[],
  keys: readonly PlacedKey[],
): SeekStep[] {
  return steps.map((step) => ({
    ...step,
    key: keys.find(({ id }) => id === step.key.id) ?? step.key,
  }));
}

export function atSteps(steps: readonly SeekStep[]): Sql[] {
  return steps.map((step) => stepTest(step, "equal"));
}

/** One condition for all the rows that follow. An index can start from its first key. */
export function followsCondition(steps: readonly SeekStep[]): Sql {
  const chain = steps.reduceRight<Sql | undefined>((rest, step) => {
    const ways = [
      ...testsBeyond(step.key, !step.bound).map((test) => stepTest(step, test)),
      ...(rest ? [sql`(${stepTest(step, "equal")} AND ${rest})`] : []),
    ];
    return ways.length > 1 ? sql`(${joinSql(ways, " OR ")})` : ways[0];
  }, undefined);
  const [first] = steps;
  if (chain === undefined) return ["(1 = 0)"];
  return first?.bound && first.key.nulls !== "last" && steps.length > 1
    ? sql`(${stepTest(first, "from")} AND ${chain})`
    : sql`(${chain})`;
}
