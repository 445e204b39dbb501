/** Values that have no place in the order must throw, rather than get some answer. */
import { copy } from "../copy.js";
import type { Order, Test } from "../order.js";
import { type Row, Slot } from "../shapes/slot.js";
import { explain, show } from "../show.js";
import { thrownBy } from "./expect.js";

function expectTypeError(
  order: Order,
  [a, b]: readonly [Row, Row],
  mention: string,
): void {
  const calls: Record<string, () => unknown> = {
    "compare(a, b)": () => order.compare(a, b),
    "compare(b, a)": () => order.compare(b, a),
    "equals(a, b)": () => order.equals(a, b),
    "equals(b, a)": () => order.equals(b, a),
  };
  if (order.oracle().terms.every(({ term }) => term.hashed !== false)) {
    calls["hash(a)"] = () => order.hash(a);
  }
  for (const [name, call] of Object.entries(calls)) {
    const error = thrownBy(call);
    if (error instanceof TypeError && error.message.includes(mention)) continue;
    const headline = `${name} must throw a TypeError that mentions ${show(mention)}.`;
    const fact = error ? `it threw ${show(error)}` : "it threw nothing";
    throw new Error(explain(headline, [a, b], [fact]));
  }
}

/** A value that its enum or union does not list. */
export function refusesStrangers(order: Order): Test {
  return () => {
    const { terms, base } = order.oracle();
    for (const slot of terms) {
      const { place, term } = slot;
      if (!place || term.via || term.value || term.pin) continue;
      const shape = place.shape.present ?? place.shape;
      // An earlier term on the same field may be the one that decides.
      const shares = ({ reads }: Slot): boolean =>
        reads.some(
          ({ path }) => path.length === 0 || path[0] === place.path[0],
        );
      if (terms.find(shares) !== slot || shape.stranger === undefined) continue;
      const [a, b] = [shape.stranger, shape.plainest()];
      const pair = [place.put(base, a), place.put(base, b)] as const;
      // The error names the field: for a union, its tag.
      const field = typeof a === "object" ? Object.keys(a ?? {}) : place.names;
      expectTypeError(order, pair, field.at(-1) ?? "");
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
      if (!thrownBy(() => compare(...pair))) continue;
      expectTypeError(order, pair, "cyclic");
      return;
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
  for (const place of terms.flatMap(({ term, reads }) =>
    term.via ? [] : reads,
  )) {
    const row = place.put(base, Symbol("wrong"));
    const error = thrownBy(() => use(row));
    if (
      error instanceof TypeError &&
      error.message.includes(place.names.at(-1) ?? "")
    )
      continue;
    const headline = `A wrong value must throw a TypeError that names ${place.names.join(".") || "the type"}.`;
    const fact = error ? `it threw ${show(error)}` : "it threw nothing";
    throw new Error(explain(headline, [row], [fact]));
  }
}
