/** The types that one column can hold. Each dialect has a form for each. */
import {
  checkBigint,
  checkBoolean,
  checkBytes,
  checkDate,
  checkNumber,
  checkString,
} from "../check.js";
import { undeclared } from "../enum.js";
import { cellOfHex, cellOfText, hexOfBytes } from "./cell.js";
import type { SqlCollation, SqlKind, SqlMember } from "./form.js";
import { cellOfDecimal, cellOfNumber } from "./number-cell.js";

export function sqlString(collation: SqlCollation): SqlKind {
  return {
    type: "string",
    expected: "text",
    check: checkString,
    cellOf: cellOfText,
    collation,
  };
}

export const sqlNumber: SqlKind = {
  type: "number",
  expected: "a number",
  check: checkNumber,
  cellOf: cellOfNumber,
};

export const sqlBigint: SqlKind = {
  type: "bigint",
  expected: "an integer",
  check: checkBigint,
  cellOf: String,
};

export const sqlDecimal: SqlKind = {
  type: "decimal",
  expected: "a decimal, in a numeric column",
  check: checkString,
  cellOf: cellOfDecimal,
  byColumn: true,
};

export const sqlBoolean: SqlKind = {
  type: "boolean",
  expected: "a boolean",
  check: checkBoolean,
  cellOf: (value: boolean) => (value ? "1" : "0"),
};

export const sqlDate: SqlKind = {
  type: "date",
  expected: "a date",
  check: checkDate,
  cellOf: (value: Date) => cellOfNumber(value.getTime()),
};

export const sqlInstant: SqlKind = {
  type: "instant",
  expected: "an instant, in a timestamp column",
  check: checkString,
  cellOf: cellOfText,
  byColumn: true,
};

export function sqlBytes(shorterFirst = false): SqlKind {
  return {
    type: "bytes",
    expected: "bytes",
    check: checkBytes,
    cellOf: (value: Uint8Array) => cellOfHex(hexOfBytes(value)),
    shorterFirst,
  };
}

export function sqlEnum(members: readonly SqlMember[]): SqlKind {
  return {
    type: "enum",
    expected: "a declared value",
    check(value, field) {
      if (members.includes(value as string)) return true;
      throw undeclared(field, value);
    },
    cellOf: (value: string) => String(members.indexOf(value) + 1),
    members,
  };
}
