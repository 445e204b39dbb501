/** Sorts that are chosen at run time: by a sortable name, or with `orderBy`. */
import {
  ordering,
  rank,
  rowsOf,
  type Generated,
  type Order,
  type Test,
} from "../order.js";
import { Oracle } from "../shapes/oracle.js";
import { thin } from "../shapes/shape.js";
import { Slot, type Term } from "../shapes/slot.js";
import { checkIntent, followsTerms } from "./core.js";
import { expectSame, fail, invoke, thrownBy, type Callable } from "./expect.js";
import { checkSort, warmUp, type Sort } from "./sort.js";

function withFirst({ shape, oracle }: Order, terms: readonly Term[]): Oracle {
  const first = terms.map((term) => new Slot(shape, term));
  return new Oracle(shape, [...first, ...oracle().terms], oracle().domain);
}

/** @param text A sortable name, with a minus before it for descending. */
export function sortOracle(key: Order, text: string): Oracle {
  const name = text.replace(/^-/, "");
  const terms = (key.shape.sortable?.()[name] ?? []).map((term): Term => ({
    ...term,
    direction: (term.direction === "asc") === (text === name) ? "asc" : "desc",
  }));
  return withFirst(key, terms);
}

export function sortOrder(key: Order, text: string, sort: Generated): Order {
  return ordering({ ...key.shape, oracle: () => sortOracle(key, text) }, sort);
}

/** A sortable name gives its terms and then the key. Descending reverses its terms alone. */
export function sortsByName(
  key: Order,
  parse: (text: string) => Generated & { text: string; toSorted: Sort },
  name: string,
): Test {
  return () => {
    warmUp(key, parse(name).toSorted);
    for (const text of [name, `-${name}`]) {
      const sort = parse(text);
      const order = sortOrder(key, text, sort);
      expectSame(() => `The text of the sort ${text}`, sort.text, text);
      followsTerms(order)();
      const inPlace = (rows: object): object =>
        Object.assign(rows, invoke(sort.toSorted, rows));
      checkSort(inPlace, order.ranked());
    }
    if (!thrownBy(() => parse(`${name},${name}`)))
      fail("A name that comes twice must throw.", []);
  };
}

const CLAUSES = [
  { direction: "asc", nulls: "first" },
  { direction: "desc", nulls: "last" },
] as const;

/** Any term can be put first, either way round, with the ordering to break its ties. */
export function ordersByAnyTerm(order: Order, orderBy: Callable): Test {
  const by = (...terms: object[]): Order["compare"] & { sort: Sort } =>
    invoke(orderBy, terms);
  return () => {
    const [{ terms }, rows] = [order.oracle(), rowsOf(order.ranked())];
    warmUp(order, by().sort);
    for (const { name, term } of terms) {
      // A field that several terms read is ordered as in the first.
      if (terms.find((slot) => slot.name === name)?.term !== term) continue;
      for (const clauses of CLAUSES) {
        const oracle = withFirst(order, [{ ...term, ...clauses }]);
        const compare = by({ field: name, ...clauses });
        checkIntent(oracle, compare, thin(rows, 60));
        checkSort(compare.sort, rank(oracle, rows));
      }
    }
    if (!thrownBy(() => by({ field: "no such field" })))
      fail("A term that names no field must throw.", []);
  };
}
