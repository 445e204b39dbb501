import { writeNatural } from "../../bytes/natural.js";
import {
  byPostgresFunction,
  bySqliteFunction,
  type SqlCollation,
} from "../form.js";

/**
 * A run becomes the count of its significant digits, and those digits. `regexp_replace` alone
 * could do it, but in time that grows with the square of a run, which a cursor can supply.
 */
function naturalBody(): string {
  return [
    "IF t !~ '[0-9]' THEN RETURN t; END IF;",
    "RETURN (SELECT string_agg(coalesce(m[2], CASE WHEN length(d) < 9 THEN length(d)::text",
    "ELSE '9' || lpad(length(d)::text, 10, '0') END || d), '' ORDER BY n)",
    "FROM regexp_matches(t, '([0-9]+)|([^0-9]+)', 'g') WITH ORDINALITY AS s (m, n), ltrim(m[1], '0') AS d);",
  ].join(" ");
}

const byRunsInPostgres = /* @__PURE__ */ byPostgresFunction(
  "keygen_natural_v1",
  naturalBody,
);

export const sqlNatural: SqlCollation = {
  postgres: (text, context) => [...byRunsInPostgres(text, context), text],
  sqlite: /* @__PURE__ */ bySqliteFunction("keygen_natural_v1", writeNatural),
};
