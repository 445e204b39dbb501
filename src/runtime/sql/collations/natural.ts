import { writeNaturalNocase } from "../../bytes/natural-nocase.js";
import { writeNatural } from "../../bytes/natural.js";
import type { SqlCollation } from "../form.js";
import { byFunction, hostFunction, plpgsqlFunction } from "./functions.js";
import { foldInPlpgsql } from "./nocase.js";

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

const byRuns = /* @__PURE__ */ plpgsqlFunction(
  "keygen_natural_v1",
  naturalBody,
);

const naturalInPlpgsql: SqlCollation["keys"] = (text, site) => [
  ...byRuns(text, site),
  text,
];

export const sqlNatural: SqlCollation = /* @__PURE__ */ byFunction(
  "natural",
  {
    plpgsql: naturalInPlpgsql,
    host: /* @__PURE__ */ hostFunction("keygen_natural_v1", writeNatural),
  },
  false,
);

export const sqlNaturalNocase: SqlCollation = /* @__PURE__ */ byFunction(
  "naturalNocase",
  {
    plpgsql: (text, site) =>
      foldInPlpgsql(text, site).flatMap((folded) =>
        naturalInPlpgsql(folded, site),
      ),
    host: /* @__PURE__ */ hostFunction(
      "keygen_natural_nocase_v1",
      writeNaturalNocase,
    ),
  },
  true,
);
