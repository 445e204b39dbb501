/** Limits on how much a schema declares. They are checked before anything that grows faster than the text. */
import { LIMITS, pastLimit } from "../../schema/limits.js";
import type { Place } from "../../schema/place.js";
import type { Problems } from "../../schema/problems.js";
import { furtherTerms } from "../../schema/sortable.js";
import type { Unit } from "../unit.js";

const SPLIT = 'split it into files joined by "imports"';

/** What each limit counts, and what to do about too many. */
const WORDS = {
  enumValues: ["values", "use a string or a number in its place"],
  variants: [
    "variants",
    "let variants of one shape share a record with an enum field",
  ],
  fields: ["fields", "keep the payload in one field of the type unknown"],
  terms: ["terms", 'order by fewer fields, or by a digest of them with "via"'],
  orderings: ["orderings", "choose terms at run time, with emit: [orderBy]"],
  declarations: ["declarations and orderings", SPLIT],
  parts: ["fields and terms, with tie-breaks", SPLIT],
} as const;

const NO_KEY = 'with no "key", every field is in the key: add one';

/** Whether the file is within them all. Its records must have their fields. */
export function sizesAreWithinLimits(
  { module, records, unions }: Unit,
  problems: Problems,
): boolean {
  let within = true;
  const check = (
    { name, place }: { name: string; place: Place },
    limit: keyof typeof WORDS,
    count: number,
    hint: string = WORDS[limit][1],
  ): void => {
    if (count <= LIMITS[limit]) return;
    within = false;
    const message = pastLimit(name, count, WORDS[limit][0], LIMITS[limit]);
    problems.report(place, message, hint);
  };

  const { enums, collations, file } = module;
  for (const decl of enums) check(decl, "enumValues", decl.values.length);
  for (const { decl, syntax } of unions)
    check(decl, "variants", syntax.variants.entries.length);
  let declarations = [...enums, ...collations, ...unions, ...records].length;
  let parts = 0;
  for (const { decl, syntax } of records) {
    const { place, items } = syntax.key ?? { ...decl, items: decl.fields };
    const key = { name: `the key of ${decl.name}`, place };
    const orderings = furtherTerms(syntax);
    check(decl, "fields", decl.fields.length);
    check(key, "terms", items.length, syntax.key ? undefined : NO_KEY);
    check(decl, "orderings", orderings.length);
    declarations += orderings.length;
    parts += decl.fields.length + items.length;
    for (const by of orderings) {
      const ordering = { name: "the ordering", place: by.place };
      check(ordering, "terms", by.items.length);
      parts += by.items.length + items.length;
    }
  }
  const whole = { name: "the file", place: { file, line: 1, column: 1 } };
  check(whole, "declarations", declarations);
  // Anything too large by itself is the better thing to point at.
  if (within) check(whole, "parts", parts);
  return within;
}
