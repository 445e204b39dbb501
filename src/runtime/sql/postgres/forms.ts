/** How PostgreSQL holds each type. Users' indexes hold these keys, so they must not change. */
import { bytesOfCell, cellOfHex, textOfCell } from "../cell.js";
import type { SqlDialect, SqlWriter } from "../dialect.js";
import {
  BOOLEAN_FORM,
  bytesForm,
  collatedKeys,
  enumOrder,
  isStorableMember,
  memberOfCell,
  type SqlForm,
  type SqlSite,
} from "../form.js";
import { sql, type Sql } from "../fragment.js";
import {
  cellOfNumber,
  DECIMAL_CELL,
  isInt64Cell,
  isNumberCell,
  isSafeCell,
} from "../number-cell.js";
import { postgresString } from "./literal.js";
import { postgresDate, postgresTimeColumn, postgresTypeOf } from "./time.js";

const UUID_CELL = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

function postgresText(site: SqlSite): SqlForm {
  const { alone, byColumn, columnType, kind, dialect } = site;
  const { bytewise } = kind.collation ?? {};
  const uuid = alone && columnType === "uuid" && (byColumn || !!bytewise);
  const inC =
    alone &&
    bytewise === "always" &&
    /^(text|varchar.*|character varying.*) collate "c"$/.test(columnType);
  const bare = uuid || inC || byColumn;
  // The cast changes nothing in a text column, and lets it be a citext or a uuid too.
  const plain = (name: Sql): Sql => sql`${name}::text COLLATE "C"`;
  const anyText = /^(text|character|citext|name|uuid|enum)/;
  return {
    column: (name) => (bare ? name : plain(name)),
    keys: (text) => (bare ? [text] : collatedKeys(text, site)),
    length: (text) => dialect.lengthInCodeUnits(byColumn ? plain(text) : text),
    // As JSON, a column of any type is spelled alike under every session's settings.
    select: (text) =>
      sql`encode(convert_to(${byColumn ? sql`to_jsonb(${text}) #>> '{}'` : sql`${text}::text`}, 'UTF8'), 'hex')`,
    parse: cellOfHex,
    holds: (cell) =>
      uuid ? UUID_CELL.test(cell) : textOfCell(cell) !== undefined,
    constant(cell, write) {
      const text = write(textOfCell(cell) ?? "", byColumn && !uuid);
      if (uuid) return sql`${text}::uuid`;
      return bare ? text : sql`${text} COLLATE "C"`;
    },
    fits: uuid ? /^uuid/ : byColumn ? /./ : inC ? /collate "c"$/ : anyText,
  };
}

/** Either type is compared with any column of numbers that can hold it, by that column's index. */
function postgresNumeral(cell: string, write: SqlWriter): Sql {
  if (isSafeCell(cell)) return write(Number(cell));
  return sql`${write(cell)}::${isInt64Cell(cell) ? "bigint" : "numeric"}`;
}

function postgresNumber({ columnType, kind }: SqlSite): SqlForm {
  return {
    // A float goes as its bits, since `extra_float_digits` may round its text.
    select: (value) =>
      sql`CASE WHEN ${postgresTypeOf(value)}::text IN ('real', 'double precision') THEN 'x' || encode(float8send(${value}), 'hex') ELSE ${value}::text END`,
    parse(selected) {
      const text = String(selected);
      const bits = /^x.{16}$/.test(text) && cellOfHex(text.slice(1));
      return bits
        ? cellOfNumber(new DataView(bytesOfCell(bits).buffer).getFloat64(0))
        : text;
    },
    holds: (cell) =>
      isNumberCell(cell) ||
      (kind.type === "decimal" && DECIMAL_CELL.test(cell)),
    constant(cell, write, other) {
      const given = postgresNumeral(cell, write);
      const single = Math.fround(Number(cell));
      const rounds =
        Number.isFinite(single) && single !== 0 && single !== Number(cell);
      // A `real` column's 0.1 equals only a `real`. This takes that type where `other` has it, and is planned away.
      const mayBeReal = /^(real\b|float4|float\(|$)/.test(columnType);
      return other && rounds && mayBeReal
        ? sql`CASE WHEN false THEN ${other} ELSE ${given} END`
        : given;
    },
    fits: /^(smallint|integer|bigint|numeric|real|double precision)(?!.*\[)/,
  };
}

/** The literals have no type, so the column may be text, a number or an enum of PostgreSQL's. */
function postgresEnum(site: SqlSite): SqlForm {
  const elements = (site.kind.members ?? []).map((member) =>
    isStorableMember(member)
      ? `"${String(member).replace(/["\\]/g, "\\$&")}"`
      : "NULL",
  );
  const array = postgresString(`{${elements.join()}}`);
  return {
    ...enumOrder(
      site,
      (value) => sql`array_position(${array}, ${value})`,
      "text",
    ),
    constant(cell, write) {
      const member = memberOfCell(site, cell);
      const isFlag = site.byColumn && typeof member === "boolean";
      return write(isFlag ? member : String(member), true);
    },
    fits: site.kind.members?.some((member) => typeof member === "string")
      ? /^(text|character|citext|enum)/
      : /./,
  };
}

export const POSTGRES_FORMS: SqlDialect["forms"] = {
  string: postgresText,
  number: postgresNumber,
  decimal: postgresNumber,
  bigint: () => ({
    select: (value) => sql`${value}::text`,
    holds: (cell) => DECIMAL_CELL.test(cell),
    constant: postgresNumeral,
    fits: /^(smallint|integer|bigint|numeric)/,
  }),
  boolean: () => ({
    select: (value) => sql`${value}::integer::text`,
    ...BOOLEAN_FORM,
    fits: /^boolean$/,
  }),
  date: (site) => (site.byColumn ? postgresTimeColumn : postgresDate)(site),
  instant: postgresTimeColumn,
  bytes: (site) => ({
    ...bytesForm(site),
    select: (value) => sql`encode(${value}, 'hex')`,
    fits: /^bytea$/,
  }),
  enum: postgresEnum,
};
