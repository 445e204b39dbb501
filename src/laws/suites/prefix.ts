import { pick, type Choose } from "../choices.js";
import type { Oracle } from "../shapes/oracle.js";
import type { Row } from "../shapes/shape.js";
import type { Slot } from "../shapes/slot.js";

/** Some leading fields of a row, and the test for rows that share them. */
export function prefixOf(
  { terms }: Oracle,
  row: Row,
  choose: Choose,
): { fields: Row; matches: (other: Row) => boolean } {
  const namesIn = (slots: readonly Slot[]): (string | undefined)[] =>
    slots.flatMap(({ reads }) => reads).map(({ names }) => names[0]);
  // With no name, a term reads the whole value.
  const overlap = (x: Slot, y: Slot): boolean =>
    namesIn([x]).some((a) =>
      namesIn([y]).some((b) => a === b || a === undefined || b === undefined),
    );
  // A field is given whole, so a prefix cannot end among the terms that read it.
  const cuts = terms
    .map((_, i) => terms.slice(0, i + 1))
    .filter((leading) =>
      terms
        .slice(leading.length)
        .every((later, i) =>
          leading.every(
            (x) => !overlap(x, later) || (i > 0 && x.name === later.name),
          ),
        ),
    );
  const leading = cuts.length > 0 ? pick(cuts, choose) : [];
  const names = namesIn(leading).filter((name) => name !== undefined);
  return {
    fields:
      names.length < namesIn(leading).length
        ? row
        : Object.fromEntries(names.map((name) => [name, row[name]])),
    matches: (other) => leading.every((slot) => slot.compare(row, other) === 0),
  };
}
