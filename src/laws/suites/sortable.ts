import { ordering, type Generated, type Order, type Test } from "../order.js";
import { Oracle } from "../shapes/oracle.js";
import { Slot, type Row } from "../shapes/slot.js";
import { followsTerms } from "./core.js";
import { expectSame, thrownBy } from "./expect.js";
import { checkSort } from "./sort.js";

interface Parsed extends Generated {
  readonly text: string;
  readonly toSorted: (rows: never) => unknown[];
}

/** @param text A sortable name, with a minus before it for descending. */
export function sortOracle({ shape, oracle }: Order, text: string): Oracle {
  const name = text.replace(/^-/, "");
  const own = (shape.sortable?.()[name] ?? []).map((term) => {
    const isAscending = (term.direction === "asc") === (text === name);
    return new Slot(shape, {
      ...term,
      direction: isAscending ? "asc" : "desc",
    });
  });
  return new Oracle(shape, [...own, ...oracle().terms], oracle().domain);
}

/** A sortable name gives its terms and then the key. Descending reverses its terms alone. */
export function sortsByName(
  key: Order,
  parse: (text: string) => Parsed,
  name: string,
): Test {
  return () => {
    const { shape } = key;
    for (const text of [name, `-${name}`]) {
      const oracle = sortOracle(key, text);
      const sort = parse(text);
      const order = ordering({ ...shape, oracle: () => oracle }, sort);
      expectSame(() => `The text of the sort ${text}`, sort.text, text);
      followsTerms(order)();
      // The first rows that a process sorts go to the built-in sort.
      if (text === name)
        sort.toSorted(Array<Row>(2 ** 16).fill(oracle.base) as never);
      checkSort(
        (rows) => Object.assign(rows, sort.toSorted(rows as never)),
        order.ranked(),
      );
    }
    if (!thrownBy(() => parse(`${name},${name}`)))
      throw new Error("A name that comes twice must throw.");
  };
}
