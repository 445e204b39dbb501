/** How MySQL holds each type. Users' indexes hold these keys, so they must not change. */
import { cellOfHex, cellOfText, textOfCell } from "../cell.js";
import type { SqlDialect, SqlWriter } from "../dialect.js";
import {
  BOOLEAN_FORM,
  bytesForm,
  collatedKeys,
  enumOrder,
  memberOfCell,
  positionByCase,
  type SqlForm,
  type SqlMember,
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
import { cellOfInstant, isTimeCell, timeOfCell } from "../time-cell.js";

const MYSQL_TEXTS = /^(char|varchar|\w*text|enum)/;

/** The years 1 to 9999. */
const EARLIEST_DATETIME = -62135596800000;
const LATEST_DATETIME = 253402300800000;

/** The one collation that neither folds nor pads. */
function byCodePoint(text: Sql): Sql {
  return sql`CONVERT(${text} USING utf8mb4) COLLATE utf8mb4_0900_bin`;
}

function hexOfColumn(text: Sql): Sql {
  return sql`HEX(CONVERT(${text} USING utf8mb4))`;
}

/** As `textOfCell`, but a NUL is allowed. */
function mysqlTextOf(cell: string): string | undefined {
  const parts = cell.split("\0").map(textOfCell);
  return parts.includes(undefined) ? undefined : parts.join("\0");
}

function mysqlText(site: SqlSite): SqlForm {
  if (site.byColumn) return mysqlTextColumn(site);
  const bare =
    site.alone &&
    site.kind.collation?.bytewise === "always" &&
    /^(varchar|\w*text).* collate utf8mb4_0900_bin\b/.test(site.columnType);
  return {
    column: (name) => (bare ? name : byCodePoint(name)),
    keys: (text) => collatedKeys(text, site),
    length: site.dialect.lengthInCodeUnits,
    select: hexOfColumn,
    parse: cellOfHex,
    holds: (cell) => mysqlTextOf(cell) !== undefined,
    constant: (cell, write) => byCodePoint(write(mysqlTextOf(cell) ?? "")),
    fits: bare ? /^(varchar|\w*text).* utf8mb4_0900_bin$/ : MYSQL_TEXTS,
  };
}

/**
 * The bare column. An `ENUM` sorts by its ordinals but compares with text as text,
 * so a cell is the ordinal, if there is one, a colon and the text.
 */
function mysqlTextColumn(site: SqlSite): SqlForm {
  const { kind, columnType } = site;
  const texts = kind.members?.map(mysqlMember);
  const split = (cell: string): [number, string | undefined] => {
    const [, ordinal = 0, text] = /^(\d{0,5}):(.*)/s.exec(cell) ?? [];
    return [Number(ordinal), text && mysqlTextOf(text)];
  };
  return {
    length: site.dialect.lengthInCodeUnits,
    // Only an `ENUM` is another number than its text is. A sort under a padding collation cuts a longer key.
    select: (text) =>
      sql`IF(LENGTH(WEIGHT_STRING(${text})) > @@max_sort_length AND COLLATION(${text}) NOT LIKE '%0900%', 'too long', ${hexOfColumn(sql`CONCAT(IF(${text} + 0 = CONCAT(${text}) + 0, '', ${text} + 0), ':', ${text})`)})`,
    parse: cellOfHex,
    adapt(cell) {
      const text = texts?.[Number(cell) - 1] ?? mysqlTextOf(cell) ?? "";
      const labels = columnType.startsWith("enum")
        ? columnType.match(/'([^']|'')*'/g)
        : [];
      const label = `'${text.toLowerCase().replaceAll("'", "''")}'`;
      const ordinal = (labels as string[] | null)?.indexOf(label) ?? -1;
      return `${ordinal + 1 || ""}:${cellOfText(text)}`;
    },
    exactCell(cell) {
      const [, text = ""] = split(cell);
      return texts ? String(texts.indexOf(text) + 1) : (cellOfText(text) ?? "");
    },
    refusal:
      !!texts &&
      /^(enum)?$/.test(columnType) &&
      "give its column's `type`, as in CREATE TABLE, since an ENUM has an order of its own.",
    holds(cell) {
      const [, text] = split(cell);
      return text !== undefined && (texts?.includes(text) ?? true);
    },
    constant(cell, write) {
      const [ordinal, text = ""] = split(cell);
      if (ordinal > 0 && site.alone) return [String(ordinal)];
      return write(text);
    },
    ordinals(cell) {
      const [ordinal] = split(cell);
      return ordinal > 0 ? [ordinal, texts?.length ?? 0] : undefined;
    },
    fits: texts || columnType.startsWith("enum") ? /./ : /^(?!enum)/,
    advice:
      "An ENUM needs its `type` in `columns`, and text that is sorted may take up to 16,384 bytes.",
  };
}

