/** All that sets one database apart. */
import type { SqlForm, SqlSite, SqlTypeName } from "./form.js";
import type { Sql, SqlSpelling, SqlTable } from "./fragment.js";

export type SqlDialectName = "postgres" | "sqlite" | "mysql";

/**
 * Puts a value into SQL: as a parameter, or, for what a schema says, as a literal.
 * An `untyped` one takes the type of what it is compared with.
 */
export type SqlWriter = (
  value: string | number | boolean | Uint8Array,
  untyped?: boolean,
) => Sql;

export type SqlIndex = readonly [name: string, keys: string];

export interface SqlDialect extends SqlSpelling {
  readonly name: SqlDialectName;
  readonly title: string;
  /** Whether the names of columns ignore case. */
  readonly foldsNames: boolean;
  readonly parameter: SqlWriter;
  readonly literal: SqlWriter;
  /** How it holds and orders each type. */
  readonly forms: Record<SqlTypeName, (site: SqlSite) => SqlForm>;

  /** Each of these takes text that compares by code point. */
  readonly byCodeUnit: (text: Sql) => Sql;
  readonly lowerAsciiText: (text: Sql) => Sql;
  readonly lengthInCodeUnits: (text: Sql) => Sql;
  /** How it runs the other collations, if it can: as stored functions, or as the host's. */
  readonly functions?: "plpgsql" | "host";

  /** Where an ascending order puts nulls by itself. */
  readonly nulls: "first" | "last";
  /** Whether an index can put them elsewhere. */
  readonly placesNulls: boolean;
  /** Whether an index on an expression can find its nulls. */
  readonly seeksNullExpressions: boolean;
  /** `=`, in a form from which it does not conclude that the key's flag is needless. */
  readonly equalsBesideFlag?: string;
  /** A condition that the expression `key` is not null, by which an index can seek. */
  readonly present: (key: Sql, isText: boolean) => Sql;
  /** That a column is null, in words for which the planner drops a search if it is `NOT NULL`. */
  readonly nullColumn?: (name: Sql) => Sql;
  /** The same rows, in a form for which it does that. */
  readonly withConstraints?: (rows: Sql) => Sql;
  /**
   * What its planner needs for a key that `WHERE` fixes: that `ORDER BY` leave it out, or
   * that it not be fixed by `=`, which would let another index stand in for the right one.
   */
  readonly fixedKeys: "omit" | "disguise";
  /** Whether the branches of a `UNION ALL` always run one after another. */
  readonly serialUnions: boolean;
  /** Whether a list of names may follow a subquery's alias. */
  readonly namesSubqueryColumns: boolean;
  /** What follows a page's first `SELECT`. */
  readonly hints?: string;

  /** The statement for one index, or for two if it `needsMirrorIndex`. Each is a name and a list of keys. */
  readonly addIndexes: (
    table: SqlTable,
    first: SqlIndex,
    mirror?: SqlIndex,
  ) => string;
  /** Whether it cannot read a range backward in an index that has a descending key. */
  readonly needsMirrorIndex: boolean;
  /** The same value, as an expression of one index alone. For a planner that sees only the first index with an expression. */
  readonly markExpression?: (text: Sql, mark: string) => Sql;
  /** Whether an index takes a plain column in parentheses, as it does an expression. */
  readonly wrapsIndexColumns: boolean;
  readonly mostIndexKeys: number;
  /** Queries for a table's `CatalogColumn`s, and for its `CatalogIndexPart`s in order. */
  readonly catalog: (table: SqlTable) => [columns: Sql, indexes: Sql];
}

/** Whether a key puts nulls at the other end than the database would. */
export function movesNulls(
  dialect: SqlDialect,
  desc: boolean,
  nulls: "first" | "last" | undefined,
): boolean {
  return nulls !== undefined && (nulls === dialect.nulls) === desc;
}
