import { writeNaturalNocase } from "../../bytes/natural-nocase.js";
import { writeNatural } from "../../bytes/natural.js";
import type { SqlCollation } from "../form.js";
import { byFunction } from "./functions.js";
import { sqlNocase } from "./nocase.js";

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

export const sqlNatural: SqlCollation = /* @__PURE__ */ byFunction({
  label: "natural",
  name: "keygen_natural_v1",
  write: writeNatural,
  body: naturalBody,
  keys: (text, _, runs) => [runs, text],
});

export const sqlNaturalNocase: SqlCollation = /* @__PURE__ */ byFunction({
  label: "naturalNocase",
  name: "keygen_natural_nocase_v1",
  write: writeNaturalNocase,
  keys: (text, site) =>
    sqlNocase
      .keys(text, site)
      .flatMap((folded) => sqlNatural.keys(folded, site)),
  merges: true,
});
