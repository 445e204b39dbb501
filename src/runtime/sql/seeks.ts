/** A page's seeks: a `WHERE` and an `ORDER BY` for each range of the index, in the words that each planner needs. */
import type { SqlCell } from "./cell.js";
import type { SqlDialect } from "./dialect.js";
import { allOfSql, joinSql, sql, type Sql } from "./fragment.js";
import { orderList, type PlacedKey } from "./keys.js";
import { rangesByNulls, seekRanges, type SeekRange } from "./ranges.js";
import {
  atSteps,
  seekSteps,
  stepsAmong,
  stepTest,
  type SeekStep,
} from "./seek.js";

/** What a page reads from. */
export interface PageSource {
  /** What follows `FROM`, alias included. */
  readonly from: Sql;
  readonly alias: string;
  /** Names of columns. Left out: all of them. */
  readonly select?: readonly string[] | undefined;
  /** The caller's condition, or the keys that it fixes if it is a prefix. */
  readonly where?: Sql | undefined;
  readonly prefix?: readonly SeekStep[] | undefined;
  /** Set if it may hold conditions that are not known. */
  readonly isFiltered: boolean;
  /** Set if no index can hold the first key, so that each seek would read every row. */
  readonly isUnindexed?: boolean;
}

export interface Seek {
  readonly conditions: readonly Sql[];
  readonly keys: readonly PlacedKey[];
  /** Set if it looks for the nulls of a required field. */
  readonly isStray?: boolean;
}

/** `FROM` to `LIMIT`. */
export function printSeek(
  { conditions, keys }: Seek,
  from: Sql,
  dialect: SqlDialect,
  limit: number,
): Sql {
  return [
    ...sql`FROM ${from}`,
    ...(conditions.length > 0 ? sql` WHERE ${allOfSql(conditions)}` : []),
    ...(keys.length > 0 ? sql` ORDER BY ${orderList(keys, dialect)}` : []),
    ` LIMIT ${limit}`,
  ];
}

/**
 * `atSteps`, for a planner that drops a key from the order once `=` fixes it. An index on
 * the other keys would then do, and may have to pass over most of the table.
 * @param isFirst Whether these lead the index: only there does a list keep its order.
 * @param mayRange Whether what is tested next runs to the end of the last of these keys.
 */
function disguisedSteps(
  steps: readonly SeekStep[],
  isFirst: boolean,
  mayRange: boolean,
): Sql[] {
  return steps.map((step, i) => {
    const { key, bound } = step;
    if (bound && mayRange && i === steps.length - 1)
      return sql`${key.text} >= ${bound} AND ${key.text} <= ${bound}`;
    return bound && isFirst && i === 0
      ? sql`${key.text} IN (${bound}, ${bound})`
      : stepTest(step, "equal");
  });
}

/** As constants, the keys of a prefix rule out a range before any row is read. */
function keyInPrefix(key: PlacedKey, bound: Sql | null): PlacedKey {
  const text = bound ?? ["NULL"];
  const present = sql`${text} IS NOT NULL`;
  return { ...key, text, present, flag: undefined, strays: undefined };
}

/** With `start`, from the row that has those cells. */
export function pageSeeks(
  dialect: SqlDialect,
  { from, where, prefix = [], isFiltered, isUnindexed }: PageSource,
  order: readonly PlacedKey[],
  start: readonly SqlCell[] | undefined,
): Seek[] {
  const omits = dialect.fixedKeys === "omit";
  const inPrefix = (key: PlacedKey): SeekStep | undefined =>
    prefix.find((step) => step.key.id === key.id);
  const keys = order.map((key) => {
    const step = omits && inPrefix(key);
    // A constant would not have the column's collation.
    return step && key.plain?.bytewise !== false
      ? keyInPrefix(key, step.bound)
      : key;
  });
  const atAll = (steps: readonly SeekStep[], mayRange = false): Sql[] => {
    const isFirst = !isFiltered && steps[0]?.key.id === order[0]?.id;
    return omits ? atSteps(steps) : disguisedSteps(steps, isFirst, mayRange);
  };
  const given = where ? [where] : atAll(stepsAmong(prefix, order));
  /** @param ranged Whether the key at `free` has no nulls in the range, or nothing else. */
  const seek = (conditions: Sql[], free: number, ranged = false): Seek => ({
    conditions: [...given, ...conditions],
    keys: omits
      ? keys.flatMap((key, i) => {
          if (i < free || inPrefix(key)) return [];
          return ranged && i === free ? { ...key, flag: undefined } : key;
        })
      : keys,
  });

  const steps = start ? seekSteps(keys, start) : [];
  const seeksOf = ({ at, test }: SeekRange): Seek[] => {
    const key = keys[at] as PlacedKey;
    const step = steps[at] ?? { key, cell: null, bound: null };
    const isCompared = test === "from" || test === "past";
    const fixed = atAll(steps.slice(0, at), isCompared && !key.nulls);
    const ordinals = isCompared && key.ordinals?.(step.cell ?? "");
    if (!ordinals) {
      const free = isCompared || test === "present" ? at : at + 1;
      const found = seek([...fixed, stepTest(step, test)], free, free === at);
      return [{ ...found, isStray: test === "stray" }];
    }

    const [place, known] = ordinals;
    const last = key.desc ? 1 : Math.max(place, known);
    const others = Array.from({ length: Math.abs(last - place) }, (_, i) =>
      key.desc ? place - 1 - i : place + 1 + i,
    );
    // A list of one would be taken for `=`, and read by the primary key.
    const among = sql`${key.text} IN (${[...others, last].join(", ")})`;
    const isThere = stepTest(step, "present");
    const listed = [
      ...(test === "from"
        ? [seek([...fixed, stepTest(step, "equal")], at + 1)]
        : []),
      ...(others.length > 0
        ? [seek([...fixed, isThere, among], at, true)]
        : []),
    ];
    if (key.desc) return listed;
    // Finding any others takes a scan, so first ask for the greatest.
    const top = { ...key, desc: true, flag: undefined };
    const present = [...given, ...fixed, isThere];
    const greatest = printSeek(
      { conditions: present, keys: [top] },
      from,
      dialect,
      1,
    );
    const bound = [String(last)];
    const exist = sql`(SELECT ${key.text} + 0 ${greatest}) > ${bound}`;
    const past = stepTest({ key, bound }, "past");
    return [...listed, seek([...fixed, exist, past], at, true)];
  };

  if (steps.length === 0) {
    const at = keys.findIndex((key) => !inPrefix(key));
    const first = keys[at];
    return first?.flag && !isUnindexed
      ? rangesByNulls(first, at).flatMap(seeksOf)
      : [seek([], 0)];
  }
  const ranges = seekRanges(keys, (at) => !steps[at]?.bound);
  if (!isUnindexed) return ranges.flatMap(seeksOf);
  const ways = ranges.map(({ at, test }) =>
    allOfSql([
      ...atSteps(steps.slice(0, at)),
      stepTest(steps[at] as SeekStep, test),
    ]),
  );
  return [seek([sql`(${joinSql(ways, " OR ")})`], 0)];
}
