/** PostgreSQL 15 and later. */
import { hexOfBytes } from "./cell.js";
import type { SqlDialect } from "./dialect.js";
import { sql } from "./fragment.js";

/** What may stand in a literal as it is. A query builder could take `$` and `?` for placeholders. */
const ESCAPED_IN_POSTGRES = /[^ -~]|[$'?\\]/gu;

/** Means the same whatever `standard_conforming_strings` is. */
export function postgresString(text: string): string {
  const escaped = text.replace(ESCAPED_IN_POSTGRES, (character) => {
    if (character === "'" || character === "\\") return character + character;
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return hex.length > 4
      ? `\\U${hex.padStart(8, "0")}`
      : `\\u${hex.padStart(4, "0")}`;
  });
  return `${escaped.includes("\\") ? "E" : ""}'${escaped}'`;
}

export const POSTGRES: SqlDialect = {
  name: "postgres",
  title: "PostgreSQL",
  placeholder: (position) => `$${position}`,
  // Each states its type, so that no driver converts it by a guess of its own.
  parameter(value) {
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
  indexOn: (index, schema, table) => `${index} ON ${schema}${table}`,
  present: (key) => sql`${key} IS NOT NULL`,
  nulls: "last",
  placesNulls: true,
  omitsFixed: false,
};
