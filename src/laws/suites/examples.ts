import type { Order, Test } from "../order.js";
import { complete, type Row } from "../shapes/shape.js";
import { expectEqual, failOn } from "./core.js";

/** Checks each pair of an example. The fields that it leaves out are alike throughout. */
function eachPair(
  check: (order: Order, a: Row, b: Row) => void,
): (order: Order, example: readonly unknown[]) => Test {
  return (order, example) => () => {
    const rows = example.map((row) => complete(order.shape, row as Row));
    for (const [i, b] of rows.entries())
      for (const a of rows.slice(0, i)) check(order, a, b);
  };
}

export const areSorted = eachPair((order, a, b) => {
  const isBefore = order.compare(a, b) === -1 && order.compare(b, a) === 1;
  if (!isBefore || order.equals(a, b))
    failOn(order, "The schema's example says that a comes before b.", a, b);
});

export const areEqual = eachPair((order, a, b) =>
  expectEqual(order, "The schema's example lists them as equal", a, b),
);
