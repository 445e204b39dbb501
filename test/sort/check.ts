import { expect } from "vitest";
import { Random } from "../../bench/random.js";
import type { Exports } from "../support/build.js";

export { Random };

export type Row = Record<string, unknown>;

export function times<T>(length: number, make: (i: number) => T): T[] {
  return Array.from({ length }, (_, i) => make(i));
}

/** A schema with one type for each entry, of the fields `a` and `b`: `[type of a, key]`. */
export function schemaOf(types: Record<string, [string, string]>): string {
  const entries = Object.entries(types).map(
    ([name, [type, key]]) =>
      `  ${name}: { fields: { a: "${type}", b: int }, key: [${key}], emit: [sort] }\n`,
  );
  return `types:\n${entries.join("")}`;
}

/** Rows of the values as `a`, with a `b` that often ties. */
export function rowsOf(values: readonly unknown[]): Row[] {
  const random = new Random(values.length);
  return values.map((a) => ({ a, b: random.below(3) }));
}

/** Checks that the very same objects end up where the plain stable sort puts them. */
export function expectPlainOrder(
  generated: Exports,
  type: string,
  rows: readonly Row[],
): void {
  const expected = [...rows].sort(generated[`compare${type}`]);
  const actual = [...rows];
  expect(generated[`sort${type}`](actual)).toBe(actual);
  expect(actual.length).toBe(rows.length);
  const wrong = actual.findIndex((row, i) => row !== expected[i]);
  if (wrong < 0) return;
  const place = `${type}, place ${wrong} of ${rows.length}`;
  expect(actual[wrong], place).toBe(expected[wrong]);
}

/** One below, at, and one above each threshold. */
export function around(...thresholds: number[]): number[] {
  return thresholds.flatMap((n) => [n - 1, n, n + 1]);
}
