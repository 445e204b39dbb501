/** `emit: [order]`: the ordering as an object. */
import { render } from "../../code/render.js";
import { featureName } from "../../ir/names.js";
import type { OrderingView } from "../view.js";

export function orderFeature(view: OrderingView): string {
  return render("order", {
    ...view.names,
    name: featureName(view.ordering.name, "order"),
    check: view.check,
    key: view.takenType,
    type: view.file.runtimeType("Order"),
    create: view.file.runtime("createOrder"),
  });
}
