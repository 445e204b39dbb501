/** Builds the shapes that a generated test would declare, with more samples. */
import type { Notation } from "../code/notation.js";
import type { LawsValue } from "../code/symbols.js";
import { define } from "../emit/tests/notation.js";
import type { RecordDecl, UnionDecl } from "../ir/types.js";
import * as collations from "../laws/shapes/collations.js";
import {
  record,
  type Declared,
  type Definition,
} from "../laws/shapes/record.js";
import * as scalars from "../laws/shapes/scalars.js";
import type { Shape } from "../laws/shapes/shape.js";
import { union, type UnionDefinition } from "../laws/shapes/union.js";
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
  params: Readonly<Record<string, unknown>> = {},
): Promise<Declared> {
  const symbols: Record<LawsValue, unknown> = {
    ...laws,
    ...probingScalars(values),
  };
  const shapes = new Map<RecordDecl | UnionDecl, Declared>();
  const definitions = new Map<object, unknown>();
  const declare = (decl: RecordDecl | UnionDecl): Declared => {
    const shape =
      shapes.get(decl) ??
      ("variants" in decl
        ? union(() => definitions.get(decl) as UnionDefinition)
        : record(() => definitions.get(decl) as Definition));
    shapes.set(decl, shape);
    return shape;
  };
  const notation: Notation<Promise<unknown>> = {
    async shape(name, args) {
      const found = symbols[name];
      if (!args) return found;
      return (found as (...x: unknown[]) => unknown)(
        ...(await Promise.all(args)),
      );
    },
    declared: (decl) => Promise.resolve(declare(decl)),
    userFunction: (source) => loadFunction(source, schema),
    withParams: (build) => build(),
    param: (name) =>
      Promise.resolve(name === undefined ? params : params[name]),
    value: (value) => Promise.resolve(value),
    list: (items) => Promise.all(items),
    async object(entries) {
      const all = await Promise.all(entries.map(([, value]) => value));
      return Object.fromEntries(entries.map(([key], i) => [key, all[i]]));
    },
  };
  const shape = declare(root);
  // The loop also visits the types that each definition adds.
  for (const decl of shapes.keys()) {
    definitions.set(decl, await define(decl, notation));
  }
  return shape;
}

/** 2^from up to 2^to. Whatever a tolerance is, 0 and two neighbours here straddle it. */
function ladder(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => 2 ** (from + i));
}

/** A hand-written comparator may have any tolerance or collation, whatever the schema says. */
function probingScalars({ finite, looseInts }: Values): Record<string, Shape> {
  const admitted = (n: number): boolean => !finite || Number.isFinite(n);
  const fractions = [...ladder(-60, 24), ...ladder(-52, -1).map((n) => 1 + n)];
  const number = widen(scalars.number, fractions, admitted);
  const { naturalNocase, semver } = collations;
  return {
    number,
    int: looseInts
      ? number
      : widen(scalars.int, ladder(1, 40), Number.isSafeInteger),
    bigint: widen(scalars.bigint, ladder(1, 40).map(BigInt), () => true),
    date: widen(
      scalars.date,
      ladder(1, 40).map((time) => new Date(time)),
      (date) => admitted(date.getTime()),
    ),
    string: widen(
      scalars.string,
      [...naturalNocase.samples, ...semver.samples, " ", " a", "a "],
      () => true,
    ),
  };
}

function widen<T>(
  shape: Shape<T>,
  more: readonly T[],
  admits: (value: T) => boolean,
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
