/** Holds terms that are chosen at run time to the fields and collations that a type has. */
import { parseTerms, show, type OrderTerms, type Unchecked } from "./terms.js";

export interface Offered<F, C> {
  readonly type: string;
  readonly fields: readonly F[];
  readonly collations: readonly (readonly [string, C])[];
}

export type Checked<F, C> = [F, "asc" | "desc", "first" | "last", C | null];

/** Each term's field, direction, place for nulls and collation. A bad one throws. */
export function checkTerms<F extends { name: string; isText?: boolean }, C>(
  terms: OrderTerms<string>,
  { type, fields, collations }: Offered<F, C>,
): Checked<F, C>[] {
  const names = fields.map(({ name }) => name);
  const fail: (problem: string) => never = (problem) => {
    throw new TypeError(
      `Cannot order ${type}: ${problem}. The fields are ${names.join(", ")}.`,
    );
  };
  const given: unknown[] = Array.isArray(terms) ? terms : [terms];
  const parsed = given.flatMap((term): Unchecked | Unchecked[] => {
    if (typeof term === "string") return parseTerms(term, names, fail);
    return typeof term === "object" && term !== null
      ? term
      : fail(`${show(term)} is not a term`);
  });

  // A repeated term can break no tie. Dropping it bounds what a long text can cost.
  const distinct = new Map<string, Checked<F, C>>();
  for (const term of parsed) {
    const { field: name, direction = "asc", nulls = "last", collation } = term;
    const field = fields.find((each) => each.name === name);
    if (field === undefined) fail(`${show(name)} is not a field`);
    for (const key of Object.keys(term))
      if (!/^(field|direction|nulls|collation)$/.test(key))
        fail(`a term has no property ${show(key)}`);
    if (direction !== "asc" && direction !== "desc")
      fail(`the direction is asc or desc, not ${show(direction)}`);
    if (nulls !== "first" && nulls !== "last")
      fail(`nulls go first or last, not ${show(nulls)}`);

    let chosen: readonly [string, C] | undefined;
    if (collation !== undefined) {
      if (!field.isText) fail(`${field.name} takes no collation`);
      const lower = typeof collation === "string" && collation.toLowerCase();
      chosen =
        collations.find(([known]) => known === collation) ??
        collations.find(([known]) => known.toLowerCase() === lower);
      const known = collations.map(([each]) => each).join(", ");
      if (chosen === undefined)
        fail(`the collation is one of ${known}, not ${show(collation)}`);
    }
    const id = JSON.stringify([field.name, chosen?.[0]]);
    if (!distinct.has(id))
      distinct.set(id, [field, direction, nulls, chosen?.[1] ?? null]);
  }
  return [...distinct.values()];
}
