/** Lists, tuples, sets, maps and bytes. */
import { pick } from "../choices.js";
import { scalar } from "./scalars.js";
import {
  ascending,
  complete,
  crossed,
  distinct,
  lexicographic,
  mapped,
  thin,
  type Collation,
  type Shape,
} from "./shape.js";

export function list<T>(element: Shape<T>): Shape<T[]> {
  return {
    plainest: () => [],
    complete: (items) => items.map((item) => complete(element, item)),
    samples(sampling) {
      const { collation, limit } = sampling;
      const items = thin(element.samples(sampling), limit / 2);
      const same = (a: T, b: T): number => element.compare(a, b, collation);
      const few = distinct(items, same, 3);
      const twins = items.flatMap((a, i) => {
        const twin = items.slice(i + 1).filter((b) => same(a, b) === 0);
        return twin.slice(0, 1).map((b) => [a, b]);
      });
      const long = few.map((last) => [...few, ...few, ...few, last]);
      return [
        [],
        ...few.map((item) => [item]),
        ...few.flatMap((a) => few.map((b) => [a, b])),
        ...twins.slice(0, 3),
        ...long,
        ...items.map((item) => [item]),
      ];
    },
    vary(items, choose, sampling) {
      const at = choose(items.length + 1);
      const near = (): T =>
        element.vary(items[at] ?? element.plainest(), choose, sampling);
      const edits = [
        () => items.slice(0, at),
        () => [...items].reverse(),
        () => [...items, near()],
        () => [...items.slice(0, at), near(), ...items.slice(at + 1)],
      ];
      return pick(edits, choose)();
    },
    compare: (a, b, collation) =>
      (collation.shorterFirst ? ascending(a.length, b.length) : 0) ||
      lexicographic(a, b, (x, y) => element.compare(x, y, collation)),
  };
}

export function tuple(...elements: Shape[]): Shape<unknown[]> {
  const plainest = (): unknown[] => elements.map((shape) => shape.plainest());
  const put = (items: unknown[], at: unknown, part: unknown): unknown[] =>
    items.map((item, i) => (i === Number(at) ? part : item));
  return {
    plainest,
    fields: () => Object.fromEntries(elements.entries()),
    with: put,
    complete: (items) => items.map((item, i) => complete(elements[i], item)),
    samples(sampling) {
      const columns = elements.map((shape) =>
        thin(shape.samples(sampling), sampling.limit / 2),
      );
      return crossed(plainest(), columns, put);
    },
    vary(items, choose, sampling) {
      const at = choose(elements.length);
      return put(items, at, elements[at]?.vary(items[at], choose, sampling));
    },
    compare: (a, b, collation) =>
      lexicographic(
        a,
        b,
        (x, y, i) => elements[i]?.compare(x, y, collation) ?? 0,
      ),
  };
}

/** A collection that is ordered as the sorted list of its distinct elements. */
function unordered<T>(
  element: Shape<T>,
  make: (items: T[]) => Iterable<T>,
): Shape<Iterable<T>> {
  const items = list(element);
  // Sorting puts `undefined` last, which is where a missing element belongs.
  const sorted = (value: Iterable<T>, collation: Collation): T[] => {
    const compare = (a: T, b: T): number => element.compare(a, b, collation);
    return distinct([...value], compare).sort(compare);
  };
  return {
    ...mapped(items, make, (value) => [...value]),
    size: (value, collation) => sorted(value, collation).length,
    compare: (a, b, collation) =>
      items.compare(sorted(a, collation), sorted(b, collation), collation),
  };
}

export function set(element: Shape): Shape {
  return unordered(element, (items) => new Set(items));
}

export function map(key: Shape, value: Shape): Shape {
  return unordered(
    tuple(key, value),
    (all) => new Map(all.map(([k, v]) => [k, v])),
  );
}

export const bytes: Shape = mapped(
  list(
    scalar([0, 1, 255, 2, 127, 128, 254], ascending, (_, choose) =>
      choose(256),
    ),
  ),
  (items) => Uint8Array.from(items),
  (value) => [...value],
);
