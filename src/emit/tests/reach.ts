/** What an order depends on, however deep in nested types. */
import type { Term, Type } from "../../ir/types.js";
import { flatten, nestedTerms, recordsOf } from "../../model/reach.js";
import { levelsOf } from "../../model/resolve-collation.js";

/** These types, and every type that comparing them can go on to compare. */
function compared(types: readonly Type[]): Type[] {
  const nested = types.flatMap(nestedTerms).map((term) => term.type);
  return [...types, ...nested].flatMap(flatten);
}

export function comparedKinds(types: readonly Type[]): Set<Type["kind"]> {
  return new Set(compared(types).map((type) => type.kind));
}

/** Whether comparing these types can lead to a record whose key holds that record again. */
export function isRecursive(types: readonly Type[]): boolean {
  return compared(types)
    .flatMap(recordsOf)
    .some((record) =>
      compared(record.key.terms.map((term) => term.type))
        .flatMap(recordsOf)
        .includes(record),
    );
}

function usesLocale({ collation }: Term): boolean {
  return levelsOf(collation).some(({ kind }) => kind === "locale");
}

/** Whether the hash must tell values apart. It cannot follow a locale. */
export function isHashed(term: Term): boolean {
  return !usesLocale(term) && isHashedType(term.type);
}

export function isHashedType(type: Type): boolean {
  return !nestedTerms(type).some(usesLocale);
}
