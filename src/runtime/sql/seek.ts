/** An order as a list of keys, and the conditions that find a place in it. */
import type { SqlCell } from "./cell.js";
import { movesNulls, type SqlDialect } from "./dialect.js";
import { joinSql, sql, type Sql } from "./fragment.js";
import type { CompiledTerm, SqlKey } from "./term.js";

export interface PlacedKey extends SqlKey {
  /** The position of the term whose cell it takes. */
  readonly term: number;
}

/** A key that is repeated can break no tie, and is left out. */
export function placedKeys(terms: readonly CompiledTerm<never>[]): PlacedKey[] {
  return terms
    .flatMap(({ keys }, term) => keys.map((key) => ({ ...key, term })))
    .filter((key, i, all) => all.findIndex(({ id }) => id === key.id) === i);
}

export function otherEnd(nulls: SqlKey["nulls"]): SqlKey["nulls"] {
  if (nulls === undefined) return undefined;
  return nulls === "first" ? "last" : "first";
}

export function reversedKeys(keys: readonly PlacedKey[]): PlacedKey[] {
  return keys.map((key) => ({
    ...key,
    desc: !key.desc,
    nulls: otherEnd(key.nulls),
  }));
}

/** Says where nulls go only where it must, so that an index which does not say it matches. */
export function orderList(keys: readonly SqlKey[], dialect: SqlDialect): Sql {
  const items = keys.map(({ text, desc, nulls }) => {
    const placed = movesNulls(dialect, desc, nulls);
    return sql`${text}${desc ? " DESC" : ""}${placed ? ` NULLS ${nulls === "first" ? "FIRST" : "LAST"}` : ""}`;
  });
  return joinSql(items, ", ");
}

export interface SeekStep {
  readonly key: PlacedKey;
  readonly bound: Sql | null;
  readonly equal: Sql;
  /** The ranges of the key that follow the bound, in order. */
  readonly beyond: readonly Sql[];
}

export function seekSteps(
  keys: readonly PlacedKey[],
  cells: readonly SqlCell[],
): SeekStep[] {
  return keys.map((key) => {
    const { text, desc, nulls, present } = key;
    const bound = key.bound(cells[key.term] as SqlCell);
    const missing = sql`${text} IS NULL`;
    if (bound === null) {
      const beyond = nulls === "first" ? [present] : [];
      return { key, bound, equal: missing, beyond };
    }
    const past = sql`${text} ${desc ? "<" : ">"} ${bound}`;
    const beyond = nulls === "last" ? [past, missing] : [past];
    return { key, bound, equal: sql`${text} = ${bound}`, beyond };
  });
}

/** Where a key is at its bound or past it, nulls aside. */
export function fromBound({ key, bound, equal }: SeekStep): Sql {
  return bound ? sql`${key.text} ${key.desc ? "<=" : ">="} ${bound}` : equal;
}

export function allOfSql(conditions: readonly Sql[]): Sql {
  return conditions.length > 0 ? joinSql(conditions, " AND ") : ["1 = 1"];
}

/** One condition for all the rows that follow. An index can start from its first key. */
export function followsCondition(steps: readonly SeekStep[]): Sql {
  const chain = steps.reduceRight<Sql | undefined>((rest, step) => {
    const ways = [
      ...step.beyond,
      ...(rest ? [sql`(${step.equal} AND ${rest})`] : []),
    ];
    return ways.length > 1 ? sql`(${joinSql(ways, " OR ")})` : ways[0];
  }, undefined);
  const [first] = steps;
  if (chain === undefined) return ["(1 = 0)"];
  return first?.bound && first.beyond.length === 1 && steps.length > 1
    ? sql`(${fromBound(first)} AND ${chain})`
    : chain;
}

/** A range that an index reads from end to end, and the first key that is not fixed in it. */
export interface SeekRange {
  readonly conditions: readonly Sql[];
  readonly from: number;
}

/** The rows at the bounds and after them, as ranges that follow one another. */
export function seekRanges(steps: readonly SeekStep[]): SeekRange[] {
  const ranges = (step: SeekStep, i: number): SeekRange[] => {
    const fixed = steps.slice(0, i).map(({ equal }) => equal);
    const isLast = i === steps.length - 1;
    const rest = step.beyond.slice(isLast && step.bound ? 1 : 0);
    const tests = isLast ? [fromBound(step), ...rest] : rest;
    return tests.map((test) => ({
      conditions: [...fixed, test],
      // After a bound, the second range is that of the nulls.
      from: test === step.equal || test === step.beyond[1] ? i + 1 : i,
    }));
  };
  return steps.map(ranges).reverse().flat();
}
