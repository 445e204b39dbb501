/** Lists, tuples, sets, maps and bytes. */
import { pick } from "../choices.js";
import { scalar } from "./scalars.js";
import {
  ascending,
  complete,
  crossed,
  distinct,
  lexicographic,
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

/** A collection that is made from a list, and ordered as the list that `read` gives. */
function listed<T, C extends Iterable<T>>(
  element: Shape<T>,
  make: (items: T[]) => C,
  read: (items: T[], compare: (a: T, b: T) => number) => T[],
): Shape<C> {
  const items = list(element);
  const toList = (value: C, collation: Collation): T[] =>
    read([...value], (a, b) => element.compare(a, b, collation));
  return {
    plainest: () => make([]),
    size: (value, collation) => toList(value, collation).length,
    complete: (value) => make(complete(items, [...value])),
    samples: (sampling) => items.samples(sampling).map(make),
    vary: (value, choose, sampling) =>
      make(items.vary([...value], choose, sampling)),
    compare: (a, b, collation) =>
      items.compare(toList(a, collation), toList(b, collation), collation),
  };
}

/** Sorting puts `undefined` last, which is where a missing element belongs. */
function sortedDistinct<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  return distinct(items, compare).sort(compare);
}

export function set(element: Shape): Shape {
  return listed(element, (items) => new Set(items), sortedDistinct);
}

export function map(key: Shape, value: Shape): Shape {
  return listed<unknown[], Map<unknown, unknown>>(
    tuple(key, value),
    (entries) => new Map(entries.map(([k, v]) => [k, v])),
    sortedDistinct,
  );
}

export const bytes: Shape = listed(
  scalar([0, 1, 255, 2, 127, 128, 254], ascending, (_, choose) => choose(256)),
  (items) => Uint8Array.from(items),
  (items) => items,
);
