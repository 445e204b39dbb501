import type { Random } from "../random.js";

/** One key field, for libraries that take a key apart. */
export interface Field<Row> {
  /** A primitive that is identical exactly for equal values. */
  readonly read: (row: Row) => unknown;
  readonly descending?: boolean;
}

/**
 * A kind of key: its data, and what an expert would write for it by hand with
 * the same semantics. Its schema is `bench/schemas/<name>.yaml`.
 */
export interface Shape<Row = object> {
  readonly name: string;
  /** Where shapes share a schema, its name. */
  readonly schema?: string;
  readonly description: string;
  /** A random key. */
  make(random: Random): Row;
  /** An equal key that shares no object with this one, as if parsed afresh. */
  copy(row: Row): Row;
  compare(a: Row, b: Row): number;
  /** Comparators that people often write instead, by name. They agree with `compare` on this data. */
  readonly shortcuts?: Readonly<Record<string, (a: Row, b: Row) => number>>;
  equals(a: Row, b: Row): boolean;
  /** The key as one string, for a `Map`. Absent where no such string exists. */
  join?(row: Row): string;
  /** Absent where `join` is. */
  readonly fields?: readonly Field<Row>[];
  /** Whether `<` on the `fields` gives the key's order on this data. */
  readonly fieldsOrder?: boolean;
}

/** Forgets the row type, so that shapes can share a list. */
export function defineShape<Row>(shape: Shape<Row>): Shape {
  return shape as unknown as Shape;
}

/**
 * A string as `JSON.parse` gives it: flat, and a new object unless it is short.
 * Concatenation leaves ropes, which real data rarely holds.
 */
export function parsed(text: string): string {
  return JSON.parse(`"${text}"`) as string;
}
