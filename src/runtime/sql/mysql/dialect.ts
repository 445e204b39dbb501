/** MySQL 8.4 and later. */
import { bytesOfCell, cellOfText, hexOfBytes } from "../cell.js";
import type { SqlDialect } from "../dialect.js";
import {
  namesOfTable,
  quoteSqlName,
  quoteTable,
  sql,
  type Sql,
  type SqlTable,
} from "../fragment.js";
import { MYSQL_FORMS } from "./forms.js";

/** Means the same in any SQL mode and character set, and holds nothing that a driver takes for a placeholder. */
function mysqlString(text: string): string {
  return /[^ -~]|['?\\]/.test(text)
    ? `_utf8mb4 x'${hexOfBytes(bytesOfCell(cellOfText(text) ?? ""))}'`
    : `_utf8mb4'${text}'`;
}

export const MYSQL: SqlDialect = {
  name: "mysql",
  title: "MySQL",
  foldsNames: true,
  placeholder: () => "?",
  quote: (name) => quoteSqlName(name, "`"),
  parameter(value) {
    if (typeof value === "string") return [{ value }];
    return typeof value === "object"
      ? sql`UNHEX(${[{ value: hexOfBytes(value) }]})`
      : sql`CAST(${[{ value: Number(value) }]} AS SIGNED)`;
  },
  literal(value) {
    if (typeof value === "object") return [`_binary x'${hexOfBytes(value)}'`];
    return [typeof value === "string" ? mysqlString(value) : `${+value}`];
  },
  forms: MYSQL_FORMS,

  byCodeUnit: (text) => sql`CAST(CONVERT(${text} USING utf16) AS BINARY)`,
  // `LOWER` knows all of Unicode.
  lowerAsciiText: (text) =>
    [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].reduce(
      (inner, letter) =>
        sql`REPLACE(${inner}, ${mysqlString(letter)}, ${mysqlString(letter.toLowerCase())})`,
      text,
    ),
  lengthInCodeUnits: (text) =>
    sql`(LENGTH(CONVERT(${text} USING utf16)) DIV 2)`,

  nulls: "first",
  placesNulls: false,
  seeksNullExpressions: false,
  equalsBesideFlag: "<=>",
  present: (key) => sql`${key} IS NOT NULL`,
  // On its own, `IS NULL` would also look for zero dates.
  nullColumn: (name) => sql`(${name} IS NULL) = 1`,
  fixedKeys: "omit",
  serialUnions: true,
  namesSubqueryColumns: true,
  // By default, a sort under some collations reads only the first 1,024 bytes of a key.
  hints:
    "/*+ SET_VAR(max_sort_length = 16384) SET_VAR(sort_buffer_size = 16777216) */",

  addIndexes(table, [name, keys], mirror) {
    const quoted = quoteTable(table, MYSQL);
    return mirror
      ? `ALTER TABLE ${quoted} ADD INDEX ${name} (${keys}), ADD INDEX ${mirror[0]} (${mirror[1]})`
      : `CREATE INDEX ${name} ON ${quoted} (${keys})`;
  },
  needsMirrorIndex: true,
  markExpression: (text, mark) => sql`IF(${mark}, ${text}, NULL)`,
  wrapsIndexColumns: false,
  mostIndexKeys: 16,
  catalog: mysqlCatalog,
};

function mysqlCatalog(table: SqlTable): [Sql, Sql] {
  const [own, schema] = namesOfTable(table);
  const home = schema === undefined ? "DATABASE()" : [{ value: schema }];
  const rowsOf = (view: string): Sql =>
    sql`(SELECT * FROM information_schema.${view} WHERE table_schema = ${home} AND table_name = ${[{ value: own }]})`;
  return [
    sql`SELECT column_name AS name, CONCAT(CONVERT(column_type USING utf8mb4), IFNULL(CONCAT(' collate ', collation_name), '')) AS type,
        is_nullable = 'YES' AS nullable, table_type = 'VIEW' AS derived
      FROM ${rowsOf("columns")} c, ${rowsOf("tables")} t`,
    // Every other index ends in the primary key.
    sql`SELECT i.index_name AS owner, NOT i.non_unique AS uniq, IF(p.sub_part, NULL, p.column_name) AS name,
        p.collation = 'D' AS descending, p.collation <> 'D' AS nullsfirst,
        p.index_name <> i.index_name AS extra, 1 AS own, 0 AS bytewise, c.collation_name LIKE '%ci' AS nocase
      FROM ${rowsOf("statistics")} i JOIN ${rowsOf("statistics")} p ON p.index_name IN (i.index_name, 'PRIMARY')
      LEFT JOIN ${rowsOf("columns")} c ON c.column_name = p.column_name
      WHERE i.seq_in_index = 1 AND i.is_visible = 'YES' ORDER BY owner, extra, p.seq_in_index`,
  ];
}
