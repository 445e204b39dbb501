/** Terms in SQL that are chosen at run time. They may come from a URL. */
import { checkTerms, type Offered } from "../order-by/checked.js";
import type { OrderTerms } from "../order-by/terms.js";
import type { SqlCollation } from "./form.js";
import { sqlString } from "./kinds/string.js";
import { otherEnd } from "./seek.js";
import type { SqlTerm } from "./term.js";

/** A page's query grows with the square of its terms. */
const MOST_CHOSEN_TERMS = 8;
const LONGEST_CHOSEN_TEXT = 1000;

export interface SqlChoice<R> {
  readonly name: string;
  /** Ascending. There are several for a record or a tuple. */
  readonly terms: readonly SqlTerm<R>[];
  /** Whether the value as a whole can be missing. */
  readonly optional?: boolean;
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
    field.terms.map((term, i): SqlTerm<R> => {
      const desc = direction === "desc";
      // Inside a record or a tuple, `desc` reverses the whole.
      const inner = desc ? otherEnd(term.nulls) : term.nulls;
      return {
        ...term,
        ...(collation && { kind: sqlString(collation), pin: undefined }),
        desc: desc !== (term.desc ?? false),
        nulls: i === 0 && field.optional ? nulls : inner,
      };
    }),
  );
}
