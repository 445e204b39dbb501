/** `emit: [order]`: the ordering as an object. */
import { featureName } from "../../model/names.js";
import { render } from "../render.js";
import type { OrderingView } from "../view.js";

export function orderFeature(view: OrderingView): string {
  return render("order", {
    ...view.names,
    name: featureName(view.ordering.name, "order"),
    key: view.keyType,
    type: view.file.runtimeType("order", "Order"),
    create: view.file.runtime("order", "createOrder"),
  });
}
