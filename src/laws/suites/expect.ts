import type { Row } from "../shapes/shape.js";
import { explain, show } from "../show.js";

/** Any generated function. */
export type Callable = (...args: never[]) => unknown;

export function invoke<R>(subject: unknown, ...args: unknown[]): R {
  return (subject as (...args: unknown[]) => R)(...args);
}

export function fail(
  headline: string,
  rows: readonly Row[],
  ...facts: string[]
): never {
  throw new Error(explain(headline, rows, facts));
}

/** The very same values: arrays are opened, but records must be the same objects. */
function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, i) => same(item, b[i]));
}

/** Throws unless the generated code gave what a plain model of it gives. */
export function expectSame(
  what: () => string,
  got: unknown,
  wanted: unknown,
): void {
  if (same(got, wanted)) return;
  if (Array.isArray(got) && Array.isArray(wanted)) {
    for (let i = 0; i < Math.max(got.length, wanted.length); i++)
      expectSame(() => `${what()}, at index ${i},`, got[i], wanted[i]);
  }
  const other = show(got) === show(wanted) ? " (another object)" : "";
  fail(
    `${what()} is wrong.`,
    [],
    `expected ${show(wanted)}`,
    `received ${show(got)}${other}`,
  );
}

/** The error that a call throws, if it does. */
export function thrownBy(call: () => unknown): unknown {
  try {
    call();
    return undefined;
  } catch (error) {
    return error;
  }
}
