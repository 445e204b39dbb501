import { unorderedPart, whyProcessLocal } from "../../kinds/facts.js";
import { reachedTerms } from "../../kinds/index.js";
import { inSql } from "../../kinds/sql.js";
import type { Problems } from "../../schema/problems.js";
import type { WrittenOrdering } from "../resolve-orderings.js";
import { termName } from "./terms.js";

/** A database must give rows in exactly the order of `compare`. */
export function sqlNeedsExactForm(
  { ordering, syntax }: WrittenOrdering,
  problems: Problems,
): void {
  const sql = syntax.emit?.items.find(({ value }) => value === "sql");
  // The other rules report these.
  if (sql === undefined || ordering.params) return;
  for (const term of ordering.terms.filter((each) => !unorderedPart(each))) {
    const found = inSql(term);
    if (!("why" in found)) continue;
    const origin = ordering.ownTerms.includes(term)
      ? ""
      : "the term comes from the key, as tie-break: ";
    problems.report(
      sql.place,
      `${termName(term)} has no exact form in SQL: ${found.why}`,
      origin +
        (reachedTerms([term]).some(whyProcessLocal)
          ? 'a byte key cannot store this order either: change the term, or remove "sql"'
          : 'store a byte key (emit "bytes") in a column and order by that, or change the term'),
      { place: found.culprit.place, message: "the term is here" },
    );
  }
}
