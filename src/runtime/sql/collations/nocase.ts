import { writeNocase } from "../../bytes/nocase.js";
import { foldingOf } from "../../text/folding.js";
import type { SqlCollation } from "../form.js";
import { byFunction, returnMapped } from "./functions.js";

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

/** The folding is ours, since a database's own follows its version of Unicode. */
export const sqlNocase: SqlCollation = /* @__PURE__ */ byFunction({
  label: "nocase",
  name: "keygen_nocase_v1",
  write: writeNocase,
  body: foldingBody,
  merges: true,
});
