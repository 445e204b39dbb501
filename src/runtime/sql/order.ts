/** An ordering in SQL: what `sqlEmployee(options)` gives. */
import { show, type OrderTerms } from "../order-by/terms.js";
import { sqlDigest, type SqlCell } from "./cell.js";
import type { SqlDialectName } from "./dialect.js";
import type { SqlContext, SqliteFunction } from "./form.js";
import {
  printFragment,
  printSql,
  quoteSqlName,
  sql,
  type Sql,
  type SqlFragment,
} from "./fragment.js";
import {
  FIXED_BY_PREFIX,
  readPage,
  type PageRequest,
  type SqlPage,
  type SqlRunner,
} from "./page.js";
import { POSTGRES } from "./postgres.js";
import { namesOfTable, type SqlTable } from "./query.js";
import {
  allOfSql,
  followsCondition,
  orderList,
  placedKeys,
  reversedKeys,
  seekSteps,
} from "./seek.js";
import { SQLITE } from "./sqlite.js";
import { compileTerm, type SqlColumn, type SqlTerm } from "./term.js";

export interface SqlOptions<Field extends PropertyKey = string> {
  readonly dialect: SqlDialectName;
  /** The table's alias, which then qualifies every column. */
  readonly alias?: string | undefined;
  /** By field or dotted path, which is also a column's name by default. */
  readonly columns?:
    | {
        readonly [Path in Field | `${Field & string}.${string}`]?:
          string | SqlColumn;
      }
    | undefined;
  /** 10,000 by default. */
  readonly maxPageSize?: number | undefined;
  /** 16,384 characters by default. */
  readonly maxCursorLength?: number | undefined;
}

export interface SqlOrderByOptions<
  Field extends PropertyKey = string,
> extends SqlOptions<Field> {
  /** Terms that come before the ordering's own. */
  readonly orderBy?: OrderTerms<string> | undefined;
}

export interface SqlOrder<Key, Leading> {
  /** The text that follows `ORDER BY`. */
  readonly orderBy: string;
  /** Statements that PostgreSQL must have run first. */
  readonly setup: string[];
  /** Functions that each SQLite connection must register first, as deterministic. */
  readonly functions: Record<string, SqliteFunction>;
  /** A condition for the rows that follow `key`. */
  readonly after: (key: Key) => SqlFragment;
  /** A condition for the rows that precede `key`. */
  readonly before: (key: Key) => SqlFragment;
  /** A condition for the rows with these leading fields. */
  readonly prefix: (fields: Leading) => SqlFragment;
  /** The statement for the index that serves this order. */
  readonly createIndex: (table: SqlTable) => string;
  /** One page of rows. With the index, it costs the same at any depth. */
  readonly page: <Row>(
    run: SqlRunner<Row>,
    request: PageRequest,
  ) => Promise<SqlPage<Row>>;
}

/** An ordering, as generated code states it. */
export interface SqlPlan<R> {
  readonly type: string;
  readonly name: string;
  readonly fields: readonly string[];
  readonly terms: readonly SqlTerm<R>[];
  /** Set if records with distinct keys can tie. */
  readonly ties?: true;
  /** Throws unless `fields` is a prefix, and says how many of `terms` it gives. */
  readonly prefix: (fields: never) => number;
  readonly check: (key: R) => void;
  readonly choose?: (given: OrderTerms<string>) => SqlTerm<R>[];
}

function columnsIn(
  { type, fields }: SqlPlan<never>,
  { columns }: SqlOptions<never>,
): (path: string) => SqlColumn {
  const given = new Map<string, string | SqlColumn | undefined>(
    Object.entries(columns ?? {}),
  );
  for (const [path, column] of given) {
    if (!fields.some((field) => `${path}.`.startsWith(`${field}.`))) {
      throw new TypeError(
        `\`columns\` has ${show(path)}, but the fields of ${type} are ${fields.join(", ")}.`,
      );
    }
    if (!["string", "object", "undefined"].includes(typeof column))
      throw new TypeError(
        `The column for ${path} is a name, or { name, type }.`,
      );
  }
  return (path) => {
    const column = given.get(path);
    return typeof column === "string" ? { name: column } : (column ?? {});
  };
}

