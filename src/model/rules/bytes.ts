import type { Term } from "../../ir/types.js";
import type { Problems } from "../../schema/problems.js";
import { flatten, nestedTerms } from "../reach.js";
import { levelsOf } from "../resolve-collation.js";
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
    const culprit = [term, ...nestedTerms(term.type)].find(obstacle);
    if (culprit === undefined) continue;
    const inherited = !ordering.ownTerms.includes(term);
    problems.report(
      bytes.place,
      `no byte key can be made for ${termName(term)}: ${obstacle(culprit)}`,
      inherited
        ? 'the term comes from the key, as tie-break: set "ties: keep", or remove "bytes"'
        : 'change that term, or remove "bytes"',
      { place: culprit.place, message: "the term is here" },
    );
  }
}

function obstacle({ collation, type }: Term): string | undefined {
  if (levelsOf(collation).some(({ kind }) => kind === "locale")) {
    return "a locale collation has no sort key, and changes with the host's ICU version";
  }
  return flatten(type).some(({ kind }) => kind === "identity")
    ? "the order of identity holds only within one process"
    : undefined;
}
