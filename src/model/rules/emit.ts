/** What the entries of `emit`, and `unique`, need of their ordering. */
import type { Ordering } from "../../ir/types.js";
import { whyProcessLocal } from "../../kinds/facts.js";
import { reachedTerms } from "../../kinds/index.js";
import { quote } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import type { WrittenOrdering } from "../resolve-orderings.js";
import {
  pageSuitsOrm,
  sqlNeedsExactForm,
  type OrmFor,
  type Refuse,
} from "./sql.js";
import { termName } from "./terms.js";

export function emitSuitsOrdering(
  { ordering, syntax: { emit, unique } }: WrittenOrdering,
  ormFor: OrmFor | undefined,
  problems: Problems,
): void {
  const entries = emit?.items ?? [];
  const asked = unique?.value
    ? [...entries, { ...unique, text: "unique" }]
    : entries;
  const sql = entries.find(({ value }) => value === "sql" || value === "page");
  for (const { value, text, place } of asked) {
    const refuse: Refuse = (message, hint, term) =>
      problems.report(
        place,
        message,
        hint,
        term && { place: term.place, message: "the term is here" },
      );
    if (value === "table" && ordering.label !== undefined) {
      refuse(
        "a table belongs to a type, not to one of its orderings",
        'move "table" to the type\'s "emit": it has an index for every ordering',
      );
    }
    // Containers, tables and stored keys need an order that stays as it is.
    if (ordering.params && value !== "sort") {
      refuse(
        `${quote(text)} needs a fixed order, and this one changes with its params`,
        "remove it: such an ordering gives compare, equals, hash and sort",
      );
      continue;
    }
    if (value === "bytes") bytesNeedLastingOrder(ordering, refuse);
    if (value === sql?.value) sqlNeedsExactForm(ordering, value, refuse);
    if (value === "page") pageSuitsOrm(ordering, ormFor?.(place.file), refuse);
  }
}

/** Stored bytes outlive the process, and two orders do not. */
function bytesNeedLastingOrder(ordering: Ordering, refuse: Refuse): void {
  for (const term of ordering.terms) {
    const culprit = reachedTerms([term]).find(whyProcessLocal);
    if (culprit === undefined) continue;
    refuse(
      `no byte key can be made for ${termName(term)}: ${whyProcessLocal(culprit)}`,
      ordering.ownTerms.includes(term)
        ? 'change that term, or remove "bytes"'
        : 'the term comes from the key, as tie-break: set "ties: keep", or remove "bytes"',
      culprit,
    );
  }
}
