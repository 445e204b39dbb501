/** PostgreSQL 15 and later. */
import { hexOfBytes } from "../cell.js";
import type { SqlDialect } from "../dialect.js";
import {
  quoteSqlName,
  quoteTable,
  sql,
  type Sql,
  type SqlTable,
} from "../fragment.js";
import { POSTGRES_FORMS } from "./forms.js";
import { postgresString } from "./literal.js";

export const POSTGRES: SqlDialect = {
  name: "postgres",
  title: "PostgreSQL",
  foldsNames: false,
  placeholder: (position) => `$${position}`,
  quote: (name) => quoteSqlName(name),
  // Each states its type, so that no driver converts it by a guess of its own.
  parameter(value, untyped) {
    if (untyped) return [{ value }];
    if (typeof value === "object")
      return sql`decode(${[{ value: hexOfBytes(value) }]}::text, 'hex')`;
    if (typeof value === "string") return sql`${[{ value }]}::text`;
    return sql`${[{ value }]}::${typeof value === "number" ? "bigint" : "boolean"}`;
  },
  literal(value) {
    if (typeof value === "object")
      return sql`decode('${hexOfBytes(value)}', 'hex')`;
    return [typeof value === "string" ? postgresString(value) : String(value)];
  },
  forms: POSTGRES_FORMS,

  // U+E000 to U+FFFF each get the last code point before them, and that one itself is kept below them.
  byCodeUnit(text) {
    const [last, lowered, moved, raised] = [
      "\u{10ffff}",
      "\u{10ffff}!",
      "[\ue000-\uffff]",
      "\u{10ffff}\\&",
    ].map(postgresString) as [string, string, string, string];
    return sql`regexp_replace(replace(${text}, ${last}, ${lowered}), ${moved}, ${raised}, 'g')`;
  },
  lowerAsciiText: (text) => sql`lower(${text})`,
  lengthInCodeUnits(text) {
    const astral = postgresString("[\u{10000}-\u{10ffff}]");
    return sql`length(regexp_replace(${text}, ${astral}, '..', 'g'))`;
  },
  functions: "plpgsql",

  nulls: "last",
  placesNulls: true,
  seeksNullExpressions: true,
  present: (key) => sql`${key} IS NOT NULL`,
  nullColumn: (name) => sql`${name} IS NULL`,
  // Before version 17, it consults `NOT NULL` only for the members of a union.
  withConstraints: (rows) => sql`${rows} UNION ALL ${rows} WHERE false`,
  fixedKeys: "disguise",
  // Foreign tables may be read all at once.
  serialUnions: false,
  namesSubqueryColumns: true,

  addIndexes: (table, [name, keys]) =>
    `CREATE INDEX IF NOT EXISTS ${name} ON ${quoteTable(table, POSTGRES)} (${keys})`,
  needsMirrorIndex: false,
  wrapsIndexColumns: true,
  mostIndexKeys: 32,
  catalog: postgresCatalog,
};

function postgresCatalog(table: SqlTable): [Sql, Sql] {
  const oid = sql`to_regclass(${[{ value: quoteTable(table, POSTGRES) }]}::text)`;
  const isBytewise = (collation: string): string =>
    `(SELECT CASE WHEN collname = 'default' THEN datlocprovider = 'c' AND datcollate IN ('C', 'POSIX')
      ELSE collname IN ('C', 'POSIX', 'ucs_basic') END
      FROM pg_collation c, pg_database WHERE c.oid = ${collation} AND datname = current_database())`;
  return [
    // A domain stands for its base type.
    sql`WITH RECURSIVE c (a, t, m, required, o) AS (
        SELECT attname, atttypid, atttypmod, attnotnull, attcollation FROM pg_attribute
        WHERE attrelid = ${oid} AND attnum > 0 AND NOT attisdropped
        UNION ALL SELECT a, typbasetype, typtypmod, required OR typnotnull, o
        FROM c JOIN pg_type ON oid = t AND typtype = 'd')
      SELECT a::text AS name, CASE typtype WHEN 'e' THEN 'enum' ELSE format_type(t, m) END
        || CASE WHEN ${isBytewise("o")} THEN ' collate "c"' ELSE '' END AS type,
        (NOT required)::int AS nullable,
        (SELECT (relkind IN ('v', 'f'))::int FROM pg_class WHERE oid = ${oid}) AS derived
      FROM c JOIN pg_type ON oid = t AND typtype <> 'd'`,
    sql`SELECT relname::text AS owner, indisunique::int AS uniq, attname::text AS name,
        indoption[i] & 1 AS descending, indoption[i] & 2 AS nullsfirst, 0 AS extra,
        (indcollation[i] = attcollation)::int AS own, ${isBytewise("indcollation[i]")}::int AS bytewise,
        (atttypid = to_regtype('citext'))::int AS nocase
      FROM pg_index JOIN pg_class r ON r.oid = indexrelid CROSS JOIN generate_series(0, indnkeyatts - 1) i
      LEFT JOIN pg_attribute ON attrelid = indrelid AND attnum = indkey[i]
      WHERE indrelid = ${oid} AND indisvalid AND indpred IS NULL ORDER BY 1, i`,
  ];
}
