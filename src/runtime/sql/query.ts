/** The query for a page: a seek for each range of the index, run one after another until it has its rows. */
import type { SqlCell } from "./cell.js";
import type { SqlDialect } from "./dialect.js";
import { joinSql, quoteSqlName, sql, type Sql } from "./fragment.js";
import {
  allOfSql,
  orderList,
  seekRanges,
  seekSteps,
  type PlacedKey,
} from "./seek.js";

/** A table's name, or a schema's and a table's. */
export type SqlTable = string | readonly [schema: string, table: string];

/** The schema quoted and with its dot, if there is one, and the table's name as it stands. */
export function namesOfTable(table: SqlTable): [schema: string, own: string] {
  return Array.isArray(table) && table.length === 2
    ? [`${quoteSqlName(table[0])}.`, table[1]]
    : ["", table as string];
}

/** The columns that a page adds. A driver that changes the case of names leaves these alone. */
export const AT_CURSOR_COLUMN = "keygenat";

export function cellColumn(term: number): string {
  return `keygen${term}`;
}

/** What a page reads from. */
export interface PageSource {
  readonly dialect: SqlDialect;
  /** What follows `FROM`, and the name that it then has. Both are quoted. */
  readonly from: string;
  readonly alias: string;
  readonly select: readonly string[] | undefined;
  readonly cells: readonly Sql[];
  readonly where: readonly Sql[];
  /** The keys that `where` is known to fix, by id, with their values. */
  readonly fixed: ReadonlyMap<string, Sql | null>;
}

/** With `start`, from the row that has those cells, which is marked. */
export function pageQuery(
  source: PageSource,
  order: readonly PlacedKey[],
  start: readonly SqlCell[] | undefined,
  limit: number,
): Sql {
  const { dialect, from, alias, select, cells, where, fixed } = source;
  const columnList = (names: readonly string[]): Sql[] =>
    [...new Set(names)].map((column) => [{ column }]);
  const everything = [[`${alias}.*`]];
  const read = cells
    .flat()
    .flatMap((part) =>
      typeof part === "object" && "column" in part ? [part.column] : [],
    );
  const inner = select ? columnList([...select, ...read]) : everything;

  // As constants, fixed keys rule out a range before any row is read.
  const keys = order.map((key) => {
    if (!fixed.has(key.id)) return key;
    const text = fixed.get(key.id) ?? ["NULL"];
    return { ...key, text, present: sql`${text} IS NOT NULL` };
  });
  const steps = start && seekSteps(keys, start);
  const ranges = steps?.length
    ? seekRanges(steps)
    : [{ conditions: [], from: 0 }];
  const seeks = ranges.map((range) => {
    const conditions = [...where, ...range.conditions];
    const free = keys
      .slice(dialect.omitsFixed ? range.from : 0)
      .filter(({ id }) => !fixed.has(id));
    return [
      ...sql`SELECT ${joinSql(inner, ", ")} FROM ${from}`,
      ...(conditions.length > 0 ? sql` WHERE ${allOfSql(conditions)}` : []),
      ...(free.length > 0 ? sql` ORDER BY ${orderList(free, dialect)}` : []),
      ` LIMIT ${limit}`,
    ];
  });
  // Sorting the union would read a whole page from every range.
  const wrapped = seeks.map((seek) => sql`SELECT * FROM (${seek}) AS ${alias}`);
  const rows =
    seeks.length > 1
      ? sql`${joinSql(wrapped, " UNION ALL ")} LIMIT ${String(limit)}`
      : seeks.flat();

  const outputs = [
    ...(select ? columnList(select) : everything),
    ...cells.map((cell, i) => sql`${cell} AS ${cellColumn(i)}`),
  ];
  if (steps) {
    const isStart = allOfSql(steps.map(({ equal }) => equal));
    outputs.push(sql`CASE WHEN ${isStart} THEN 'y' END AS ${AT_CURSOR_COLUMN}`);
  }
  return sql`SELECT ${joinSql(outputs, ", ")} FROM (${rows}) AS ${alias}`;
}
