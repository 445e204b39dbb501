/** Two orders of one value, such as by version and as text, need not agree. */
import { apply } from "../terms/build.js";
import { rankOf } from "../terms/calls.js";
import { substitute } from "../terms/substitute.js";
import { BOTH, type Term } from "../terms/term.js";

/** Where the values themselves choose between two orders, pair by pair, gives one a rank of its own. */
export function separateOrders(result: Term): Term {
  if (ordersIn(result).length < 2) return result;
  const competing = result.uses(/^if$/, BOTH).flatMap(competingIn);
  return substitute(result, (part) => {
    const { op, args, value } = part;
    const isIt = (x: Term): boolean => x.value === value && share(x, part);
    if (op !== "order" || !competing.some(isIt)) return undefined;
    const ranks = args.map((each) => rankOf(String(value), [each]));
    return apply("order", ranks, value);
  });
}

function competingIn(choice: Term): Term | [] {
  const test = choice.arg(0);
  if (ordersIn(test).length > 0) return [];
  const tested = test.subterms().map(({ mirror }) => mirror);
  const orders = ordersIn(choice);
  const competes = (one: Term): boolean =>
    one.op === "order" &&
    tested.includes(one.arg(0).mirror) &&
    orders.some((other) => other.value !== one.value && share(one, other));
  return orders.find(competes) ?? [];
}

function ordersIn(term: Term): Term[] {
  return term.uses(/^(order|collate)$/, BOTH);
}

/** Whether two orders are of one value. */
function share(x: Term, y: Term): boolean {
  return x.arg(0).mirror === y.arg(0).mirror;
}
