/** A type as generated code names it, and its form in one database. */
import type { Check } from "../check.js";
import { bytesOfCell, cellOfHex } from "./cell.js";
import type { SqlDialect, SqlWriter } from "./dialect.js";
import { sql, type Sql } from "./fragment.js";

export type SqlTypeName =
  | "string"
  | "number"
  | "bigint"
  | "decimal"
  | "boolean"
  | "date"
  | "instant"
  | "bytes"
  | "enum";

export type SqlMember = string | number | boolean;

export interface SqlKind {
  readonly type: SqlTypeName;
  /** What a column must hold, for messages. */
  readonly expected: string;
  readonly check: Check<unknown>;
  /** Nothing, if no database can store the value. */
  readonly cellOf: (value: never) => string | undefined;
  /** Set if it always goes by its column. */
  readonly byColumn?: true;
  readonly collation?: SqlCollation | undefined;
  readonly members?: readonly SqlMember[];
  readonly shorterFirst?: boolean;
}

export interface SqlCollation {
  /** From text that compares by code point to the keys that order it. */
  readonly keys: (text: Sql, site: SqlSite) => Sql[];
  /** Where it is the order of the bytes as they stand. */
  readonly bytewise?: "always" | "in ASCII";
  /** Set if it finds some distinct strings equal. */
  readonly merges?: boolean;
}

export type SqliteFunction = (utf8: unknown) => Uint8Array | null;

/** One order in the making. It collects what the database needs first. */
export interface SqlContext {
  readonly dialect: SqlDialect;
  readonly setup: Set<string>;
  readonly functions: Record<string, SqliteFunction>;
}

/** One value of a term. */
export interface SqlSite extends SqlContext {
  /** The term's name, for messages. */
  readonly field: string;
  readonly kind: SqlKind;
  /** The column's type as the caller gave it, in lower case; empty if none. */
  readonly columnType: string;
  /** Whether the column is the whole term, and no argument of it. */
  readonly alone: boolean;
  readonly optional: boolean;
  /** Whether it is ordered as the database orders its column. */
  readonly byColumn: boolean;
}

/** How one database holds and orders one type. */
export interface SqlForm {
  /** A column as a value. By default it is one as it stands. */
  readonly column?: (name: Sql) => Sql;
  /** What to order a value by: null exactly where the value is. By default the value itself. */
  readonly keys?: (value: Sql) => Sql[];
  readonly isText?: true;
  readonly length?: (value: Sql) => Sql;
  /** What a page selects to learn a row's cell. */
  readonly select: (value: Sql) => Sql;
  /** From that to the cell. By default it is the cell. */
  readonly parse?: (selected: unknown) => string | undefined;
  /** From the kind's cell for a value to this column's, where they differ. */
  readonly adapt?: (cell: string) => string | undefined;
  /** From its cell to that of the type's exact form, where they differ. */
  readonly exactCell?: (cell: string) => string;
  /** Why it cannot take a caller's key, if it cannot. */
  readonly refusal?: string | false;
  /** Set for a time of day without a zone, which each driver reads in a zone of its choice. */
  readonly zoneless?: boolean;
  /** Whether the database can store it. Only such a cell is written. */
  readonly holds: (cell: string) => boolean;
  /** A cell as a value, to be compared with `other`. */
  readonly constant: (cell: string, write: SqlWriter, other?: Sql) => Sql;
  /** The keys of a cell, if there is a shorter way to them than through `constant`. */
  readonly bounds?: (cell: string, write: SqlWriter) => Sql[];
  /** For a column that an index seeks only by equality: the cell's number, and the last that is known. */
  readonly ordinals?: (cell: string) => [at: number, last: number] | undefined;
  /** The column types that it is right for, as the dialect's catalog names them. */
  readonly fits: RegExp;
  /** Where a type allows any value: an aggregate that describes wrong ones, or is null. */
  readonly audit?: (name: Sql) => Sql;
  /** What to do about a column that does not fit. */
  readonly advice?: string;
}

type SharedForm = Omit<SqlForm, "select" | "fits">;

/** The keys of text that compares by code point. */
export function collatedKeys(text: Sql, site: SqlSite): Sql[] {
  return site.kind.collation?.keys(text, site) ?? [text];
}

/** What every database does alike for bytes, which `select` gives in hexadecimal. */
export function bytesForm({ kind, byColumn }: SqlSite): SharedForm {
  const length = (value: Sql): Sql => sql`length(${value})`;
  return {
    keys: (value) =>
      kind.shorterFirst && !byColumn ? [length(value), value] : [value],
    length,
    parse: cellOfHex,
    holds: () => true,
    constant: (cell, write) => write(bytesOfCell(cell)),
  };
}

export const BOOLEAN_FORM: SharedForm = {
  holds: (cell) => cell === "0" || cell === "1",
  constant: (cell, write) => write(cell === "1"),
};

/** An enum's cell is its value's position, from 1. */
export function memberOfCell({ kind }: SqlSite, cell: string): SqlMember {
  return kind.members?.[Number(cell) - 1] ?? "";
}

export function isStorableMember(member: SqlMember): boolean {
  return !/[\0\p{Cs}]/u.test(String(member));
}

/** A value's position among the members, by `CASE`. */
export function positionByCase(
  { kind }: SqlSite,
  value: Sql,
  spell: (member: SqlMember) => Sql,
): Sql {
  const cases = (kind.members ?? []).flatMap((member, i) =>
    isStorableMember(member)
      ? sql` WHEN ${spell(member)} THEN ${String(i + 1)}`
      : [],
  );
  return sql`CASE ${value}${cases} END`;
}

/** What every database does alike for an enum. A value that is not declared goes last, where a page meets it and says so. */
export function enumOrder(
  site: SqlSite,
  position: (value: Sql) => Sql,
  textType: string,
): Pick<SqlForm, "keys" | "select" | "holds" | "bounds"> {
  const count = site.kind.members?.length ?? 0;
  const key = (value: Sql): Sql => {
    const rank = sql`coalesce(${position(value)}, ${String(count + 1)})`;
    return site.optional
      ? sql`CASE WHEN ${value} IS NOT NULL THEN ${rank} END`
      : rank;
  };
  return {
    select: (value) => sql`CAST(${key(value)} AS ${textType})`,
    holds: (cell) =>
      /^[1-9]\d*$/.test(cell) &&
      Number(cell) <= count &&
      isStorableMember(memberOfCell(site, cell)),
    ...(!site.byColumn && {
      keys: (value) => [key(value)],
      bounds: (cell, write) => [write(Number(cell))],
    }),
  };
}
