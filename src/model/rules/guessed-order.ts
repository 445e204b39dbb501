/** Enums and unions from the user's code, whose order it does not state. */
import { literal } from "../../code/escape.js";
import type { RecordDecl } from "../../ir/types.js";
import { listedOrders } from "../../kinds/facts.js";
import { everyOrdering, plainTerm } from "../../ir/terms.js";
import { quote, type Diagnostic } from "../../schema/diagnostics.js";
import { valueText } from "../../values/index.js";

/** Warnings, which do not stop the run. */
export function* guessedOrders(
  records: readonly RecordDecl[],
): Generator<Diagnostic> {
  for (const record of records) {
    const orderings = everyOrdering(record);
    const offered = orderings.some(({ emit }) => emit.includes("orderBy"))
      ? record.fields.map((field) => plainTerm([field], record.place))
      : [];
    const terms = [...orderings.flatMap(({ terms }) => terms), ...offered];
    for (const { term, decl, members } of listedOrders(terms)) {
      if (!decl.isGuessed) continue;
      yield {
        place: terms.includes(term) ? term.place : record.place,
        message: `no declared order was found for the values of ${quote(valueText(term.value))}, so they ascend as ${members.map(literal).join(", ")}`,
        hint: 'to choose the order, or to keep this one, declare it in the schema and give the field that type under "fields"',
        related: { place: decl.place, message: "its type comes from here" },
      };
    }
  }
}
