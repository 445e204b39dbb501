/** Terms in SQL that are chosen at run time. They may come from a URL. */
import { checkTerms, type Offered } from "../order-by/checked.js";
import { sortTerms } from "../order-by/sortable.js";
import type { OrderTerms } from "../order-by/terms.js";
import type { SqlCollation } from "./form.js";
import { sqlString } from "./kinds.js";
import { otherEnd } from "./ranges.js";
import type { SqlTerm } from "./term.js";

/** A page's query grows with the square of its terms. */
const MOST_CHOSEN_TERMS = 8;
const LONGEST_CHOSEN_TEXT = 1000;

export interface SqlChoice<R> {
  readonly name: string;
  /** Ascending. There are several for a record or a tuple. */
  readonly terms: readonly SqlTerm<R>[];
  readonly isText?: boolean;
}

export function chosenSqlTerms<R>(
  given: OrderTerms<string>,
  offered: Offered<SqlChoice<R>, SqlCollation>,
): SqlTerm<R>[] {
  const refuseLong = (limit: string): never => {
    throw new TypeError(`Cannot order ${offered.type}: the limit is ${limit}.`);
  };
  let length = 0;
  for (const each of Array.isArray(given) ? given : [given]) {
    length += typeof each === "string" ? each.length || 1 : 1;
    if (length > LONGEST_CHOSEN_TEXT)
      refuseLong(`${LONGEST_CHOSEN_TEXT} characters`);
  }
  const chosen = checkTerms(given, offered);
  if (chosen.length > MOST_CHOSEN_TERMS)
    refuseLong(`${MOST_CHOSEN_TERMS} terms`);

  return chosen.flatMap(([field, direction, nulls, collation]) =>
    field.terms.map((own): SqlTerm<R> => {
      const term = direction === "desc" ? reversedSqlTerm(own) : own;
      return {
        ...term,
        ...(collation && { kind: sqlString(collation), pin: undefined }),
        ...(term.nulls && !term.inner && { nulls }),
      };
    }),
  );
}

/** Missing values stay where they are, but inside a record or a tuple, which is reversed as a whole. */
function reversedSqlTerm<R>(term: SqlTerm<R>): SqlTerm<R> {
  const nulls = term.inner ? otherEnd(term.nulls) : term.nulls;
  return { ...term, desc: !term.desc, nulls };
}

/** The sorts that a type offers by name. */
export interface SqlSorts<R> {
  readonly names: readonly (readonly [string, readonly SqlTerm<R>[]])[];
  /** With the key's. Nothing, for an empty sort. A bad one throws a `SortError`. */
  readonly termsOf: (sort: unknown) => SqlTerm<R>[] | undefined;
}

export function sqlSorts<R>(
  names: SqlSorts<R>["names"],
  key: readonly SqlTerm<R>[],
): SqlSorts<R> {
  const offered = new Map(names);
  return {
    names,
    termsOf(sort) {
      const own = sortTerms(sort, [...offered.keys()]).flatMap(({ id, desc }) =>
        (offered.get(id) ?? []).map((term) =>
          desc ? reversedSqlTerm(term) : term,
        ),
      );
      return own.length > 0 ? [...own, ...key] : undefined;
    },
  };
}
