/** Pages of a Drizzle query. The query is wrapped whole, and Drizzle reads the rows as it would the query's own. */
import { compileOrder, type SqlPlan } from "../compile.js";
import type { SqlDialectName } from "../dialect.js";
import { printFragment, type Sql } from "../fragment.js";
import { columnsIn, type AnySqlOptions } from "../options.js";
import { sqlOrder, type SqlOrder } from "../order.js";
import { readPage, type SqlPage } from "../page.js";
import { addedColumns, decodeRows, pageQuery } from "../query.js";
import { pathsReadBy } from "../term.js";
import {
  optionsForResult,
  refuseOwnOrder,
  type OrmRequest,
} from "./request.js";

/** A database, or a transaction. */
export interface DrizzleDatabase {
  select(): unknown;
}

export interface DrizzleQuery<Row> extends PromiseLike<Row[]> {
  getSQL(): unknown;
}

type DrizzleTag = (
  strings: TemplateStringsArray,
  ...values: never[]
) => unknown;

interface DrizzleClauses {
  readonly orderBy?: readonly unknown[];
  readonly limit?: unknown;
  readonly offset?: unknown;
}

/** A select builder as it is at run time. */
interface DrizzleSelect extends DrizzleQuery<unknown> {
  readonly config: DrizzleClauses & {
    readonly fields: object;
    readonly where?: unknown;
    readonly groupBy?: readonly unknown[];
    readonly setOperators: readonly DrizzleClauses[];
  };
  readonly dialect: object;
  readonly joinsNotNullableMap: unknown;
  readonly usedTables?: unknown;
  readonly cacheConfig?: unknown;
  toSQL(): { sql: string };
}

/** A column, or an expression, which may be read as a column is. */
interface DrizzleField {
  readonly getSQLType?: () => string;
  readonly mode?: string;
  readonly decoder?: DrizzleField;
  readonly sql?: DrizzleField;
}

function drizzleSelect(
  db: DrizzleDatabase,
  fields: object | undefined,
  table: unknown,
): DrizzleSelect {
  type Select = (given: unknown) => { from(source: unknown): DrizzleSelect };
  return (db.select as Select)(fields).from(table);
}

function drizzleDialect(query: DrizzleSelect): SqlDialectName {
  const kind = Reflect.get(
    Object(query).constructor,
    Symbol.for("drizzle:entityKind"),
  );
  const [, family] = /^(Pg|SQLite|MySql)\w*Select/.exec(kind) ?? [];
  if (family && query.config)
    return family === "Pg" ? "postgres" : (family.toLowerCase() as "mysql");
  throw new TypeError(
    "The query must be a Drizzle `select` for PostgreSQL, SQLite or MySQL that has not been awaited.",
  );
}

/** By dotted path, in the order in which Drizzle selects them. */
function drizzleFields(fields: object, above = ""): [string, DrizzleField][] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const isGroup = [Object.prototype, null].includes(
      Object.getPrototypeOf(field),
    );
    const inner = isGroup ? field : field[Symbol.for("drizzle:Columns")];
    return inner
      ? drizzleFields(inner, `${above}${name}.`)
      : [[above + name, field]];
  });
}

function drizzleType(field: DrizzleField): string | undefined {
  const column = (field.sql ?? field).decoder ?? field;
  return column.mode === "timestamp" ? "seconds" : column.getSQLType?.();
}

export async function pageDrizzle<Row>(
  plan: SqlPlan<never>,
  tag: DrizzleTag,
  db: DrizzleDatabase,
  given: DrizzleQuery<Row>,
  request: OrmRequest,
): Promise<SqlPage<Row>> {
  const query = given as unknown as DrizzleSelect;
  const dialect = drizzleDialect(query);
  const { config, joinsNotNullableMap, usedTables, cacheConfig } = query;
  for (const { orderBy, limit, offset } of [config, ...config.setOperators])
    refuseOwnOrder({ orderBy: orderBy?.[0], limit, offset });
  const fields = drizzleFields(config.fields);
  const byPath = new Map(fields);
  const options = optionsForResult(plan, request, (name) => {
    const field = byPath.get(name);
    return field && { type: drizzleType(field) };
  });
  const order = compileOrder(plan, { ...options, dialect });

  // A list of names tells apart columns that have one name, or none.
  const { quote } = order.dialect;
  const wanted = Object.values(options.columns).map(({ name }) => name);
  const names = fields.map(([path], i) =>
    quote(wanted.includes(path) ? path : `keygen_column_${i}`),
  );
  const alias = options.alias ?? "page";
  const leading = order.terms[0]?.columns[0]?.name ?? "";
  const [inner, list] = [{ value: query.getSQL() }, `(${names.join(", ")})`];
  const source = {
    from: order.dialect.namesSubqueryColumns
      ? ["(", inner, `) AS ${quote(alias)} ${list}`]
      : [
          `(WITH keygen_rows ${list} AS (`,
          inner,
          `) SELECT * FROM keygen_rows) AS ${quote(alias)}`,
        ],
    alias,
    isFiltered: config.where != null,
    isUnindexed: !!config.groupBy?.length && !byPath.get(leading)?.getSQLType,
  };

  const embed = (parts: Sql): unknown => {
    const { strings, values } = printFragment(parts, order.dialect, alias);
    return tag(strings, ...(values as never[]));
  };
  const added = addedColumns(order).map((name) => [name, embed([name])]);
  const selection = { ...config.fields, ...Object.fromEntries(added) };
  return readPage(order, request, async (seek) => {
    const statement = embed(pageQuery(order, source, seek));
    // Drizzle reads a row's values by position, so a builder with the same fields reads them alike.
    const reader = drizzleSelect(db, selection, statement);
    const printer = Object.create(reader.dialect, {
      buildSelectQuery: { value: () => statement },
    });
    Object.assign(reader, {
      dialect: printer,
      joinsNotNullableMap,
      usedTables,
      cacheConfig,
    });
    return decodeRows<Row>(order, await reader);
  });
}

/** An order whose dialect and columns are those of a table. */
export function drizzleOrder<R, Key, Leading>(
  plan: SqlPlan<R>,
  db: DrizzleDatabase,
  table: unknown,
  options: Partial<AnySqlOptions> = {},
): SqlOrder<Key, Leading> {
  const columnOf = columnsIn(plan, options);
  const whole = drizzleSelect(db, undefined, table);
  const entries = drizzleFields(whole.config.fields)
    .filter(([path]) => plan.fields.includes(path))
    .map(([path, field]) => {
      // The database's `casing` may have a say in the name.
      const { sql: text } = drizzleSelect(db, { field }, table).toSQL();
      const [, mark = "", name = ""] =
        /^select (.)(.*?)\1 from /s.exec(text) ?? [];
      const own = {
        name: name.replaceAll(mark + mark, mark),
        type: drizzleType(field),
      };
      return [path, { ...own, ...columnOf(path) }];
    });
  const columns = { ...options.columns, ...Object.fromEntries(entries) };
  const order = sqlOrder<R, Key, Leading>(plan, {
    ...options,
    dialect: drizzleDialect(whole),
    columns,
  });
  const inTable = (plan.sorts?.names ?? []).flatMap(([name, terms]) =>
    terms.flatMap(pathsReadBy).every((path) => path in columns) ? name : [],
  );
  return {
    ...order,
    createIndexes: (name, sorts = inTable) => order.createIndexes(name, sorts),
  };
}
