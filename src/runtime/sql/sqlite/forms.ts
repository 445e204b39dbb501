/** How SQLite holds each type. Users' indexes hold these keys, so they must not change. */
import { bytesOfCell, cellOfHex, textOfCell } from "../cell.js";
import type { SqlDialect } from "../dialect.js";
import {
  BOOLEAN_FORM,
  bytesForm,
  collatedKeys,
  enumOrder,
  memberOfCell,
  positionByCase,
  type SqlForm,
  type SqlSite,
} from "../form.js";
import { joinSql, sql, type Sql } from "../fragment.js";
import {
  cellOfNumber,
  DOUBLE_CELL,
  isInt64Cell,
  isNumberCell,
  isSafeCell,
} from "../number-cell.js";

/** Declared types that would turn numbers into text, and text into numbers. */
const KEEPS_NUMBERS = /^(?!.*(char|clob|text))/;
const KEEPS_TEXT = /^(?!.*(int|real|floa|doub|numeric|decimal))/;

/** A column can hold any storage class. For one that is not in `reads`, these give its name. */
function byStorageClass(
  reads: Record<string, (value: Sql) => Sql>,
): Required<Pick<SqlForm, "select" | "audit">> {
  const known = [...Object.keys(reads), "null"].join("', '");
  return {
    select(value) {
      const cases = Object.entries(reads).map(
        ([name, read]) => sql`WHEN '${name}' THEN ${read(value)}`,
      );
      return sql`CASE typeof(${value}) ${joinSql(cases, " ")} ELSE nullif(typeof(${value}), 'null') END`;
    },
    audit: (name) =>
      sql`max(CASE WHEN typeof(${name}) NOT IN ('${known}') THEN typeof(${name}) || ' values' END)`,
  };
}

function sqliteNumber(): SqlForm {
  return {
    ...byStorageClass({
      integer: (value) => sql`CAST(${value} AS TEXT)`,
      real: (value) => value,
    }),
    parse: (selected) =>
      typeof selected === "number" ? cellOfNumber(selected) : String(selected),
    holds: (cell) =>
      isInt64Cell(cell) ||
      (DOUBLE_CELL.test(cell) && isNumberCell(cell) && cell !== "NaN"),
    // A `CAST` would bring an affinity, and with that no index on an expression is used.
    constant: (cell, write) =>
      isInt64Cell(cell) && !isSafeCell(cell)
        ? sql`(${write(cell)} + 0)`
        : write(Number(cell)),
    fits: KEEPS_NUMBERS,
  };
}

function inBinary(text: Sql): Sql {
  return sql`${text} COLLATE BINARY`;
}

function sqliteText(site: SqlSite): SqlForm {
  return {
    ...(!site.byColumn && {
      column: inBinary,
      keys: (text) => collatedKeys(text, site),
    }),
    ...byStorageClass({ text: (text) => sql`hex(${text})` }),
    isText: true,
    length: site.dialect.lengthInCodeUnits,
    parse: cellOfHex,
    holds: () => true,
    constant(cell, write) {
      const text = textOfCell(cell);
      // Drivers cut text at a NUL, drop a byte order mark and mend bad UTF-8, but leave a blob alone.
      return text === undefined || text.startsWith("\ufeff")
        ? sql`(${write(bytesOfCell(cell))} || '')`
        : write(text);
    },
    fits: site.kind.type === "instant" ? /^/ : KEEPS_TEXT,
  };
}

/** Text that is no date stays as it is, and a page that meets it says so. */
function millisOfText(name: Sql): Sql {
  // SQLite would round the digits past the millisecond, which a `Date` drops.
  const cut = sql`CASE WHEN substr(${name}, 20) GLOB '.[0-9][0-9][0-9][0-9]*' THEN substr(${name}, 1, 23) || ltrim(substr(${name}, 24), '0123456789') ELSE ${name} END`;
  return sql`coalesce(round((julianday(${cut}) - 2440587.5) * 86400000), ${name})`;
}

function sqliteDate({ columnType, alone }: SqlSite): SqlForm {
  const form = {
    ...sqliteNumber(),
    advice:
      'A date is in milliseconds, unless `columns` gives it the `type` "seconds" or "text".',
  };
  if (/^(text|iso|varchar)/.test(columnType)) {
    const audit = (name: Sql): Sql =>
      sql`max(CASE WHEN typeof(${name}) <> 'null' AND (typeof(${name}) <> 'text' OR julianday(${name}) IS NULL) THEN 'values that are not dates as text' END)`;
    return { ...form, column: millisOfText, audit, fits: /^/ };
  }
  const inSeconds = /\b(seconds|unixepoch)\b/.test(columnType);
  // Read in the wrong unit, the latest date would be in early 1970, or after the year 5000.
  const suspect = inSeconds
    ? "> 1e11 THEN 'what look like milliseconds'"
    : "BETWEEN 1e8 AND 1e10 THEN 'what look like seconds'";
  return {
    ...form,
    audit: (name) =>
      sql`coalesce(${form.audit?.(name) ?? "NULL"}, CASE WHEN max(abs(${name})) ${suspect} END)`,
    ...(inSeconds &&
      (alone
        ? { adapt: (cell) => cellOfNumber(Number(cell) / 1000) }
        : { column: (name) => sql`(${name} * 1000)` })),
  };
}

function sqliteEnum(site: SqlSite): SqlForm {
  const { byColumn, dialect, kind } = site;
  const position = (value: Sql): Sql =>
    positionByCase(site, byColumn ? inBinary(value) : value, dialect.literal);
  const isText = kind.members?.some((member) => typeof member === "string");
  return {
    ...enumOrder(site, position, "text"),
    ...(!byColumn && { column: inBinary }),
    constant: (cell, write) => write(memberOfCell(site, cell)),
    fits: isText ? KEEPS_TEXT : KEEPS_NUMBERS,
    audit: (name) =>
      sql`max(CASE WHEN ${name} IS NOT NULL AND ${position(name)} IS NULL THEN 'values that are not declared' END)`,
  };
}

export const SQLITE_FORMS: SqlDialect["forms"] = {
  string: sqliteText,
  number: sqliteNumber,
  bigint: () => ({ ...sqliteNumber(), holds: isInt64Cell }),
  decimal: () => ({
    ...sqliteNumber(),
    adapt: (cell) => (isInt64Cell(cell) ? cell : cellOfNumber(Number(cell))),
  }),
  boolean: () => ({
    ...byStorageClass({ integer: (value) => sql`CAST(${value} AS text)` }),
    ...BOOLEAN_FORM,
    fits: KEEPS_NUMBERS,
  }),
  date: sqliteDate,
  instant: sqliteText,
  bytes: (site) => ({
    ...bytesForm(site),
    ...byStorageClass({ blob: (value) => sql`hex(${value})` }),
    fits: /^(?!.*(char|clob|text|int|real|floa|doub))/,
  }),
  enum: sqliteEnum,
};
