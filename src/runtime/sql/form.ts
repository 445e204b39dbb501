/** What each type and collation says about itself in SQL. */
import { encode, type Write } from "../bytes/writer.js";
import type { Check } from "../check.js";
import type { SqlDialect, SqlDialectName, SqlWriter } from "./dialect.js";
import { sql, type Sql } from "./fragment.js";

export type SqliteFunction = (utf8: unknown) => Uint8Array | null;

/** One order in the making. It collects what the database needs first. */
export interface SqlContext {
  readonly dialect: SqlDialect;
  readonly setup: Set<string>;
  readonly functions: Record<string, SqliteFunction>;
}

export interface SqlSite extends SqlContext {
  /** The column's type as the caller gave it, in lower case; empty if none. */
  readonly columnType: string;
  /** Whether the column is the whole term, and no argument of it. */
  readonly alone: boolean;
  readonly optional: boolean;
}

/** How one database holds and orders one type. */
export interface SqlForm {
  /** A column as a value. By default it is one as it stands. */
  readonly column?: (name: Sql) => Sql;
  /** What to order a value by: null exactly where the value is. By default the value itself. */
  readonly keys?: (value: Sql) => Sql[];
  readonly isText?: true;
  readonly length?: (value: Sql) => Sql;
  /** What a page selects to learn a row's cell. */
  readonly select: (value: Sql) => Sql;
  /** From that to the cell. By default it is the cell. */
  readonly parse?: (selected: unknown) => string | undefined;
  /** Whether the database can store it. Only such a cell is written. */
  readonly holds: (cell: string) => boolean;
  /** A cell as a value, to be compared with `other`. */
  readonly constant: (cell: string, write: SqlWriter, other?: Sql) => Sql;
  /** The keys of a cell, if there is a shorter way to them than through `constant`. */
  readonly bounds?: (cell: string, write: SqlWriter) => Sql[];
}

export type SqlKind = Record<SqlDialectName, (site: SqlSite) => SqlForm> & {
  /** What a column must hold, for messages. */
  readonly expected: string;
  readonly check: Check<unknown>;
  /** Nothing, if no database can store the value. */
  readonly cellOf: (value: never) => string | undefined;
};

/** From text that compares by its bytes to the keys that order it. */
export type SqlCollation = Record<
  SqlDialectName,
  (text: Sql, context: SqlContext) => Sql[]
> & {
  /** The column types whose own order it is. */
  readonly native?: RegExp;
};

/** Every host has it, though the language's own types leave it out. */
interface DecodingHost {
  readonly TextDecoder: new (
    label: string,
    options: { ignoreBOM: boolean },
  ) => { decode(utf8: unknown): string };
}

/**
 * A collation for SQLite, as a function that gives byte keys: those never change, so an
 * index on them stays valid.
 */
export function bySqliteFunction(
  name: string,
  write: Write<string>,
): SqlCollation["sqlite"] {
  return (text, { functions }) => {
    const { TextDecoder } = globalThis as unknown as DecodingHost;
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    functions[name] = (utf8) =>
      utf8 == null ? null : encode(decoder.decode(utf8), write).slice();
    // As a blob, since some drivers would cut text at a NUL.
    return [sql`${name}(CAST(${text} AS BLOB))`];
  };
}

/**
 * A collation for PostgreSQL, as a function of `t`. Indexes hold its results, so a body
 * that gives others needs a new name.
 */
export function byPostgresFunction(
  name: string,
  body: () => string,
): SqlCollation["postgres"] {
  let statement: string | undefined;
  return (text, { setup }) => {
    statement ??=
      `CREATE OR REPLACE FUNCTION ${name}(t text) RETURNS text ` +
      `LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$ BEGIN ${body()} END $$`;
    setup.add(statement);
    return [sql`${name}(${text})`];
  };
}
