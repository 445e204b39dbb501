import { writeNatural } from "../../bytes/natural.js";
import { bySqliteFunction, type SqlCollation } from "../form.js";
import { sql, type Sql } from "../fragment.js";
import { postgresString } from "../postgres.js";

export const sqlNatural: SqlCollation = {
  // A run becomes a 9 for each significant digit, a mark below every digit, and those digits.
  postgres(text) {
    const steps = [
      ["\x01", "\x01\x03"],
      ["0*([0-9]+)", "\\1\x01\x02\\1"],
      ["[0-8](?=[0-9]*\x01\x02)", "9"],
    ];
    const byValue = steps.reduce<Sql>(
      (inner, step) =>
        sql`regexp_replace(${inner}, ${step.map(postgresString).join(", ")}, 'g')`,
      text,
    );
    return [byValue, text];
  },
  sqlite: /* @__PURE__ */ bySqliteFunction("keygen_natural_v1", writeNatural),
};
