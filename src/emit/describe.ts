/** An order in words, for doc comments. */
import { constant } from "../code/constant.js";
import { literal } from "../code/escape.js";
import { textRule } from "../collations/index.js";
import type { Ordering, Term } from "../ir/types.js";
import { listedOrders } from "../kinds/facts.js";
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
  return ["Orders by:", ...lines, ...ties, ...describeEnums(terms)].join("\n");
}

/** Longer enums are left to their declaration in the module, where they have one. */
const LONGEST_SHOWN = 40;

/** A paragraph that shows the order of each enum, and of each union that the module does not declare. */
export function describeEnums(terms: readonly Term[]): string[] {
  const lines = listedOrders(terms).flatMap(({ term, decl, members }) => {
    if (decl.module && members.length > LONGEST_SHOWN) return [];
    const name = decl.module ? decl.name : valueText(term.value);
    const line = `\`${name}\` ascends as ${members.map(literal).join(", ")}.`;
    return line.match(/\S.{0,74}(?:,(?= )|$)|\S.*?(?:,(?= )|$)/g) ?? [];
  });
  return lines.length > 0 ? ["", ...lines] : [];
}
