/** What the queues need for each order. */
import { render } from "../../../code/render.js";
import type { OrderingView } from "../../view.js";
import { cheapTerms } from "../cheap-term.js";
import { layers, opsConstant } from "./ops.js";

export function heapOps(view: OrderingView): string {
  return opsConstant(view, "Heap", declareOps);
}

function declareOps(name: string, tuned: OrderingView): string {
  const { file, optimizesSpeed } = tuned;
  return render("containers/heap-ops", {
    name,
    key: tuned.keyType,
    Compare: file.runtimeType("Compare"),
    HeapOps: file.runtimeType(optimizesSpeed ? "PriorityOps" : "HeapOps"),
    keepsTies: tuned.ordering.keepsTies,
    check: tuned.check,
    layers: [
      ...layers(tuned, { Heap: "LiveHeap" }),
      ...(optimizesSpeed ? priorities(tuned) : []),
    ],
  });
}

/** The members of `PriorityOps`. */
function priorities({ terms }: OrderingView): string[] {
  const [first, second] = cheapTerms(terms).map((term) =>
    term.isText ? undefined : term,
  );
  let next = "() => 0";
  if (first?.numeric?.exact && terms.length === 1) next = "(_, turn) => turn";
  else if (first?.numeric?.exact && second)
    next = `(key) => ${second.number("key")}`;
  return [
    `first: ${first ? `(key) => ${first.number("key")}` : "() => NaN"}`,
    `second: ${next}`,
  ];
}