function mysqlMember(member: SqlMember): string {
  return String(typeof member === "boolean" ? Number(member) : member);
}

function mysqlEnum(site: SqlSite): SqlForm {
  if (site.byColumn) return mysqlTextColumn(site);
  const spell = (member: SqlMember, write = site.dialect.literal): Sql =>
    write(mysqlMember(member));
  return {
    ...enumOrder(site, (value) => positionByCase(site, value, spell), "CHAR"),
    column: byCodePoint,
    constant: (cell, write) => spell(memberOfCell(site, cell), write),
    fits: site.kind.members?.some((member) => typeof member === "string")
      ? MYSQL_TEXTS
      : /./,
  };
}

/** A `DECIMAL` has 65 digits, of which up to 30 follow the point. */
function decimalScale(cell: string): number | undefined {
  const scale = cell.split(".")[1]?.length ?? 0;
  const fits = scale <= 30 && cell.replace(/^-?0?|\./g, "").length <= 65;
  return fits && DECIMAL_CELL.test(cell) ? scale : undefined;
}

function mysqlNumeral(cell: string, write: SqlWriter): Sql {
  if (isSafeCell(cell)) return write(Number(cell));
  const scale = decimalScale(cell);
  const type = scale === undefined ? "DOUBLE" : `DECIMAL(65, ${scale})`;
  return sql`CAST(${write(cell)} AS ${isInt64Cell(cell) ? "SIGNED" : type})`;
}

function mysqlNumber({ columnType, kind }: SqlSite): SqlForm {
  return {
    // The sum widens a FLOAT, and JSON keeps every digit of a DOUBLE. A column of text would be compared as numbers and sorted as text.
    select: (value) =>
      sql`IF(CHARSET(${value}) = 'binary', CAST(CAST(${value} + 0 AS JSON) AS CHAR), IF(${value} IS NULL, NULL, 'text'))`,
    parse(selected) {
      const text = String(selected);
      return /\de/.test(text) ? cellOfNumber(Number(text)) : text;
    },
    adapt: (cell) =>
      /^float\b/.test(columnType)
        ? cellOfNumber(Math.fround(Number(cell)))
        : cell,
    holds: (cell) =>
      kind.type === "bigint"
        ? decimalScale(cell) !== undefined
        : isNumberCell(cell) && Number.isFinite(Number(cell)),
    constant: mysqlNumeral,
    fits: /^float\b/.test(columnType) ? /^float/ : /^(\w*int|decimal|double)/,
    advice: "A FLOAT needs its `type` in `columns`.",
  };
}

/** Its times have no zone. They are counted as if they were in UTC. */
function mysqlTime({ columnType, alone, byColumn, kind }: SqlSite): SqlForm {
  const whole = /^(date|datetime|timestamp)\b(?! ?\([4-6])/;
  const bare = byColumn || (alone && whole.test(columnType));
  const key = (value: Sql): Sql =>
    bare
      ? value
      : sql`(${value} - INTERVAL (MICROSECOND(${value}) % 1000) MICROSECOND)`;
  const constant: SqlForm["constant"] = (cell, write) =>
    sql`CAST(${write(timeOfCell(cell)[0].replace("T", " "))} AS DATETIME(6))`;
  return {
    keys: (value) => [key(value)],
    select: (value) =>
      sql`IF(${value} IS NULL, NULL, IFNULL(CAST(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', ${key(value)}) * 0.001 AS CHAR), 'no date'))`,
    ...(kind.type === "instant" && { adapt: cellOfInstant }),
    zoneless: true,
    holds: (cell) =>
      isTimeCell(cell, EARLIEST_DATETIME, LATEST_DATETIME) &&
      timeOfCell(cell)[0].indexOf("-") === 4,
    constant,
    bounds: (cell, write) => [constant(cell, write)],
    fits: bare && !byColumn ? whole : /^(date|timestamp)/,
  };
}

export const MYSQL_FORMS: SqlDialect["forms"] = {
  string: mysqlText,
  number: mysqlNumber,
  bigint: mysqlNumber,
  decimal: mysqlNumber,
  boolean: () => ({
    select: (value) => sql`CAST(${value} + 0 AS CHAR)`,
    ...BOOLEAN_FORM,
    fits: /^(\w*int|bit)/,
  }),
  date: mysqlTime,
  instant: mysqlTime,
  bytes: (site) => ({
    ...bytesForm(site),
    select: (value) => sql`HEX(${value})`,
    fits: /^\w*(binary|blob)/,
  }),
  enum: mysqlEnum,
};
