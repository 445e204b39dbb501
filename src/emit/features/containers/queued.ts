/** What the queues need for each order. */
import { call } from "../../../code/code.js";
import { render } from "../../../code/render.js";
import type { OrderingView } from "../../view.js";
import { cheapTerms } from "../cheap-term.js";
import { layers } from "./layers.js";
import { lowerFirst } from "./names.js";

/** The name of a constant in the public file. */
export function heapOps(view: OrderingView): string {
  const stem = view.ordering.name;
  const name = `${lowerFirst(stem)}HeapOps`;
  return view.file.hoistConstant(`heap ops ${stem}`, name, () => {
    const create = view.addTuned(`create${stem}HeapOps`, declareOps);
    return call(create, view.names.compare);
  });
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
