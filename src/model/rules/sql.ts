import { underlying } from "../../ir/members.js";
import { hasGap } from "../../ir/optional.js";
import { isWholeValue } from "../../ir/terms.js";
import type { Ordering, Term } from "../../ir/types.js";
import { unorderedPart, whyProcessLocal } from "../../kinds/facts.js";
import { reachedTerms } from "../../kinds/index.js";
import { columnTerms, inSql, offeredTerms } from "../../kinds/sql.js";
import { ORMS, type Orm } from "../../schema/vocabulary.js";
import { orderedType, storedPath } from "../../values/index.js";
import { termName } from "./terms.js";

/** Objects to an entry of `emit`, perhaps on account of one term. */
export type Refuse = (message: string, hint: string, term?: Term) => void;

/** What begins a hint about a term that the ordering does not list itself. */
function originOf(term: Term, { ownTerms, record }: Ordering): string {
  if (ownTerms.includes(term)) return "";
  const sort = record.sortable.find((each) => each.ownTerms.includes(term));
  return sort
    ? `the term comes from the sortable name "${sort.label}": `
    : "the term comes from the key, as tie-break: ";
}

/** A database must give rows in exactly the order of `compare`. */
export function sqlNeedsExactForm(
  ordering: Ordering,
  entry: string,
  refuse: Refuse,
): void {
  for (const term of offeredTerms(ordering)) {
    const found = unorderedPart(term) ? [] : inSql(term);
    if (!("why" in found)) continue;
    refuse(
      `${termName(term)} has no exact form in SQL: ${found.why}`,
      originOf(term, ordering) +
        (reachedTerms([term]).some(whyProcessLocal)
          ? `a byte key cannot store this order either: change the term, or remove "${entry}"`
          : 'store a byte key (emit "bytes") in a column and order by that, or change the term'),
      found.culprit,
    );
  }
}

/** Why Prisma's `orderBy` and `where` cannot say a term of one column. */
function beyondPrisma(term: Term): string | undefined {
  const path = storedPath(term.value);
  if (!path) return "it orders by no expression";
  if (term.pin) return "it pins no values";
  if (isWholeValue(path)) return "its rows have named fields";
  if (underlying(orderedType(term)).kind === "bytes")
    return "it does not compare bytes";
  return hasGap(path.slice(0, -1))
    ? "it cannot place the rows that lack a relation"
    : undefined;
}

/** The ORM that a schema's pages are generated for. Nothing, if this run does not generate it. */
export type OrmFor = (file: string) => Orm | "none" | undefined;

export function pageSuitsOrm(
  ordering: Ordering,
  orm: ReturnType<OrmFor>,
  refuse: Refuse,
): void {
  if (orm === "none") {
    refuse(
      '"page" needs to know the ORM',
      `set "orm" in keygen.config.json to one of ${ORMS.join(", ")}; without an ORM, emit "sql"`,
    );
  }
  if (ordering.keepsTies) {
    refuse(
      '"page" needs an ordering without ties, or a page could leave a row out',
      'remove "ties: keep"',
    );
  }
  for (const term of orm === "prisma" ? offeredTerms(ordering) : []) {
    const why = columnTerms(term).map(beyondPrisma).find(Boolean);
    if (why === undefined) continue;
    refuse(
      `Prisma cannot page by ${termName(term)}: ${why}`,
      `${originOf(term, ordering)}store the value in a column and order by that, or emit "sql" and use $queryRaw`,
      term,
    );
  }
}
