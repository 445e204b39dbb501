import { writeSemver } from "../../bytes/semver.js";
import type { SqlCollation } from "../form.js";
import { byFunction } from "./functions.js";

/** A number is 1, its length and its digits; a word is 2, itself and a space; a release ends in 3. */
function semverBody(): string {
  const numeral = "(0|[1-9][0-9]*)";
  const part = `(${numeral}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`;
  const build = "[0-9A-Za-z-]+";
  const valid = `^v{0,1}${numeral}([.]${numeral}){2}(-${part}([.]${part})*){0,1}([+]${build}([.]${build})*){0,1}$`;
  return [
    `IF t COLLATE "C" !~ '${valid}' THEN RETURN '~' || t; END IF;`,
    "t := ltrim(split_part(t, '+', 1), 'v');",
    "RETURN (SELECT string_agg(CASE WHEN p ~ '^[0-9]+$' THEN '1' || lpad(length(p)::text, 10, '0') || p ELSE '2' || p || ' ' END, '' ORDER BY n)",
    "FROM string_to_table(regexp_replace(t, '-', '.'), '.') WITH ORDINALITY AS s (p, n))",
    "|| CASE WHEN strpos(t, '-') = 0 THEN '3' ELSE '' END;",
  ].join(" ");
}

export const sqlSemver: SqlCollation = /* @__PURE__ */ byFunction({
  label: "semver",
  name: "keygen_semver_v1",
  write: writeSemver,
  body: semverBody,
  merges: true,
});
