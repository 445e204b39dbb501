import { copy } from "../copy.js";
import type { Order } from "../order.js";
import { scalar } from "./scalars.js";
import { ascending } from "./shape.js";

/** An object that matters only by reference. `copy` leaves it alone. */
class Token {
  readonly token: number;

  constructor(token: number) {
    this.token = token;
  }
}

const TOKENS = [1, 2, 3, 4].map((n) => new Token(n));
const seen = new Map<object, number>();

function firstSight(object: object): number {
  if (!seen.has(object)) seen.set(object, seen.size);
  return seen.get(object) ?? 0;
}

export const identity = scalar<object>(TOKENS, (a, b) =>
  ascending(firstSight(a), firstSight(b)),
);

/** Shows the objects one at a time to the generated code and to the tests' own order, so that both meet them in the same order. */
export function introduceObjects(order: Order): Order {
  for (const token of TOKENS) {
    for (const sample of order.groups().flat()) {
      const row = copy(sample, (x) => (x instanceof Token ? token : x));
      order.hash(row);
      order.oracle().compare(row, row);
    }
  }
  return order;
}

/** The same, for objects that no hash reads: it shows them to the runtime's own numbering. */
export function numberObjects(
  order: Order,
  serialOf: (object: object) => number,
): Order {
  for (const token of TOKENS) {
    serialOf(token);
    firstSight(token);
  }
  return order;
}
