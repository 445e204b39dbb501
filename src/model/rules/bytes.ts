import { whyProcessLocal } from "../../kinds/facts.js";
import { reachedTerms } from "../../kinds/index.js";
import type { Problems } from "../../schema/problems.js";
import type { WrittenOrdering } from "../resolve-orderings.js";
import { termName } from "./terms.js";

/** Stored bytes outlive the process, and two orders do not. */
export function bytesNeedLastingOrder(
  { ordering, syntax }: WrittenOrdering,
  problems: Problems,
): void {
  const bytes = syntax.emit?.items.find(({ value }) => value === "bytes");
  if (bytes === undefined) return;
  for (const term of ordering.terms) {
    const culprit = reachedTerms([term]).find(whyProcessLocal);
    if (culprit === undefined) continue;
    const inherited = !ordering.ownTerms.includes(term);
    problems.report(
      bytes.place,
      `no byte key can be made for ${termName(term)}: ${whyProcessLocal(culprit)}`,
      inherited
        ? 'the term comes from the key, as tie-break: set "ties: keep", or remove "bytes"'
        : 'change that term, or remove "bytes"',
      { place: culprit.place, message: "the term is here" },
    );
  }
}
