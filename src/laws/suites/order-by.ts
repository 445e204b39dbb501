import { type Order, rank, type Test } from "../order.js";
import { Oracle } from "../shapes/oracle.js";
import { thin } from "../shapes/shape.js";
import { Slot, type Row } from "../shapes/slot.js";
import { checkIntent } from "./core.js";
import { thrownBy } from "./expect.js";
import { checkSort, type Sort } from "./sort.js";

type Comparator<T> = (a: T, b: T) => number;

const CLAUSES = [
  { direction: "asc", nulls: "first" },
  { direction: "desc", nulls: "last" },
] as const;

/** Any term can be put first, either way round, with the ordering to break its ties. */
export function ordersByAnyTerm(
  order: Order,
  orderBy: (terms: never) => Comparator<never> & { sort: Sort },
): Test {
  return () => {
    const { terms, domain } = order.oracle();
    const rows = thin(order.ranked(), 60).map(({ row }) => row);
    // The first rows that a process sorts go to the built-in sort.
    orderBy([] as never).sort(
      Array<never>(2 ** 16).fill(order.oracle().base as never),
    );
    for (const { name, term } of terms) {
      // A field that several terms read is ordered as in the first.
      if (terms.find((slot) => slot.name === name)?.term !== term) continue;
      for (const clauses of CLAUSES) {
        const first = new Slot(order.shape, { ...term, ...clauses });
        const oracle = new Oracle(order.shape, [first, ...terms], domain);
        const compare = orderBy([{ field: name, ...clauses }] as never);
        checkIntent(
          oracle,
          compare as Comparator<never> as Comparator<Row>,
          rows,
        );
        checkSort(
          compare.sort as Sort<Row>,
          rank(
            oracle,
            order.ranked().map(({ row }) => row),
          ),
        );
      }
    }
    if (!thrownBy(() => orderBy([{ field: "no such field" }] as never))) {
      throw new Error("A term that names no field must throw.");
    }
  };
}
