import type { Order } from "../order.js";
import { show } from "../show.js";
import { SAMPLING } from "./record.js";
import { FORMATTED, isText } from "./scalars.js";
import { complete, isMissing, mapped, type Shape } from "./shape.js";
import type { Via } from "./slot.js";

type Convert = ((value: never, params: never) => unknown) & {
  samples?: readonly unknown[];
  params?: readonly unknown[];
};

/**
 * A term's function, and the type that it returns. The tests leave out any
 * value on which it throws or returns something else.
 *
 * @param examples The field's values in the schema's examples.
 */
export function via(
  convert: Convert,
  type: Shape,
  examples: readonly unknown[] = [],
  ...params: unknown[]
): Via {
  return {
    type,
    paramSamples: convert.params,
    candidates: (field) => [
      ...(convert.samples ?? []),
      ...examples.map((example) => complete(field, example)),
      ...(isText(field) ? FORMATTED : []),
    ],
    read(value) {
      const result = convert(...([value, ...params] as [never, never]));
      const kind = typeof (type.present ?? type).plainest();
      if (isMissing(result) ? type.present : typeof result === kind)
        return result;
      throw new TypeError(`${convert.name} did not return its declared type.`);
    },
  };
}

/** A method that the language gives the value. */
export function method(name: string, type: Shape): Via {
  return via((value) => Object(value)[name](), type);
}

/** A method of the user's class. The samples are plain objects, with a function in its place. */
export function standIn(name: string, type: Shape): Via {
  const returning = (result: unknown): (() => unknown) =>
    Object.defineProperty(() => result, "name", {
      value: `returning ${show(result)}`,
    });
  const { read } = method(name, type);
  return {
    type,
    standIn: [name, mapped(type, returning, (stub) => stub())],
    candidates: () => [],
    read(value) {
      if (Object.hasOwn(Object(value) as object, name)) return read(value);
      throw new TypeError(`The sample has no ${name} yet.`);
    },
  };
}

/** A to-do for each `via` term that gave one result for every value tried, and so went untested. */
export function untestedTerms(order: Order): string[] {
  const oracle = order.oracle();
  return oracle.terms
    .filter((slot) => slot.term.via)
    .filter((slot) => {
      const rows = oracle.sweep(slot, SAMPLING);
      const given = rows.filter((row) => !isMissing(slot.read(row)));
      return given.every((row) => slot.compare(row, given[0] ?? row) === 0);
    })
    .map(({ name }) => `add examples that differ in ${name}, to test its via`);
}
