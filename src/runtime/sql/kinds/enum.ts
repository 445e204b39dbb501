/** Enums in SQL. A column holds the values; a cell is a value's position, from 1. */
import { undeclared } from "../../enum.js";
import type { SqlForm, SqlKind, SqlSite } from "../form.js";
import { joinSql, sql, type Sql } from "../fragment.js";
import { postgresString } from "../postgres.js";

export function sqlEnum(
  members: readonly (string | number | boolean)[],
): SqlKind {
  const isStorable = (member: unknown): boolean =>
    !/[\0\p{Cs}]/u.test(String(member));
  const memberOf = (cell: string): (typeof members)[number] =>
    members[Number(cell) - 1] ?? "";
  /** A value that is not declared goes last, where a page meets it and says so. */
  const form = (
    { optional }: SqlSite,
    position: (value: Sql) => Sql,
  ): Omit<SqlForm, "constant"> => {
    const key = (value: Sql): Sql => {
      const rank = sql`coalesce(${position(value)}, ${String(members.length + 1)})`;
      return optional
        ? sql`CASE WHEN ${value} IS NOT NULL THEN ${rank} END`
        : rank;
    };
    return {
      keys: (value) => [key(value)],
      select: (value) => sql`CAST(${key(value)} AS text)`,
      holds: (cell) =>
        /^[1-9]\d*$/.test(cell) &&
        Number(cell) <= members.length &&
        isStorable(memberOf(cell)),
      bounds: (cell, write) => [write(Number(cell))],
    };
  };
  return {
    expected: "a declared value",
    check(value, field) {
      if (members.includes(value as string)) return true;
      throw undeclared(field, value);
    },
    cellOf: (value: string) => String(members.indexOf(value) + 1),
    // The literals have no type, so the column may be text, a number or an enum of PostgreSQL's.
    postgres(site) {
      const elements = members.map((member) =>
        isStorable(member)
          ? `"${String(member).replace(/["\\]/g, "\\$&")}"`
          : "NULL",
      );
      const array = postgresString(`{${elements.join()}}`);
      return {
        ...form(site, (value) => sql`array_position(${array}, ${value})`),
        constant: (cell, write) => write(String(memberOf(cell))),
      };
    },
    sqlite(site) {
      const cases = members.flatMap((member, i) =>
        isStorable(member)
          ? [sql`WHEN ${site.dialect.literal(member)} THEN ${String(i + 1)}`]
          : [],
      );
      return {
        ...form(site, (value) => sql`CASE ${value} ${joinSql(cases, " ")} END`),
        column: (name) => sql`${name} COLLATE BINARY`,
        constant: (cell, write) => write(memberOf(cell)),
      };
    },
  };
}
