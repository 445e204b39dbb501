/** Builds a comparator from terms that are chosen at run time. */
import type { Compare } from "../compare.js";
import { missingFirst, missingLast } from "../missing.js";
import { parseTerms, show, type OrderTerms, type Unchecked } from "./terms.js";

export interface OrderField<R> {
  readonly name: string;
  readonly read: (record: R) => unknown;
  readonly compare: Compare<never>;
  /** Whether a term may replace `compare` with a collation. */
  readonly isText: boolean;
}

export function orderField<R, V>(
  name: string,
  read: (record: R) => V | null | undefined,
  compare: Compare<V>,
  isText = false,
): OrderField<R> {
  return { name, read, compare, isText };
}

export interface Orderable<R> {
  readonly type: string;
  readonly fields: readonly OrderField<R>[];
  readonly collations: readonly (readonly [string, Compare<string>])[];
}

export function orderBy<R>(
  terms: OrderTerms<string>,
  orderable: Orderable<R>,
  tieBreak: Compare<R>,
): Compare<R> {
  const names = orderable.fields.map(({ name }) => name);
  const fail = (problem: string): never => {
    throw new TypeError(
      `Cannot order ${orderable.type}: ${problem}. The fields are ${names.join(", ")}.`,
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
  const steps = new Map<string, Compare<R>>();
  for (const term of parsed) {
    const [id, step] = resolve(term, orderable, fail);
    if (!steps.has(id)) steps.set(id, step);
  }
  return [...steps.values()].reduceRight<Compare<R>>(
    (next, step) => (a, b) => step(a, b) || next(a, b),
    tieBreak,
  );
}

function resolve<R>(
  term: Unchecked,
  { fields, collations }: Orderable<R>,
  fail: (problem: string) => never,
): [id: string, step: Compare<R>] {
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

  let chosen: readonly [string, Compare<never>] | undefined = [
    "",
    field.compare,
  ];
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

  const { read } = field;
  const compare = chosen[1] as Compare<unknown>;
  const missing = nulls === "first" ? missingFirst : missingLast;
  const step: Compare<R> = (a, b) => {
    const x = read(a);
    const y = read(b);
    if (x == null || y == null) return missing(x, y);
    return direction === "asc" ? compare(x, y) : compare(y, x);
  };
  return [JSON.stringify([field.name, chosen[0]]), step];
}
