/** An order in words, for doc comments. */
import { constant } from "../code/constant.js";
import { textRule } from "../collations/index.js";
import type { Ordering, Term } from "../ir/types.js";
import { formOf, mayBeMissing, valueText } from "../values/index.js";

export function describeTerm(term: Term): string {
  const { value } = term;
  return [
    `\`${valueText(value)}\` ${formOf(value).words(value)}`.trimEnd(),
    term.direction === "asc" ? "ascending" : "descending",
    term.pin
      ? `${term.pin.map(constant).join(", ")} ${term.direction === "asc" ? "first" : "last, reversed"}`
      : "",
    textRule(term).words,
    mayBeMissing(term) ? `missing ${term.nulls}` : "",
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
