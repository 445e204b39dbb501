/** Dates and instants in PostgreSQL. */
import type { SqlForm, SqlSite } from "../form.js";
import { sql, type Sql } from "../fragment.js";
import { cellOfInstant, isTimeCell, timeOfCell } from "../time-cell.js";

/** Its first instant, in 4714 BC, and the last of a `Date`. */
const EARLIEST_TIMESTAMP = -210866803200000;
const LATEST_TIMESTAMP = 864e13;

/** Column types with nothing finer than a millisecond. Constraints may follow a type. */
const WHOLE_MILLISECONDS = /^(timestamp(tz)? ?\([0-3]\)|date\b)/;
const WITHOUT_ZONE = /^(timestamp\b(?!( ?\(\d\))? ?with time)|date\b)/;

/** For a domain, its base type. */
export function postgresTypeOf(value: Sql): Sql {
  return sql`pg_typeof(coalesce(${value}, NULL))`;
}

function hasTimeZone(value: Sql): Sql {
  return sql`(${postgresTypeOf(value)} = 'timestamptz'::regtype)`;
}

function epochText(value: Sql): Sql {
  return sql`trim_scale(extract(epoch FROM ${value}) * 1000)::text`;
}

/** As it is read under any `DateStyle`. */
function timestampText(cell: string): string {
  if (cell.endsWith("Infinity")) return cell;
  const [text, isBc] = timeOfCell(cell);
  return text + (isBc ? "Z BC" : "Z");
}

function isTimestampCell(cell: string): boolean {
  return (
    /^-?Infinity$/.test(cell) ||
    isTimeCell(cell, EARLIEST_TIMESTAMP, LATEST_TIMESTAMP)
  );
}

function timestampTypes(
  zoned: boolean,
  precision = "(\\(\\d\\))?",
): Pick<SqlForm, "zoneless" | "fits" | "advice"> {
  const stamp = `timestamp${precision} with${zoned ? "" : "out"} time zone`;
  return {
    zoneless: !zoned,
    fits: new RegExp(`^(${stamp}${zoned ? "" : "|date"})$`),
    advice:
      "The column must be a timestamptz, or of the `type` that `columns` gives it.",
  };
}

export function postgresDate({ columnType, alone }: SqlSite): SqlForm {
  const bare = alone && WHOLE_MILLISECONDS.test(columnType);
  const zoned = !WITHOUT_ZONE.test(columnType);
  const type = bare && zoned ? "timestamptz" : "timestamp";
  const constant: SqlForm["constant"] = (cell, write) =>
    sql`${write(timestampText(cell))}::${type}`;
  // A driver drops the microseconds, where a cast would round them. Only in UTC can this be indexed.
  const key = (value: Sql): Sql =>
    bare ? value : sql`date_trunc('milliseconds', ${value})`;
  return {
    ...timestampTypes(zoned, bare ? "\\([0-3]\\)" : undefined),
    column(name) {
      if (bare) return name;
      return zoned
        ? sql`(${name} AT TIME ZONE 'UTC')`
        : sql`${name}::timestamp`;
    },
    keys: (value) => [key(value)],
    // A column of another type than was given would be read in the session's time zone.
    select: (value) =>
      sql`CASE WHEN ${hasTimeZone(value)} = ${String(bare && zoned)} THEN ${epochText(key(value))} WHEN ${value} IS NOT NULL THEN 'another type' END`,
    holds: isTimestampCell,
    constant,
    bounds: (cell, write) => [constant(cell, write)],
  };
}

/** The bare column. A cell ends in `Z` if that has a time zone, so a page need not be told. */
export function postgresTimeColumn({ columnType, kind }: SqlSite): SqlForm {
  const zoned = !WITHOUT_ZONE.test(columnType);
  return {
    ...timestampTypes(zoned),
    select: (value) =>
      sql`${epochText(value)} || CASE WHEN ${hasTimeZone(value)} THEN 'Z' ELSE '' END`,
    adapt(cell) {
      const time = kind.type === "instant" ? cellOfInstant(cell) : cell;
      return time && time + (zoned ? "Z" : "");
    },
    holds: (cell) => isTimestampCell(cell.replace(/Z$/, "")),
    constant: (cell, write) =>
      sql`${write(timestampText(cell.replace(/Z$/, "")))}::${cell.endsWith("Z") ? "timestamptz" : "timestamp"}`,
  };
}