function limitOption(name: string, value: unknown): number {
  if (typeof value === "number" && value >= 0) return value;
  throw new TypeError(`\`${name}\` must be a number that is not negative.`);
}

/** Within PostgreSQL's 63 bytes, and another whenever the definition is. */
function indexName(table: string, order: string, definition: string): string {
  const words = `${table}_${order}`.replace(/\W+/g, "_").slice(0, 54);
  return `${words}_${sqlDigest(table + definition)}`;
}

export function sqlOrder<R, Key, Leading>(
  plan: SqlPlan<R>,
  options: SqlOrderByOptions<never>,
): SqlOrder<Key, Leading> {
  const dialect = [POSTGRES, SQLITE].find(
    ({ name }) => name === options?.dialect,
  );
  if (dialect === undefined) {
    throw new TypeError(
      `The dialect is postgres or sqlite, not ${show(options?.dialect)}.`,
    );
  }
  const { alias, maxPageSize = 10_000, maxCursorLength = 16_384 } = options;
  if (options.orderBy != null && !plan.choose)
    throw new TypeError(`To take \`orderBy\`, ${plan.type} must emit it.`);
  const chosen =
    options.orderBy == null ? [] : (plan.choose?.(options.orderBy) ?? []);

  const context: SqlContext = { dialect, setup: new Set(), functions: {} };
  const columnOf = columnsIn(plan, options);
  const terms = [...chosen, ...plan.terms].map((term) =>
    compileTerm(term, plan.type, context, columnOf),
  );
  const keys = placedKeys(terms);
  const list = orderList(keys, dialect);
  const paged = {
    name: plan.name,
    identity: `${plan.name} ${dialect.name} ${printSql(list)}`,
    dialect,
    alias,
    terms,
    keys,
    maxPageSize: limitOption("maxPageSize", maxPageSize),
    maxCursorLength: limitOption("maxCursorLength", maxCursorLength),
  };

  const fragment = (parts: Sql): SqlFragment =>
    printFragment(parts, dialect.placeholder, alias);
  const cellsOf = (key: unknown): SqlCell[] => {
    plan.check(key as R);
    return terms.map((term) => term.cellOfKey(key as R));
  };
  return {
    orderBy: printSql(list, alias),
    setup: [...context.setup],
    functions: context.functions,
    after: (key) => fragment(followsCondition(seekSteps(keys, cellsOf(key)))),
    before: (key) =>
      fragment(followsCondition(seekSteps(reversedKeys(keys), cellsOf(key)))),
    prefix(fields) {
      const given = terms
        .slice(chosen.length)
        .slice(0, plan.prefix(fields as never));
      const cells = given.map((term) => term.cellOfKey(fields as never));
      const steps = seekSteps(placedKeys(given), cells);
      const result = fragment(
        sql`(${allOfSql(steps.map(({ equal }) => equal))})`,
      );
      FIXED_BY_PREFIX.set(
        result.strings,
        new Map(steps.map(({ key, bound }) => [key.id, bound])),
      );
      return result;
    },
    createIndex(table) {
      const [schema, own] = namesOfTable(table);
      const quoted = quoteSqlName(own);
      const indexed = keys.map((key) => ({ ...key, text: sql`(${key.text})` }));
      const definition = printSql(orderList(indexed, dialect));
      const name = quoteSqlName(indexName(own, plan.name, definition));
      return `CREATE INDEX IF NOT EXISTS ${dialect.indexOn(name, schema, quoted)} (${definition})`;
    },
    async page(run, request) {
      if (!plan.ties) return readPage(paged, run, request);
      throw new TypeError(
        `${plan.name} keeps ties, so it has no pages. Remove its \`ties: keep\`.`,
      );
    },
  };
}
