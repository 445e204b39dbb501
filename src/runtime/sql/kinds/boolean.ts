/** Booleans in SQL. SQLite holds them as 0 and 1. */
import { checkBoolean } from "../../check.js";
import type { SqlForm, SqlKind } from "../form.js";
import { sql } from "../fragment.js";

const BOOLEAN_FORM: SqlForm = {
  select: (value) => sql`CAST(${value} AS text)`,
  holds: (cell) => cell === "0" || cell === "1",
  constant: (cell, write) => write(cell === "1"),
};

export const sqlBoolean: SqlKind = {
  expected: "a boolean",
  check: checkBoolean,
  cellOf: (value: boolean) => (value ? "1" : "0"),
  postgres: () => ({
    ...BOOLEAN_FORM,
    select: (value) => sql`${value}::integer::text`,
  }),
  sqlite: () => BOOLEAN_FORM,
};
