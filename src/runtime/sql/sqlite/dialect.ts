/** SQLite. */
import { hexOfBytes } from "../cell.js";
import type { SqlDialect } from "../dialect.js";
import {
  namesOfTable,
  quoteSqlName,
  sql,
  type Sql,
  type SqlTable,
} from "../fragment.js";
import { SQLITE_FORMS } from "./forms.js";

/** A fraction is a whole number times powers of two, as SQLite may misread the last bit of a decimal. */
function sqliteNumeral(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  if (!Number.isFinite(value)) return value < 0 ? "-9e999" : "9e999";
  const grows = Number.isInteger(value);
  let whole = value;
  let factors = "";
  while (!Number.isSafeInteger(whole)) {
    let factor = 1;
    for (; factor < 2 ** 52 && !Number.isSafeInteger(whole); factor *= 2)
      whole *= grows ? 0.5 : 2;
    factors += ` ${grows ? "*" : "/"} ${factor}`;
  }
  return `(CAST(${whole} AS REAL)${factors})`;
}

export const SQLITE: SqlDialect = {
  name: "sqlite",
  title: "SQLite",
  foldsNames: true,
  placeholder: () => "?",
  quote: (name) => quoteSqlName(name),
  // Some builds read a name in double quotes as a string, if no column has it.
  quoteAlone: (name) => quoteSqlName(name, "`"),
  parameter: (value) => [
    { value: typeof value === "boolean" ? Number(value) : value },
  ],
  literal(value) {
    if (typeof value === "object") return [`x'${hexOfBytes(value)}'`];
    if (typeof value === "string") return [`'${value.replaceAll("'", "''")}'`];
    return [sqliteNumeral(Number(value))];
  },
  forms: SQLITE_FORMS,

  // The first bytes of U+E000 to U+FFFF become two that UTF-8 never uses.
  byCodeUnit: (text) =>
    sql`replace(replace(${text}, x'EE', x'F5'), x'EF', x'F6')`,
  lowerAsciiText: (text) => sql`lower(${text})`,
  // `length` would stop at a NUL, so this finds a byte that is put at the end.
  lengthInCodeUnits(text) {
    const doubled = ["F0", "F1", "F2", "F3", "F4"].reduce(
      (inner, lead) => sql`replace(${inner}, x'${lead}', '..')`,
      text,
    );
    return sql`(instr(${doubled} || x'FF', CAST(x'FF' AS TEXT)) - 1)`;
  },
  functions: "host",

  nulls: "first",
  placesNulls: false,
  seeksNullExpressions: true,
  // It seeks by `IS NOT NULL` only in a plain column. A text column would turn the number into text.
  present: (key, isText) => sql`${key} >= ${isText ? "''" : "-9e999"}`,

  fixedKeys: "omit",
  serialUnions: true,
  namesSubqueryColumns: false,

  addIndexes(table, [name, keys]) {
    const [own, schema] = namesOfTable(table);
    const home = schema === undefined ? "" : `${quoteSqlName(schema)}.`;
    return `CREATE INDEX IF NOT EXISTS ${home}${name} ON ${quoteSqlName(own)} (${keys})`;
  },
  needsMirrorIndex: false,
  wrapsIndexColumns: true,
  mostIndexKeys: 2000,
  catalog: sqliteCatalog,
};

function sqliteCatalog(table: SqlTable): [Sql, Sql] {
  const [own, schema] = namesOfTable(table);
  const home = schema === undefined ? [] : sql`, ${[{ value: schema }]}`;
  const pragma = (name: string): Sql =>
    sql`pragma_${name}(${[{ value: own }]}${home})`;
  // An INTEGER PRIMARY KEY has no index of its own, and ends every other.
  const rowid = sql`(SELECT name FROM ${pragma("table_info")} WHERE pk
    AND NOT EXISTS (SELECT 1 FROM ${pragma("index_list")} WHERE origin = 'pk'))`;
  return [
    sql`SELECT name, lower(type) AS type, NOT ("notnull" OR pk) AS nullable,
        (SELECT max(type = 'view') FROM pragma_table_list(${[{ value: own }]})) AS derived
      FROM ${pragma("table_xinfo")}`,
    sql`SELECT i.name AS owner, i."unique" AS uniq, iif(cid = -1, ${rowid}, p.name) AS name,
        p."desc" AS descending, NOT p."desc" AS nullsfirst, NOT p.key AS extra,
        1 AS own, upper(coll) = 'BINARY' AS bytewise, upper(coll) = 'NOCASE' AS nocase, seqno
      FROM ${pragma("index_list")} i, pragma_index_xinfo(i.name${home}) p WHERE NOT i.partial
      UNION ALL SELECT '', 1, name, 0, 1, 0, 1, 1, 0, 0 FROM ${rowid} ORDER BY owner, seqno`,
  ];
}
