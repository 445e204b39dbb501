/** The query for a page: its seeks, run one after another until it has its rows. And what those rows say. */
import { allOfSql, joinSql, sql, type Sql } from "./fragment.js";
import { orderList } from "./keys.js";
import type { CompiledOrder } from "./compile.js";
import type { FoundRow, PageSeek } from "./page.js";
import { reversedKeys } from "./ranges.js";
import { atSteps, followsCondition, seekSteps } from "./seek.js";
import { pageSeeks, printSeek, type PageSource } from "./seeks.js";

/** The columns that a page adds. A driver that changes the case of names leaves these alone. */
const PLACE_COLUMN = "keygenat";

function cellColumn(term: number): string {
  return `keygen${term}`;
}

/** In the order in which the query selects them, after the source's own. */
export function addedColumns({ terms }: CompiledOrder): string[] {
  return [...terms.map((_, i) => cellColumn(i)), PLACE_COLUMN];
}

export function pageQuery(
  order: CompiledOrder,
  source: PageSource,
  { forward, start, end, limit }: PageSeek,
): Sql {
  const { dialect, terms } = order;
  const { select } = source;
  const keys = forward ? order.keys : order.backward;
  const alias = dialect.quote(source.alias);
  const columnList = (more: string[]): Sql[] =>
    select
      ? [...new Set([...select, ...more])].map((column) => [{ column }])
      : [[`${alias}.*`]];
  const read = terms.flatMap(({ columns }) => columns.map(({ name }) => name));
  const inner = joinSql(columnList(read), ", ");
  const isWhole = !source.isFiltered && !source.prefix;
  const constrained =
    isWhole &&
    dialect.withConstraints?.(sql`SELECT ${inner} FROM ${source.from}`);
  const seeks = pageSeeks(dialect, source, keys, start).map((seek) => {
    const from =
      seek.isStray && constrained
        ? sql`(${constrained}) AS ${alias}`
        : source.from;
    return sql`(SELECT ${inner} ${printSeek(seek, from, dialect, limit)}) AS ${alias}`;
  });

  // The far cursor is no condition of a seek, which would then read on to the end of the table.
  const isInside = end && followsCondition(seekSteps(reversedKeys(keys), end));
  const outputs = (mayBeStart: boolean): Sql => {
    const places = [
      ...(start && mayBeStart
        ? sql` WHEN ${allOfSql(atSteps(seekSteps(keys, start)))} THEN 'start'`
        : []),
      ...(isInside ? sql` WHEN ${isInside} THEN NULL ELSE 'end'` : []),
    ];
    const list = [
      ...columnList([]),
      ...terms.map((term, i) => sql`${term.select} AS ${cellColumn(i)}`),
      sql`${places.length > 0 ? sql`CASE${places} END` : "NULL"} AS ${PLACE_COLUMN}`,
    ];
    return joinSql(list, ", ");
  };

  const head = dialect.hints ? `SELECT ${dialect.hints}` : "SELECT";
  if (dialect.serialUnions || seeks.length === 1) {
    const branches = seeks.map(
      (seek, i) =>
        sql`${i === 0 ? head : "SELECT"} ${outputs(i === 0)} FROM ${seek}`,
    );
    const tail = seeks.length > 1 ? ` LIMIT ${limit}` : "";
    return sql`${joinSql(branches, " UNION ALL ")}${tail}`;
  }
  // Each seek takes only as many rows as those before it left room for. Sorting a plain union would read a whole page from each.
  const gathered = seeks.map((seek, i) => {
    const before = `keygen_${i}`;
    const rows =
      i === 0
        ? sql`SELECT * FROM ${seek}`
        : sql`SELECT * FROM ${before} UNION ALL (SELECT * FROM ${seek} LIMIT ${String(limit)} - (SELECT count(*) FROM ${before}))`;
    return sql`keygen_${String(i + 1)} AS (${rows})`;
  });
  return sql`${head} ${outputs(true)} FROM (WITH ${joinSql(gathered, ", ")} SELECT * FROM keygen_${String(seeks.length)}) AS ${alias} ORDER BY ${orderList(keys, dialect)}`;
}

/** Takes the columns that `pageQuery` added out of its rows. */
export function decodeRows<Row>(
  order: CompiledOrder,
  rows: unknown,
): FoundRow<Row>[] {
  const added = addedColumns(order);
  const isRow = (row: unknown): row is Record<string, unknown> =>
    added.every((name) => name in Object(row));
  if (!Array.isArray(rows) || !rows.every(isRow)) {
    throw new TypeError(
      "`run` must give an array of rows, each an object with every column that the query selects.",
    );
  }
  return rows.map((row) => ({
    row: Object.fromEntries(
      Object.entries(row).filter(([name]) => !added.includes(name)),
    ) as Row,
    cells: order.terms.map((term, i) => term.cellOfRow(row[cellColumn(i)])),
    place: row[PLACE_COLUMN] as FoundRow<Row>["place"],
  }));
}
