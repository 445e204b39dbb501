/** Holds terms that are chosen at run time to the fields and collations that a type has. */
import { parseTerms, show, type OrderTerms, type Unchecked } from "./terms.js";

export interface NamedField {
  readonly name: string;
  /** Whether a term may give it a collation. */
  readonly isText?: boolean;
}

export interface OfferedTerms<F, C> {
  readonly type: string;
  readonly fields: readonly F[];
  readonly collations: readonly (readonly [string, C])[];
}

export interface CheckedTerm<F, C> {
  readonly field: F;
  readonly direction: "asc" | "desc";
  readonly nulls: "first" | "last";
  readonly collation: C | undefined;
}

/** Throws a `TypeError` that lists the fields, if a term is bad. */
export function checkTerms<F extends NamedField, C>(
  terms: OrderTerms<string>,
  offered: OfferedTerms<F, C>,
): CheckedTerm<F, C>[] {
  const names = offered.fields.map(({ name }) => name);
  const fail = (problem: string): never => {
    throw new TypeError(
      `Cannot order ${offered.type}: ${problem}. The fields are ${names.join(", ")}.`,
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
  const distinct = new Map<string, CheckedTerm<F, C>>();
  for (const term of parsed) {
    const [id, checked] = checkTerm(term, offered, fail);
    if (!distinct.has(id)) distinct.set(id, checked);
  }
  return [...distinct.values()];
}

function checkTerm<F extends NamedField, C>(
  term: Unchecked,
  { fields, collations }: OfferedTerms<F, C>,
  fail: (problem: string) => never,
): [id: string, checked: CheckedTerm<F, C>] {
  const {
    field: name,
    direction = "asc",
    nulls = "last",
    collation,
    ...rest
  } = term;
  const field = fields.find((each) => each.name === name);
  if (field === undefined) fail(`${show(name)} is not a field`);
  for (const extra of Object.keys(rest))
    fail(`a term has no property ${show(extra)}`);
  if (direction !== "asc" && direction !== "desc")
    fail(`the direction is asc or desc, not ${show(direction)}`);
  if (nulls !== "first" && nulls !== "last")
    fail(`nulls go first or last, not ${show(nulls)}`);

  let chosen: readonly [string, C] | undefined;
  if (collation !== undefined) {
    if (!field.isText) fail(`${field.name} takes no collation`);
    const folded = typeof collation === "string" ? collation.toLowerCase() : "";
    chosen =
      collations.find(([known]) => known === collation) ??
      collations.find(([known]) => known.toLowerCase() === folded);
    const known = collations.map(([each]) => each).join(", ");
    if (chosen === undefined)
      fail(`the collation is one of ${known}, not ${show(collation)}`);
  }
  return [
    JSON.stringify([field.name, chosen?.[0]]),
    { field, direction, nulls, collation: chosen?.[1] },
  ];
}
