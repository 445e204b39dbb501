import type { Order, Test } from "../order.js";
import { complete } from "../shapes/shape.js";
import type { Row } from "../shapes/slot.js";
import { explain, show } from "../show.js";
import { expectEqual } from "./core.js";

/** Checks each pair of an example. The fields that it leaves out are alike throughout. */
function eachPair(
  order: Order,
  example: readonly unknown[],
  check: (a: Row, b: Row) => void,
): Test {
  return () => {
    const rows = example.map((row) => complete(order.shape, row as Row));
    rows.forEach((b, i) => {
      for (const a of rows.slice(0, i)) check(a, b);
    });
  };
}

export function areSorted(order: Order, example: readonly unknown[]): Test {
  return eachPair(order, example, (a, b) => {
    const [ab, ba] = [order.compare(a, b), order.compare(b, a)];
    if (ab === -1 && ba === 1 && !order.equals(a, b)) return;
    const facts = [
      `compare(a, b) = ${show(ab)}, compare(b, a) = ${show(ba)}`,
      `equals(a, b) = ${show(order.equals(a, b))}`,
    ];
    const headline = "The schema's example says that a comes before b.";
    throw new Error(explain(headline, [a, b], facts));
  });
}

export function areEqual(order: Order, example: readonly unknown[]): Test {
  return eachPair(order, example, (a, b) => {
    expectEqual(order, "The schema's example lists them as equal", a, b);
  });
}
