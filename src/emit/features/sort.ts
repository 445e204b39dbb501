/** `emit: [sort]`: a short public function, and in the tuned file the columns that it sorts by. */
import { render } from "../../code/render.js";
import { featureName, toSortedName } from "../../ir/names.js";
import type { OrderingView } from "../view.js";
import { typeParameter } from "./containers/names.js";
import { sortColumns } from "./sort-columns.js";

export function sortFeature(view: OrderingView): string {
  const sort = featureName(view.ordering.name, "sort");
  const plan = view.addTuned(`${sort}Plan`, (name, tuned) =>
    render("sort/plan", {
      name,
      sort,
      key: tuned.keyType,
      type: tuned.file.runtimeType("SortPlan"),
      check: tuned.check,
      ...sortColumns(tuned),
    }),
  );
  return render("sort/function", {
    name: sort,
    key: view.keyType,
    compare: view.names.compare,
    sortRows: view.file.runtime("sortRows"),
    plan,
    toSorted: toSortedName(view.ordering.name),
    iterable: view.file.global("Iterable"),
    item: typeParameter(view.file, "T"),
  });
}
