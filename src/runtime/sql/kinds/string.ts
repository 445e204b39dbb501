/** Strings in SQL. They are first made to compare by their bytes, whatever collation the column has. */
import { checkString } from "../../check.js";
import { bytesOfCell, cellOfHex, cellOfText, textOfCell } from "../cell.js";
import type { SqlCollation, SqlForm, SqlKind, SqlSite } from "../form.js";
import { sql, type Sql } from "../fragment.js";
import { postgresString } from "../postgres.js";
import { byStorageClass } from "../sqlite.js";

const UUID_CELL = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** In code units: a character beyond U+FFFF counts twice. */
export function postgresTextLength(text: Sql): Sql {
  const astral = postgresString("[\u{10000}-\u{10ffff}]");
  return sql`length(regexp_replace(${text}, ${astral}, '..', 'g'))`;
}

/** The same. `length` would stop at a NUL, so this finds a byte that is put at the end. */
export function sqliteTextLength(text: Sql): Sql {
  const doubled = ["F0", "F1", "F2", "F3", "F4"].reduce(
    (inner, lead) => sql`replace(${inner}, x'${lead}', '..')`,
    text,
  );
  return sql`(instr(${doubled} || x'FF', CAST(x'FF' AS TEXT)) - 1)`;
}

function postgresText(collation: SqlCollation, site: SqlSite): SqlForm {
  const bare = site.alone && collation.native?.test(site.columnType) === true;
  const uuid = bare && site.columnType === "uuid";
  const bytewise = (text: Sql): Sql => [...text, ' COLLATE "C"'];
  return {
    // The cast changes nothing in a text column, and lets it be a citext or a uuid too.
    column: (name) => (bare ? name : bytewise(sql`${name}::text`)),
    keys: (text) => (bare ? [text] : collation.postgres(text, site)),
    length: postgresTextLength,
    select: (text) => sql`encode(convert_to(${text}::text, 'UTF8'), 'hex')`,
    parse: cellOfHex,
    holds: (cell) =>
      uuid ? UUID_CELL.test(cell) : textOfCell(cell) !== undefined,
    constant(cell, write) {
      const text = write(textOfCell(cell) ?? "");
      if (uuid) return sql`${text}::uuid`;
      return bare ? text : bytewise(text);
    },
  };
}

export function sqlString(collation: SqlCollation): SqlKind {
  return {
    expected: "text",
    check: checkString,
    cellOf: cellOfText,
    postgres: (site) => postgresText(collation, site),
    sqlite: (site) => ({
      column: (name) => sql`${name} COLLATE BINARY`,
      keys: (text) => collation.sqlite(text, site),
      isText: true,
      length: sqliteTextLength,
      select: (text) => byStorageClass(text, { text: sql`hex(${text})` }),
      parse: cellOfHex,
      holds: () => true,
      constant(cell, write) {
        const text = textOfCell(cell);
        // Drivers cut text at a NUL, drop a byte order mark and mend bad UTF-8, but leave a blob alone.
        return text === undefined || text.startsWith("\ufeff")
          ? sql`(${write(bytesOfCell(cell))} || '')`
          : write(text);
      },
    }),
  };
}
