/** Numbers and bigints in SQL. A cell is decimal text, so a column's digits survive whatever a double would lose. */
import { checkBigint, checkNumber } from "../../check.js";
import { bytesOfCell, cellOfHex } from "../cell.js";
import type { SqlWriter } from "../dialect.js";
import type { SqlForm, SqlKind } from "../form.js";
import { sql, type Sql } from "../fragment.js";
import { byStorageClass } from "../sqlite.js";

const DECIMAL_CELL = /^-?\d+(\.\d+)?$/;
const DOUBLE_CELL = /^(-?\d(\.\d{1,17})?e[+-]\d{1,3}|-?Infinity|NaN)$/;

export function cellOfNumber(value: number): string {
  return Number.isSafeInteger(value) ? String(value) : value.toExponential();
}

function isInt64Cell(cell: string): boolean {
  if (!/^-?\d{1,19}$/.test(cell)) return false;
  const value = BigInt(cell);
  return BigInt.asIntN(64, value) === value;
}

function isSafeCell(cell: string): boolean {
  return isInt64Cell(cell) && Number.isSafeInteger(Number(cell));
}

/** Whether it is a number that neither overflows nor underflows a double. */
function isNumberCell(cell: string): boolean {
  const value = Number(cell);
  if (DOUBLE_CELL.test(cell)) return cellOfNumber(value) === cell;
  return (
    DECIMAL_CELL.test(cell) &&
    Number.isFinite(value) &&
    (value !== 0 || !/[1-9]/.test(cell))
  );
}

/** Either type is compared with any column of numbers that can hold it, by that column's index. */
function postgresNumber(cell: string, write: SqlWriter): Sql {
  if (isSafeCell(cell)) return write(Number(cell));
  return sql`${write(cell)}::${isInt64Cell(cell) ? "bigint" : "numeric"}`;
}

export const SQLITE_NUMBER: SqlForm = {
  select: (value) =>
    byStorageClass(value, {
      integer: sql`CAST(${value} AS TEXT)`,
      real: value,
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
};

export const sqlNumber: SqlKind = {
  expected: "a number",
  check: checkNumber,
  cellOf: cellOfNumber,
  postgres: ({ columnType }) => ({
    // A float goes as its bits, since `extra_float_digits` may round its text.
    select: (value) =>
      sql`CASE WHEN pg_typeof(${value})::text IN ('real', 'double precision') THEN 'x' || encode(float8send(${value}), 'hex') ELSE ${value}::text END`,
    parse(selected) {
      const text = String(selected);
      const bits = /^x.{16}$/.test(text) && cellOfHex(text.slice(1));
      return bits
        ? cellOfNumber(new DataView(bytesOfCell(bits).buffer).getFloat64(0))
        : text;
    },
    holds: isNumberCell,
    constant(cell, write, other) {
      const given = postgresNumber(cell, write);
      const single = Math.fround(Number(cell));
      const rounds =
        Number.isFinite(single) && single !== 0 && single !== Number(cell);
      // A `real` column's 0.1 equals only a `real`. This takes that type where `other` has it, and is planned away.
      return other && rounds && /^(real|float4|float\(.*|)$/.test(columnType)
        ? sql`CASE WHEN false THEN ${other} ELSE ${given} END`
        : given;
    },
  }),
  sqlite: () => SQLITE_NUMBER,
};

export const sqlBigint: SqlKind = {
  expected: "an integer",
  check: checkBigint,
  cellOf: String,
  postgres: () => ({
    select: (value) => sql`${value}::text`,
    holds: (cell) => DECIMAL_CELL.test(cell),
    constant: postgresNumber,
  }),
  sqlite: () => ({ ...SQLITE_NUMBER, holds: isInt64Cell }),
};
