/** `emit: [order]`: the ordering as an object. */
import { call } from "../../code/code.js";
import { render } from "../../code/render.js";
import { featureName } from "../../ir/names.js";
import { reachesUser } from "../../kinds/facts.js";
import type { OrderingView } from "../view.js";
import { sortCall, sortPlan } from "./sort.js";

export function orderFeature(view: OrderingView): string {
  const { ordering, file } = view;
  const key =
    ordering.label === undefined ? [] : [view.of(ordering.record.key)];
  const types = [view, ...key].map(({ takenType }) => takenType);
  return render("order", {
    compare: view.names.compare,
    name: featureName(ordering.name, "order"),
    type: `${file.runtimeType("Order")}<${types.join(", ")}>`,
    create: `${file.runtime("createOrder")}<${types.join(", ")}>`,
    args: [keyed(view), sorter(view), ...key.map(keyed)].join(", "),
  });
}

/** The ordering as a `Keyed`. */
export function keyed({ names, check }: OrderingView): string {
  return `{ compare: ${names.compare}, equals: ${names.equals}, hash: ${names.hash}, check: ${check} }`;
}

/** An order brings no tuned sort into a bundle unless the schema asks for a sort. */
function sorter(view: OrderingView): string {
  const { ordering, file, names } = view;
  if (ordering.emit.includes("sort")) return featureName(ordering.name, "sort");
  const sort = reachesUser(ordering.terms)
    ? sortCall(view, names.compare, () => sortPlan(view))
    : call(file.runtime("checkAndSort"), "array", names.compare, view.check);
  return `(array) => ${sort}`;
}
