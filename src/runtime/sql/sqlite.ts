/** SQLite. */
import { hexOfBytes } from "./cell.js";
import type { SqlDialect } from "./dialect.js";
import { joinSql, sql, type Sql } from "./fragment.js";

/** A fraction is a whole number times powers of two, as SQLite may misread the last bit of a decimal. */
function sqliteNumber(value: number): string {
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

/** A column can hold any storage class. For one that is not in `reads`, this gives its name. */
export function byStorageClass(value: Sql, reads: Record<string, Sql>): Sql {
  const cases = Object.entries(reads).map(
    ([name, read]) => sql`WHEN '${name}' THEN ${read}`,
  );
  return sql`CASE typeof(${value}) ${joinSql(cases, " ")} ELSE nullif(typeof(${value}), 'null') END`;
}

export const SQLITE: SqlDialect = {
  name: "sqlite",
  title: "SQLite",
  placeholder: () => "?",
  parameter: (value) => [
    { value: typeof value === "boolean" ? Number(value) : value },
  ],
  literal(value) {
    if (typeof value === "object") return [`x'${hexOfBytes(value)}'`];
    if (typeof value === "string") return [`'${value.replaceAll("'", "''")}'`];
    return [sqliteNumber(Number(value))];
  },
  indexOn: (index, schema, table) => `${schema}${index} ON ${table}`,
  // It seeks by `IS NOT NULL` only in a plain column. A text column would turn the number into text.
  present: (key, isText) => sql`${key} >= ${isText ? "''" : "-9e999"}`,
  nulls: "first",
  placesNulls: false,
  omitsFixed: true,
};
