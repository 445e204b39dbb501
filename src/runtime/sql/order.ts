/** An ordering in SQL: what `sqlEmployee(options)` gives. */
import type { SqlCell } from "./cell.js";
import { checkTable } from "./check.js";
import { compileOrder, type CompiledOrder, type SqlPlan } from "./compile.js";
import type { SqlContext, SqliteFunction } from "./form.js";
import {
  allOfSql,
  namesOfTable,
  printFragment,
  quoteTable,
  sql,
  type Sql,
  type SqlFragment,
  type SqlTable,
} from "./fragment.js";
import { indexStatement, indexStatements } from "./indexes.js";
import { orderList, placedKeys } from "./keys.js";
import type { AnySqlOptions } from "./options.js";
import { readPage, type PageWindow, type SqlPage } from "./page.js";
import { decodeRows, pageQuery } from "./query.js";
import { reversedKeys } from "./ranges.js";
import {
  atSteps,
  followsCondition,
  seekSteps,
  stepsAmong,
  type SeekStep,
} from "./seek.js";
import type { PageSource } from "./seeks.js";

/** SQL of the caller's, split at its parameters. */
export interface SqlCondition {
  readonly strings: readonly string[];
  readonly values: readonly unknown[];
}

export interface PageRequest extends PageWindow {
  /** A table, or a whole `SELECT`. */
  readonly from: SqlTable | SqlCondition;
  /** Names of columns. Left out: all of them. */
  readonly select?: readonly string[] | undefined;
  readonly where?: SqlCondition | undefined;
}

export type SqlRunner<Row> = (
  query: SqlFragment,
) => readonly Row[] | PromiseLike<readonly Row[]>;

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
  /** The set-up and the indexes for the ordering and for each sortable name, both ways. Or for these names alone. */
  readonly createIndexes: (
    table: SqlTable,
    names?: readonly string[],
  ) => string[];
  /** What is wrong with a table for this order, in words. Empty if nothing is. */
  readonly check: (
    run: SqlRunner<unknown>,
    table: SqlTable,
  ) => Promise<string[]>;
  /** One page of rows. With the index, it costs the same at any depth. */
  readonly page: <Row>(
    run: SqlRunner<Row>,
    request: PageRequest,
  ) => Promise<SqlPage<Row>>;
}

/** The keys that each prefix condition fixes, with its `values`, by its `strings`. */
const STEPS_OF_PREFIX: WeakMap<object, [unknown, readonly SeekStep[]]> =
  /* @__PURE__ */ new WeakMap();

function inParentheses(name: string, { strings, values }: SqlCondition): Sql {
  if (!Array.isArray(values) || strings?.length !== values.length + 1) {
    throw new TypeError(
      `\`${name}\` must be a fragment, or { strings, values } with one string more than values.`,
    );
  }
  const parts = strings.flatMap((text, i) =>
    i > 0 ? [{ value: values[i - 1] }, text] : [text],
  );
  // The line break ends any comment.
  return ["(", ...parts, "\n)"];
}

function sourceOfRequest(
  { dialect }: CompiledOrder,
  given: string | undefined,
  { from, select, where }: PageRequest,
): PageSource {
  if (select !== undefined && !Array.isArray(select))
    throw new TypeError("`select` must be a list of column names.");
  const isTable = Object(from) !== from || Array.isArray(from);
  const alias = given ?? (isTable ? namesOfTable(from as SqlTable)[0] : "page");
  const rows = isTable
    ? quoteTable(from as SqlTable, dialect)
    : inParentheses("from", from as SqlCondition);
  const condition = where == null ? undefined : inParentheses("where", where);
  const [values, steps] = (where && STEPS_OF_PREFIX.get(where.strings)) ?? [];
  const prefix = values === where?.values ? steps : undefined;
  return {
    from: sql`${rows} AS ${dialect.quote(alias)}`,
    alias,
    select,
    ...(prefix ? { prefix } : { where: condition }),
    isFiltered: !isTable || (!!condition && !prefix),
  };
}

export function sqlOrder<R, Key, Leading>(
  plan: SqlPlan<R>,
  options: AnySqlOptions,
): SqlOrder<Key, Leading> {
  const order = compileOrder(plan, options);
  const { dialect, context, terms, keys } = order;
  const fragment = (parts: Sql): SqlFragment =>
    printFragment(parts, dialect, options.alias);
  const cellsOf = (key: unknown): SqlCell[] => {
    plan.check(key as R);
    return terms.map((term) => term.cellOfKey(key as never));
  };
  /** With those of every sortable name that these options allow. */
  const needs = (): SqlContext => {
    for (const term of plan.sorts?.names.flatMap(([, own]) => own) ?? []) {
      try {
        order.compile(term);
      } catch {
        // A sort by it says why not.
      }
    }
    return context;
  };
  return {
    orderBy: fragment(orderList(keys, dialect)).text,
    get setup() {
      return [...needs().setup];
    },
    get functions() {
      return needs().functions;
    },
    after: (key) => fragment(followsCondition(seekSteps(keys, cellsOf(key)))),
    before: (key) =>
      fragment(followsCondition(seekSteps(reversedKeys(keys), cellsOf(key)))),
    prefix(fields) {
      const count = plan.prefix(fields as never);
      const given = plan.terms.slice(0, count).map(order.compile);
      const cells = given.map((term) => term.cellOfKey(fields as never));
      const steps = seekSteps(placedKeys(given), cells);
      const result = fragment(
        sql`(${allOfSql(atSteps(stepsAmong(steps, keys)))})`,
      );
      STEPS_OF_PREFIX.set(result.strings, [result.values, steps]);
      return result;
    },
    createIndex: (table) => indexStatement(order, table),
    createIndexes: (table, names) => [
      ...needs().setup,
      ...indexStatements(plan, options, table, names),
    ],
    check: (run, table) =>
      checkTable(
        order,
        async (query) => {
          const rows = await run(printFragment(query, dialect));
          if (Array.isArray(rows)) return rows;
          throw new TypeError("`run` must give an array of rows.");
        },
        table,
      ),
    async page(run, request) {
      const source = sourceOfRequest(order, options.alias, request);
      return readPage(order, request, async (seek) => {
        const query = pageQuery(order, source, seek);
        const rows = await run(printFragment(query, dialect, source.alias));
        return decodeRows(order, rows);
      });
    },
  };
}
