/** Values that have no place in the order must throw, rather than get some answer. */
import { copy } from "../copy.js";
import type { Order, Test } from "../order.js";
import type { Row } from "../shapes/shape.js";
import type { Slot } from "../shapes/slot.js";
import { show } from "../show.js";
import { fail, thrownBy } from "./expect.js";

function expectTypeError(
  what: string,
  call: () => unknown,
  rows: Row[],
  mention = "",
): void {
  const error = thrownBy(call);
  if (error instanceof TypeError && error.message.includes(mention)) return;
  const headline = `${what} must throw a TypeError that mentions ${show(mention)}.`;
  fail(headline, rows, `it threw ${error ? show(error) : "nothing"}`);
}

function expectRefused(order: Order, a: Row, b: Row, mention?: string): void {
  for (const name of ["compare", "equals"] as const) {
    expectTypeError(`${name}(a, b)`, () => order[name](a, b), [a, b], mention);
    expectTypeError(`${name}(b, a)`, () => order[name](b, a), [a, b], mention);
  }
  if (order.oracle().terms.every(({ term }) => term.hashed !== false))
    expectTypeError("hash(a)", () => order.hash(a), [a], mention);
}

/** A value that its enum or union does not list. */
export function refusesStrangers(order: Order): Test {
  return () => {
    const { terms, base } = order.oracle();
    for (const slot of terms) {
      const { place, term } = slot;
      if (!place || term.via || term.value || term.pin) continue;
      const shape = place.present;
      // An earlier term on the same field may be the one that decides.
      const shares = ({ reads }: Slot): boolean =>
        reads.some(
          ({ path }) => path.length === 0 || path[0] === place.path[0],
        );
      if (terms.find(shares) !== slot || shape.stranger === undefined) continue;
      const [a, b] = [shape.stranger, shape.plainest()];
      // The error names the field: for a union, its tag.
      const names = typeof a === "object" ? Object.keys(a ?? {}) : place.names;
      expectRefused(
        order,
        place.put(base, a),
        place.put(base, b),
        names.at(-1),
      );
    }
  };
}

/** A value that holds itself. */
export function refusesCycles(order: Order): Test {
  return () => {
    const { compare } = order.oracle();
    for (const row of order.groups().flat()) {
      const pair = [copy(row), copy(row)] as const;
      if (!pair.every((value) => tieKnot(value, []))) continue;
      // The knot may be in payload, where it does no harm.
      if (thrownBy(() => compare(...pair)))
        return expectRefused(order, ...pair, "cyclic");
    }
  };
}

/** Finds a record inside another with the same fields, and gives it the outer one's values. */
function tieKnot(value: unknown, parents: readonly object[]): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (Symbol.iterator in value) {
    return [...(value as Iterable<unknown>)].some((x) => tieKnot(x, parents));
  }
  const fields = (record: object): string => show(Object.keys(record));
  const outer = parents.find((parent) => fields(parent) === fields(value));
  if (outer) return Boolean(Object.assign(value, outer));
  return Object.values(value).some((x) => tieKnot(x, [...parents, value]));
}

/** `use` must refuse a row with a value of no type at all in any field that a term reads. */
export function refusesWrongValues(
  order: Order,
  use: (row: Row) => unknown,
): void {
  const { terms, base } = order.oracle();
  // The field of a `via` may be of any type.
  for (const place of terms.flatMap((x) => (x.term.via ? [] : x.reads))) {
    const row = place.put(base, Symbol("wrong"));
    expectTypeError("A wrong value", () => use(row), [row], place.names.at(-1));
  }
}
