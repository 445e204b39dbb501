/** What sets one database's statements apart. How it holds each type is with that type. */
import type { Sql } from "./fragment.js";

export type SqlDialectName = "postgres" | "sqlite";

/** Puts a value into SQL: as a parameter, or, for what a schema says, as a literal. */
export type SqlWriter = (value: string | number | boolean | Uint8Array) => Sql;

export interface SqlDialect {
  readonly name: SqlDialectName;
  readonly title: string;
  readonly placeholder: (position: number) => string;
  readonly parameter: SqlWriter;
  readonly literal: SqlWriter;
  /** Names an index and its table. `schema` is empty, or ends in a dot. */
  readonly indexOn: (index: string, schema: string, table: string) => string;
  /** A condition that `key` is not null, by which an index can seek. */
  readonly present: (key: Sql, isText: boolean) => Sql;
  /** Where an ascending order puts nulls by itself. */
  readonly nulls: "first" | "last";
  /** Whether an index can put them elsewhere. */
  readonly placesNulls: boolean;
  /** Whether a query must leave out of `ORDER BY` what its `WHERE` fixes, to use an index. */
  readonly omitsFixed: boolean;
}

/** Whether a key puts nulls at the other end than the database would. */
export function movesNulls(
  dialect: SqlDialect,
  desc: boolean,
  nulls: "first" | "last" | undefined,
): boolean {
  return nulls !== undefined && (nulls === dialect.nulls) === desc;
}
