/**
 * A shape describes a type to the tests: its awkward values, and its order,
 * written as plainly as possible and sharing nothing with the generated code.
 */
import type { Choose } from "../choices.js";
import type { Term } from "./slot.js";

export interface Shape<T = unknown> {
  /** The simplest value. Finite, even if the type is recursive. */
  plainest(): T;
  /** Boundary values, simplest first, with equal-but-different twins. */
  samples(sampling: Sampling): T[];
  /** A random value near this one, and sometimes equal to it. */
  vary(value: T, choose: Choose, sampling: Sampling): T;
  compare(a: T, b: T, collation: Collation): number;
  /** Fills in the fields that an example leaves out. */
  complete?(value: T): T;
  /** What an optional value is when it is there. */
  readonly present?: Shape;
  /** The ways in which an optional value can be missing. */
  readonly missing?: readonly unknown[];
  /** Where a path can go: a record's fields, a tuple's elements, or what a union's variants share. */
  readonly fields?: () => Fields;
  /** A copy with another value in one of those, unless it is a plain record. */
  with?(value: T, name: string, part: unknown): T;
  /** What a bare type is made of. Its one field is `this`. */
  readonly of?: () => Shape | undefined;
  /** How many distinct elements a set or a map has. */
  size?(value: T, collation: Collation): number;
  /** The terms of a record's key and orderings. */
  readonly terms?: () => readonly Term[];
  /** A value outside the type, which the generated code must refuse. */
  readonly stranger?: unknown;
}

/** A record. For a bare type it is the value itself, whatever that is. */
export type Row = Readonly<Record<string, unknown>>;

export type Fields = Readonly<Record<string, Shape>>;

export interface Collation {
  readonly compare: (a: string, b: string) => number;
  readonly samples: readonly string[];
  /** Whether lists, sets, maps and bytes go by length first. */
  readonly shorterFirst?: boolean;
}

export interface Sampling {
  readonly collation: Collation;
  /** How many more levels of records to open. */
  readonly depth: number;
  /** The most samples that a nested type may give. */
  readonly limit: number;
}

export function complete<T>(shape: Shape<T> | undefined, value: T): T {
  return shape?.complete && !isMissing(value) ? shape.complete(value) : value;
}

export function completeFields(fields: Fields, row: Row): Row {
  return Object.fromEntries(
    Object.entries(row).map(([name, x]) => [name, complete(fields[name], x)]),
  );
}

/** What a value that is there is made of. */
export function underlying(shape: Shape): Shape {
  const inner = shape.present ?? shape.of?.();
  return inner ? underlying(inner) : shape;
}

export function ascending<T>(a: T, b: T): number {
  return Number(a > b) - Number(a < b);
}

/** The first difference decides, and a prefix comes first. */
export function lexicographic<T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  compare: (x: T, y: T, index: number) => number = ascending,
): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const sign = compare(a[i] as T, b[i] as T, i);
    if (sign !== 0) return sign;
  }
  return ascending(a.length, b.length);
}

export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** The samples that differ from all before them, up to `count`. */
export function distinct<T>(
  samples: readonly T[],
  compare: (a: T, b: T) => number,
  count = Infinity,
): T[] {
  const found: T[] = [];
  for (const sample of samples) {
    if (found.length === count) break;
    if (found.every((x) => compare(x, sample) !== 0)) found.push(sample);
  }
  return found;
}

/** At most `limit` values: the first ones, then an even spread of the rest. */
export function thin<T>(values: readonly T[], limit: number): T[] {
  const head = Math.ceil(limit / 3);
  const step = Math.ceil((values.length - head) / Math.max(limit - head, 1));
  return values.filter((_, i) => i < head || (i - head) % step === 0);
}

/** `base` with one part changed to each value of its column, and with all changed. Row by row, so that the first few differ everywhere. */
export function crossed<T>(
  base: T,
  columns: readonly unknown[][],
  put: (whole: T, index: number, part: unknown) => T,
): T[] {
  const height = Math.max(0, ...columns.map((column) => column.length));
  return Array.from({ length: height }, (_, n) => [
    ...columns.flatMap((xs, i) => (n < xs.length ? [put(base, i, xs[n])] : [])),
    columns.reduce(
      (all, xs, i) => put(all, i, xs[(n * (i + 1) + i) % xs.length]),
      base,
    ),
  ]).flat() as T[];
}

/** A shape whose values are made from those of another, and ordered as those. */
export function mapped<T, U>(
  inner: Shape<T>,
  make: (value: T) => U,
  open: (value: U) => T,
): Shape<U> {
  return {
    plainest: () => make(inner.plainest()),
    complete: (value) => make(complete(inner, open(value))),
    samples: (sampling) => inner.samples(sampling).map(make),
    vary: (value, ...rest) => make(inner.vary(open(value), ...rest)),
    compare: (a, b, collation) => inner.compare(open(a), open(b), collation),
  };
}
