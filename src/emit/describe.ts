/** An order in words, for doc comments. */
import { textRule } from "../collations/index.js";
import type { Ordering, Term } from "../ir/types.js";
import { pathText } from "../kinds/record/term.js";

function describeTerm(term: Term): string {
  return [
    `\`${pathText(term)}\`${term.via ? ` through \`${term.via.name}\`` : ""}`,
    term.direction === "asc" ? "ascending" : "descending",
    textRule(term).words,
    term.optional ? `missing ${term.nulls}` : "",
  ]
    .filter(Boolean)
    .join(", ");
}

export function describeOrdering({
  terms,
  ownTerms,
  keepsTies,
  record,
}: Ordering): string {
  if (terms.length === 0) return "With no fields, all values are equal.";
  const lines = terms.map(
    (term, i) =>
      `${i + 1}. ${describeTerm(term)}${i < ownTerms.length ? "" : " (tie-break)"}`,
  );
  const ties = keepsTies
    ? [`Distinct \`${record.name}\` records may tie.`]
    : [];
  return ["Orders by:", ...lines, ...ties].join("\n");
}
