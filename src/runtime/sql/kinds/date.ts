/** Dates in SQL. A cell counts milliseconds since 1970. */
import { checkDate } from "../../check.js";
import type { SqlForm, SqlKind, SqlSite } from "../form.js";
import { sql, type Sql } from "../fragment.js";
import { cellOfNumber, SQLITE_NUMBER } from "./number.js";

/** PostgreSQL's first instant, in 4714 BC, and the last of a `Date`. */
const EARLIEST_TIMESTAMP = -210866803200000;
const LATEST_TIMESTAMP = 864e13;

/** Column types with nothing finer than a millisecond. */
const WHOLE_MILLISECONDS = /^(timestamp(tz)? ?\([0-3]\).*|date)$/;
const WITHOUT_ZONE = /^(timestamp( ?\(\d\))?( without time zone)?|date)$/;

/** In UTC, as PostgreSQL reads it under any `DateStyle`. */
function timestampText(cell: string): string {
  if (cell.endsWith("Infinity")) return cell;
  const [whole = "", fraction = ""] = cell.split(".");
  const total = BigInt(whole + fraction.padEnd(3, "0"));
  const micros = ((total % 1000n) + 1000n) % 1000n;
  const time = new Date(Number((total - micros) / 1000n));
  const year = time.getUTCFullYear();
  return (
    String(year > 0 ? year : 1 - year).padStart(4, "0") +
    time.toISOString().slice(-20, -1) +
    (micros > 0n ? String(micros).padStart(3, "0") : "") +
    (year > 0 ? "Z" : "Z BC")
  );
}

function postgresDate({ columnType, alone }: SqlSite): SqlForm {
  const bare = alone && WHOLE_MILLISECONDS.test(columnType);
  const zoned = !WITHOUT_ZONE.test(columnType);
  const type = bare && zoned ? "timestamptz" : "timestamp";
  const constant: SqlForm["constant"] = (cell, write) =>
    sql`${write(timestampText(cell))}::${type}`;
  // A driver drops the microseconds, where a cast would round them. Only in UTC can this be indexed.
  const key = (value: Sql): Sql =>
    bare ? value : sql`date_trunc('milliseconds', ${value})`;
  return {
    column(name) {
      if (bare) return name;
      return zoned
        ? sql`(${name} AT TIME ZONE 'UTC')`
        : sql`${name}::timestamp`;
    },
    keys: (value) => [key(value)],
    // A column of another type than was given would be read in the session's time zone.
    select: (value) =>
      sql`CASE WHEN (pg_typeof(${value}) = 'timestamptz'::regtype) = ${String(bare && zoned)} THEN trim_scale(extract(epoch FROM ${key(value)}) * 1000)::text WHEN ${value} IS NOT NULL THEN 'another type' END`,
    holds: (cell) =>
      /^-?Infinity$/.test(cell) ||
      (/^-?\d{1,16}(\.\d{1,3})?$/.test(cell) &&
        Number(cell) >= EARLIEST_TIMESTAMP &&
        Number(cell) <= LATEST_TIMESTAMP),
    constant,
    bounds: (cell, write) => [constant(cell, write)],
  };
}

export const sqlDate: SqlKind = {
  expected:
    "a date: milliseconds in SQLite; in PostgreSQL a timestamptz, or the type that `columns` gives",
  check: checkDate,
  cellOf: (value: Date) => cellOfNumber(value.getTime()),
  postgres: postgresDate,
  sqlite: () => SQLITE_NUMBER,
};
