/** Limits on how much a schema declares. They are checked before anything that grows faster than the text. */
import { LIMITS, pastLimit } from "../../schema/limits.js";
import type { Place } from "../../schema/place.js";
import type { Problems } from "../../schema/problems.js";
import { sortableTerms } from "../../schema/sortable.js";
import type { Unit } from "../unit.js";

const SPLIT = 'split it into files joined by "imports"';
const FEWER = 'order by fewer fields, or by a digest of them with "via"';

/** Whether the file is within them all. Its records must have their fields. */
export function sizesAreWithinLimits(
  { module, records, unions }: Unit,
  problems: Problems,
): boolean {
  let within = true;
  const check = (
    place: Place,
    owner: string,
    count: number,
    what: string,
    limit: number,
    hint: string,
  ): void => {
    if (count <= limit) return;
    within = false;
    problems.report(place, pastLimit(owner, count, what, limit), hint);
  };

  for (const { place, name, values } of module.enums) {
    check(
      place,
      name,
      values.length,
      "values",
      LIMITS.enumValues,
      "use a string or a number in its place",
    );
  }
  for (const { decl, syntax } of unions) {
    const count = syntax.variants.entries.length;
    check(
      decl.place,
      decl.name,
      count,
      "variants",
      LIMITS.variants,
      "let variants of one shape share a record with an enum field",
    );
  }
  let declarations =
    module.enums.length +
    module.collations.length +
    unions.length +
    records.length;
  let parts = 0;
  for (const { decl, syntax } of records) {
    const { place, name, fields } = decl;
    const key = syntax.key?.items.length ?? fields.length;
    const orderings = [
      ...(syntax.orderings?.entries ?? []),
      ...sortableTerms(syntax),
    ];
    check(
      place,
      name,
      fields.length,
      "fields",
      LIMITS.fields,
      "keep the payload in one field of the type unknown",
    );
    check(
      syntax.key?.place ?? place,
      `the key of ${name}`,
      key,
      "terms",
      LIMITS.terms,
      syntax.key ? FEWER : 'with no "key", every field is in the key: add one',
    );
    check(
      place,
      name,
      orderings.length,
      "orderings",
      LIMITS.orderings,
      "choose terms at run time, with emit: [orderBy]",
    );
    declarations += orderings.length;
    parts += fields.length + key;
    for (const { value } of orderings) {
      const by = value?.kind === "object" ? value.by : value;
      if (by === undefined) continue;
      check(
        by.place,
        "the ordering",
        by.items.length,
        "terms",
        LIMITS.terms,
        FEWER,
      );
      parts += by.items.length + key;
    }
  }
  const start = { file: module.file, line: 1, column: 1 };
  check(
    start,
    "the file",
    declarations,
    "declarations and orderings",
    LIMITS.declarations,
    SPLIT,
  );
  // Anything too large by itself is the better thing to point at.
  if (within)
    check(
      start,
      "the file",
      parts,
      "fields and terms, with tie-breaks",
      LIMITS.parts,
      SPLIT,
    );
  return within;
}
