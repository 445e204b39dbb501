/** Builds the shapes that a generated test would declare, with more samples. */
import { Printer } from "../emit/tests/printer.js";
import type { RecordDecl, UnionDecl } from "../ir/types.js";
import type { Shape } from "../laws/shapes/shape.js";
import * as laws from "../laws/testing.js";
import { loadFunction } from "./load.js";

export interface Values {
  /** Leave out NaN, the infinities and invalid dates. */
  readonly finite: boolean;
  /** Give `int` fields any number, not only whole ones. */
  readonly looseInts: boolean;
}

export async function buildShape(
  root: RecordDecl | UnionDecl,
  schema: string,
  values: Values,
): Promise<laws.Declared> {
  // The schema's values and functions reach the code as arguments, and never as text.
  const given: unknown[] = [];
  const pass = (value: unknown): string => `given[${given.push(value) - 1}]`;
  const printer: Printer = new Printer(
    {
      laws: (name) => `laws.${name}`,
      allocate: () => `shape${printer.shapes.size}`,
      userFunction: (source) => pass(loadFunction(source, schema)),
    },
    pass,
  );
  const result = printer.declared(root);
  const shapes = [...printer.shapes.values()].map(
    (x) => `${x.name} = ${x.code}`,
  );
  const run = new Function(
    "laws",
    "given",
    `const ${shapes}; return ${result}`,
  );
  return run({ ...laws, ...probingScalars(values) }, await Promise.all(given));
}

/** 2^from up to 2^to. Whatever a tolerance is, 0 and two neighbours here straddle it. */
function ladder(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => 2 ** (from + i));
}

/** A hand-written comparator may have any tolerance or collation, whatever the schema says. */
function probingScalars({ finite, looseInts }: Values): Record<string, Shape> {
  const admitted = (n: number): boolean => !finite || Number.isFinite(n);
  const fractions = [...ladder(-60, 24), ...ladder(-52, -1).map((n) => 1 + n)];
  const number = widen(laws.number, fractions, admitted);
  const texts = [...laws.naturalNocase.samples, ...laws.semver.samples];
  return {
    number,
    int: looseInts
      ? number
      : widen(laws.int, ladder(1, 40), Number.isSafeInteger),
    bigint: widen(laws.bigint, ladder(1, 40).map(BigInt)),
    date: widen(
      laws.date,
      ladder(1, 40).map((time) => new Date(time)),
      (date) => admitted(date.getTime()),
    ),
    string: widen(laws.string, [...texts, " ", " a", "a "]),
  };
}

function widen<T>(
  shape: Shape<T>,
  more: readonly T[],
  admits: (value: T) => boolean = () => true,
): Shape<T> {
  return {
    ...shape,
    samples(sampling) {
      const own = shape.samples(sampling);
      return [...own, ...more.filter((x) => !own.includes(x))].filter(admits);
    },
    vary(value, choose, sampling) {
      const near = shape.vary(value, choose, sampling);
      return admits(near) ? near : value;
    },
  };
}
