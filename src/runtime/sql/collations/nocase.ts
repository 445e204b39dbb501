import { writeNocase } from "../../bytes/nocase.js";
import { foldingOf } from "../../text/folding.js";
import type { SqlCollation } from "../form.js";
import {
  byFunction,
  hostFunction,
  plpgsqlFunction,
  returnMapped,
} from "./functions.js";

/** No character beyond the first two planes has case. */
function foldingBody(): string {
  const table: Record<string, string> = {};
  for (let point = 0; point < 0x20000; point++) {
    const folded = foldingOf(point);
    if (folded)
      table[String.fromCodePoint(point)] = String.fromCodePoint(...folded);
  }
  return (
    'IF octet_length(t) = length(t) THEN RETURN lower(t COLLATE "C"); END IF; ' +
    returnMapped(table)
  );
}

export const foldInPlpgsql: SqlCollation["keys"] =
  /* @__PURE__ */ plpgsqlFunction("keygen_nocase_v1", foldingBody);

/** The folding is ours, since a database's own follows its version of Unicode. */
export const sqlNocase: SqlCollation = /* @__PURE__ */ byFunction(
  "nocase",
  {
    plpgsql: foldInPlpgsql,
    host: /* @__PURE__ */ hostFunction("keygen_nocase_v1", writeNocase),
  },
  true,
);
