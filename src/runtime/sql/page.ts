/** Cursor pages, with the meanings that Relay gives them. */
import { show } from "../order-by/terms.js";
import type { SqlCell } from "./cell.js";
import { readCursor, writeCursor } from "./cursor.js";
import type { SqlDialect } from "./dialect.js";
import {
  printFragment,
  quoteSqlName,
  type Sql,
  type SqlFragment,
} from "./fragment.js";
import {
  AT_CURSOR_COLUMN,
  cellColumn,
  namesOfTable,
  pageQuery,
  type PageSource,
  type SqlTable,
} from "./query.js";
import { reversedKeys, type PlacedKey } from "./seek.js";
import type { CompiledTerm } from "./term.js";

export interface SqlCondition {
  readonly strings: readonly string[];
  readonly values: readonly unknown[];
}

/** `first` rows `after` a cursor, or `last` rows `before` one. */
export interface PageRequest {
  readonly from: SqlTable;
  /** Names of columns. Left out: all of them. */
  readonly select?: readonly string[] | undefined;
  readonly where?: SqlCondition | undefined;
  readonly first?: number | null | undefined;
  readonly after?: string | null | undefined;
  readonly last?: number | null | undefined;
  readonly before?: string | null | undefined;
}

export interface SqlPage<Row> {
  /** In forward order, whichever way the page was reached. */
  rows: Row[];
  /** Null if there are no rows. */
  startCursor: string | null;
  endCursor: string | null;
  hasNextPage: boolean;
  hasPreviousPage: boolean;
}

export type SqlRunner<Row> = (
  query: SqlFragment,
) => readonly Row[] | PromiseLike<readonly Row[]>;

export interface PagedOrder {
  readonly name: string;
  /** Text that differs from one order to another. */
  readonly identity: string;
  readonly dialect: SqlDialect;
  readonly alias: string | undefined;
  readonly terms: readonly CompiledTerm<never>[];
  readonly keys: readonly PlacedKey[];
  readonly maxPageSize: number;
  readonly maxCursorLength: number;
}

/** The keys that each prefix condition fixes, by its `strings`. */
export const FIXED_BY_PREFIX: WeakMap<object, PageSource["fixed"]> =
  /* @__PURE__ */ new WeakMap();

function conditionOf({ strings, values }: SqlCondition): Sql {
  if (!Array.isArray(values) || strings?.length !== values.length + 1) {
    throw new TypeError(
      "`where` must be a fragment, or { strings, values } with one string more than values.",
    );
  }
  const parts = strings.flatMap((text, i) =>
    i > 0 ? [{ value: values[i - 1] }, text] : [text],
  );
  // The line break ends any comment.
  return ["(", ...parts, "\n)"];
}

function sizeOfPage(request: PageRequest, limit: number): number {
  const { first, after, last, before } = request;
  const size = first ?? last;
  if (size == null || ((first ?? after) != null && (last ?? before) != null)) {
    throw new TypeError(
      "A page takes `first` and perhaps `after`, or `last` and perhaps `before`.",
    );
  }
  if (Number.isSafeInteger(size) && size >= 0 && size <= limit) return size;
  throw new RangeError(
    `A page's size is a whole number from 0 to ${limit} (maxPageSize), not ${typeof size === "number" ? size : show(size)}.`,
  );
}

function checkedRows(rows: unknown, order: PagedOrder): PageRow[] {
  const isRow = (row: unknown): boolean =>
    order.terms.every((_, i) => cellColumn(i) in Object(row));
  if (Array.isArray(rows) && rows.every(isRow)) return rows;
  throw new TypeError(
    "`run` must give an array of rows, each an object with every column that the query selects.",
  );
}

type PageRow = Record<string, unknown>;

export async function readPage<Row>(
  order: PagedOrder,
  run: SqlRunner<Row>,
  request: PageRequest,
): Promise<SqlPage<Row>> {
  const { identity, dialect, terms } = order;
  const { select, where } = request;
  const size = sizeOfPage(request, order.maxPageSize);
  const cursor = request.after ?? request.before;
  const start =
    cursor == null
      ? undefined
      : readCursor(identity, cursor, terms, order.maxCursorLength);
  if (select !== undefined && !Array.isArray(select))
    throw new TypeError("`select` must be a list of column names.");

  const [schema, own] = namesOfTable(request.from);
  const table = schema + quoteSqlName(own);
  const alias = quoteSqlName(order.alias ?? own);
  const source: PageSource = {
    dialect,
    from: order.alias === undefined ? table : `${table} AS ${alias}`,
    alias,
    select,
    cells: terms.map((term) => term.select),
    where: where == null ? [] : [conditionOf(where)],
    fixed:
      (dialect.omitsFixed && where && FIXED_BY_PREFIX.get(where.strings)) ||
      new Map(),
  };
  const readRows = async (
    keys: readonly PlacedKey[],
    limit: number,
  ): Promise<PageRow[]> => {
    const query = pageQuery(source, keys, start, limit);
    return checkedRows(
      await run(printFragment(query, dialect.placeholder, order.alias ?? own)),
      order,
    );
  };

  const forward = request.first != null;
  const keys = forward ? order.keys : reversedKeys(order.keys);
  // One more row shows whether a page follows, and the cursor's own row that one precedes.
  const fetched = await readRows(keys, size + (start ? 2 : 1));
  const ahead = fetched.filter((row) => row[AT_CURSOR_COLUMN] == null);
  if (fetched.length - ahead.length > 1) {
    throw new Error(
      `Two rows tie under ${order.name}, so a page could leave one out. The key must be unique in the table.`,
    );
  }
  const cells = ahead.map((row): SqlCell[] =>
    terms.map((term, i) => term.cellOfRow(row[cellColumn(i)])),
  );
  const isAhead = ahead.length > size;
  const isBehind =
    start !== undefined &&
    (fetched.length > ahead.length ||
      (await readRows(reversedKeys(keys), 1)).length > 0);

  const kept = ahead.slice(0, size);
  const cursorOf = (found: SqlCell[] | undefined): string | null =>
    found && size > 0 ? writeCursor(identity, found) : null;
  const near = cursorOf(cells[0]);
  const far = cursorOf(cells[kept.length - 1]);
  const added = [AT_CURSOR_COLUMN, ...terms.map((_, i) => cellColumn(i))];
  return {
    rows: (forward ? kept : kept.reverse()).map(
      (row) =>
        Object.fromEntries(
          Object.entries(row).filter(([name]) => !added.includes(name)),
        ) as Row,
    ),
    startCursor: forward ? near : far,
    endCursor: forward ? far : near,
    hasNextPage: forward ? isAhead : isBehind,
    hasPreviousPage: forward ? isBehind : isAhead,
  };
}
