import type { Order } from "../order.js";
import { SAMPLING } from "./record.js";
import { isText, words } from "./scalars.js";
import { complete, isMissing, type Shape } from "./shape.js";
import type { Via } from "./slot.js";

/** Text in the formats that a `via` function most often parses. */
const FORMATTED = [
  "#000000 #ff0000 #FF0000 #00ff00 #09ffff #1a0000 #f00 #ff000080 red 1 1.5 -1 12px $1.50 true",
  "2020-01-02 2021-12-31 2020-01-02T03:04:05Z 12:30 09:05 1.2.3 10.0.0.2 9.0.0.10",
  "https://example.com/a https://example.org/b a@example.com B@example.org",
  '/a/b.txt a/c.md 1,2 2,1 [1] {"a":1} 123e4567-e89b-12d3-a456-426614174000',
].flatMap(words);

/**
 * A term's function, and the type that it returns. The tests leave out any
 * value on which it throws or returns something else.
 *
 * @param examples The field's values in the schema's examples.
 */
export function via(
  convert: ((value: never) => unknown) & { samples?: readonly unknown[] },
  type: Shape,
  examples: readonly unknown[] = [],
): Via {
  return {
    type,
    candidates: (field) => [
      ...(convert.samples ?? []),
      ...examples.map((example) => complete(field, example)),
      ...(isText(field) ? FORMATTED : []),
    ],
    read(value) {
      const result = convert(value as never);
      if (isMissing(result) ? type.present : typeof result === kindOf(type)) {
        return result;
      }
      throw new TypeError(`${convert.name} did not return its declared type.`);
    },
  };
}

function kindOf(shape: Shape): string {
  return typeof (shape.present ?? shape).plainest();
}

/** A to-do for each `via` term that gave one result for every value tried, and so went untested. */
export function untestedTerms(order: Order): string[] {
  const oracle = order.oracle();
  return oracle.terms
    .filter((slot) => {
      const rows = slot.term.via ? oracle.sweep(slot, SAMPLING) : [];
      const given = rows.filter((row) => !isMissing(slot.read(row)));
      const alike = given.every(
        (row) => slot.compare(row, given[0] ?? row) === 0,
      );
      return slot.term.via && alike;
    })
    .map(({ name }) => `add examples that differ in ${name}, to test its via`);
}
