/** The meaning of each operator, on concrete values. */
import type { Operator } from "./term.js";

export type Kind = "text" | "number" | "date" | "boolean";

/** The result of an evaluation that would throw, or that no real value gives. */
export const IMPOSSIBLE = Symbol("impossible");

/** How `localeCompare` or a collator was set up. */
export interface Collation {
  /** Undefined for the host's, and null where it is chosen at run time. */
  readonly locale: string | undefined | null;
  /** Undefined where they are chosen at run time. */
  readonly options: Readonly<Record<string, unknown>> | undefined;
}

interface Operation {
  readonly gives?: Kind;
  readonly takes?: Kind;
  /** Whether it only converts its operand, so that a test of the result is a test of that. */
  readonly converts?: true;
  readonly run: (values: readonly unknown[], variant: unknown) => unknown;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d/;

/** A sample date is ISO text, which here stands for a `Date` and for its time as well. */
export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && ISO_DATE.test(value)
    ? Date.parse(value)
    : Number(value);
}

export function isMissing(value: unknown): boolean {
  return value === undefined || value === null;
}

function toText(value: unknown): string {
  return value instanceof Date ? String(value.toJSON()) : String(value);
}

/** Negative, zero or positive as `<` has it, and NaN where it has no answer. */
function relate(x: unknown, y: unknown): number {
  const areTexts = typeof x === "string" && typeof y === "string";
  const p = areTexts ? x : toNumber(x);
  const q = areTexts ? y : toNumber(y);
  return p < q ? -1 : p > q ? 1 : p === q ? 0 : NaN;
}

const collators = new WeakMap<Collation, Intl.Collator>();

/** Options that are not known are taken at their most forgiving. */
function collatorFor(collation: Collation): Intl.Collator {
  const known = collators.get(collation);
  if (known) return known;
  const { options } = collation;
  const numeric = !options || options.numeric === true;
  const isBlind = !options || /^(base|accent)$/.test(`${options.sensitivity}`);
  const sensitivity = isBlind ? "base" : "variant";
  const collator = new Intl.Collator("en", { numeric, sensitivity });
  collators.set(collation, collator);
  return collator;
}

const BITS: Record<string, (x: number, y: number) => number> = {
  "&": (x, y) => x & y,
  "|": (x, y) => x | y,
  "^": (x, y) => x ^ y,
  "<<": (x, y) => x << y,
  ">>": (x, y) => x >> y,
  ">>>": (x, y) => x >>> y,
};

export function isBitwise(operator: string): boolean {
  return Object.hasOwn(BITS, operator);
}

function arithmetic(run: (x: number, y: number) => number): Operation {
  return {
    gives: "number",
    takes: "number",
    run: (values) => run(toNumber(values[0]), toNumber(values[1])),
  };
}

function test(run: (x: unknown, y: unknown) => boolean): Operation {
  return { gives: "boolean", run: (values) => run(values[0], values[1]) };
}

function conversion(
  kind: Kind,
  run: (x: unknown, variant: unknown) => unknown,
): Operation {
  return {
    gives: kind,
    takes: kind,
    converts: true,
    run: (values, variant) => run(values[0], variant),
  };
}

function textMethod(run: (x: string) => string): Operation {
  return conversion("text", (x) =>
    isMissing(x) ? IMPOSSIBLE : run(toText(x)),
  );
}

export const OPERATIONS: Readonly<Record<Operator, Operation>> = {
  "+": {
    run: ([x, y]) =>
      [x, y].some((each) => typeof each === "string")
        ? toText(x) + toText(y)
        : toNumber(x) + toNumber(y),
  },
  "-": arithmetic((x, y) => x - y),
  "*": arithmetic((x, y) => x * y),
  "/": arithmetic((x, y) => x / y),
  "%": arithmetic((x, y) => x % y),
  "**": arithmetic((x, y) => x ** y),
  negate: arithmetic((x) => -x),
  bits: {
    gives: "number",
    takes: "number",
    run: ([x, y], name) => BITS[name as string]?.(toNumber(x), toNumber(y)),
  },
  math: {
    gives: "number",
    takes: "number",
    run: (values, name) => Math[name as "max"](...values.map(toNumber)),
  },
  "<": test((x, y) => relate(x, y) < 0),
  "<=": test((x, y) => relate(x, y) <= 0),
  "===": test((x, y) => x === y),
  "!": test((x) => !x),
  missing: test(isMissing),
  chained: test(isMissing),
  typed: test((x) => !isMissing(x)),
  isNaN: test((x) => Number.isNaN(toNumber(x))),
  number: conversion("number", toNumber),
  parseInt: conversion("number", (x) => parseInt(toText(x), 10)),
  parseFloat: conversion("number", (x) => parseFloat(toText(x))),
  text: conversion("text", toText),
  // A variant marks a library's date, whose meaning for a missing value is not known.
  date: conversion("date", (x, library) =>
    library && isMissing(x) ? IMPOSSIBLE : new Date(toNumber(x)),
  ),
  lower: textMethod((x) => x.toLowerCase()),
  upper: textMethod((x) => x.toUpperCase()),
  // A method, named by the variant, that keeps the order of the sample values.
  same: {
    converts: true,
    run([x], method) {
      if (isMissing(x)) return IMPOSSIBLE;
      if (method === "getTime") return toNumber(x);
      return x instanceof Date && method === "valueOf" ? x.getTime() : x;
    },
  },
  collate: {
    gives: "number",
    takes: "text",
    run: ([x, y], collation) =>
      isMissing(x)
        ? IMPOSSIBLE
        : collatorFor(collation as Collation).compare(toText(x), toText(y)),
  },
  // A call that cannot be seen into. Where it puts a missing value is not known.
  order: {
    gives: "number",
    run([x, y]) {
      if (isMissing(x) || isMissing(y))
        return isMissing(x) && isMissing(y) ? 0 : IMPOSSIBLE;
      const sign = relate(x, y);
      return Number.isNaN(sign) ? IMPOSSIBLE : sign;
    },
  },
};

export function operationOf(op: string): Operation | undefined {
  return (OPERATIONS as Partial<Record<string, Operation>>)[op];
}
