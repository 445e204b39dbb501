/** Two orders of one value, such as by version and as text, need not agree. */
import { apply } from "../terms/build.js";
import { rankOf } from "../terms/calls.js";
import { substitute } from "../terms/substitute.js";
import { BOTH, type Term } from "../terms/term.js";

/** Where the values themselves choose between two orders, pair by pair, gives one a rank of its own. */
export function separateOrders(result: Term): Term {
  if (ordersIn(result).length < 2) return result;
  const competing = result
    .subterms(({ sides }) => sides === BOTH)
    .flatMap((part) => (part.op === "if" && competingIn(part)) || []);
  const isCompeting = (part: Term): boolean =>
    competing.some(
      (order) =>
        part.op === "order" &&
        part.value === order.value &&
        subjectOf(part) === subjectOf(order),
    );
  return substitute(result, (part) => {
    if (!isCompeting(part)) return undefined;
    const ranks = part.args.map((each) => rankOf(String(part.value), [each]));
    return apply("order", ranks, part.value);
  });
}

function competingIn(choice: Term): Term | undefined {
  const test = choice.arg(0);
  if (ordersIn(test).length > 0) return undefined;
  const tested = test.subterms().map((x) => x.mirror);
  const orders = choice.args.slice(1).flatMap(ordersIn);
  return orders.find(
    (one) =>
      one.op === "order" &&
      tested.includes(subjectOf(one)) &&
      orders.some(
        (other) =>
          other.value !== one.value && subjectOf(other) === subjectOf(one),
      ),
  );
}

function ordersIn(term: Term): Term[] {
  return term
    .subterms(({ sides }) => sides === BOTH)
    .filter(
      ({ op, sides }) => sides === BOTH && (op === "order" || op === "collate"),
    );
}

function subjectOf(order: Term): Term {
  return order.arg(0).mirror;
}
