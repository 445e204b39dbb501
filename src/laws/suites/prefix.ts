import { pick, type Choose } from "../choices.js";
import type { Oracle } from "../shapes/oracle.js";
import type { Row } from "../shapes/slot.js";

/** Some leading fields of a row, and the test for rows that share them. */
export function prefixOf(
  { terms }: Oracle,
  row: Row,
  choose: Choose,
): { fields: Row; matches: (other: Row) => boolean } {
  // A field is given whole, so a prefix cannot end among the terms that read it.
  const cuts = terms
    .map((_, i) => terms.slice(0, i + 1))
    .filter((leading) =>
      terms
        .slice(leading.length)
        .every(({ name, path }, i) =>
          leading.every(
            (x) => x.path[0] !== path[0] || (i > 0 && x.name === name),
          ),
        ),
    );
  const leading = cuts.length > 0 ? pick(cuts, choose) : [];
  const names = leading.flatMap(({ path }) => path.slice(0, 1));
  return {
    fields: Object.fromEntries(names.map((name) => [name, row[name]])),
    matches: (other) => leading.every((slot) => slot.compare(row, other) === 0),
  };
}
