/** Bytes in SQL: `bytea`, or a blob. */
import { checkBytes } from "../../check.js";
import { bytesOfCell, cellOfHex, hexOfBytes } from "../cell.js";
import type { SqlForm, SqlKind } from "../form.js";
import { sql, type Sql } from "../fragment.js";
import { byStorageClass } from "../sqlite.js";

export function sqlBytes(shorterFirst = false): SqlKind {
  const length = (value: Sql): Sql => sql`length(${value})`;
  const form = (select: SqlForm["select"]): SqlForm => ({
    keys: (value) => (shorterFirst ? [length(value), value] : [value]),
    length,
    select,
    parse: cellOfHex,
    holds: () => true,
    constant: (cell, write) => write(bytesOfCell(cell)),
  });
  return {
    expected: "bytes",
    check: checkBytes,
    cellOf: (value: Uint8Array) => cellOfHex(hexOfBytes(value)),
    postgres: () => form((value) => sql`encode(${value}, 'hex')`),
    sqlite: () =>
      form((value) => byStorageClass(value, { blob: sql`hex(${value})` })),
  };
}
