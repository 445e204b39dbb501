/** `emit: [sort]`: a short public function, and in the tuned file the columns that it sorts by. */
import { call, declareFunction } from "../../code/code.js";
import { render } from "../../code/render.js";
import { featureName, toSortedName } from "../../ir/names.js";
import { reachesUser } from "../../kinds/facts.js";
import type { OrderingView } from "../view.js";
import { typeParameter } from "./containers/names.js";
import { columnMembers } from "./sort-columns.js";
import { plainSort } from "./sort-plain.js";
import { valuesPlan } from "./sort-values.js";

export function sortFeature(view: OrderingView): string {
  const { ordering, file, names } = view;
  return render("sort/function", {
    name: featureName(ordering.name, "sort"),
    key: view.keyType,
    compare: names.compare,
    sort: sortCall(view, names.compare, () => sortPlan(view)),
    toSorted: toSortedName(ordering.name),
    iterable: file.global("Iterable"),
    item: typeParameter(file, "T"),
  });
}

/** Code that sorts `array`. `plan` gives code for a function that makes the plan, if one is needed. */
export function sortCall(
  view: OrderingView,
  compare: string,
  plan: () => string,
): string {
  const { ordering, file } = view;
  if (reachesUser(ordering.terms))
    return call(file.runtime("sortByValues"), "array", plan());
  return view.optimizesSpeed
    ? call(file.runtime("sortRows"), "array", compare, plan())
    : call(file.runtime("checkAndSort"), "array", compare, view.check);
}

/** The name of the function that makes the plan. It takes the ordering's params, if there are any. */
export function sortPlan(view: OrderingView): string {
  const { ordering } = view;
  return view.addTuned(
    `${featureName(ordering.name, "sort")}Plan`,
    (name, tuned) => {
      const { build, result } = reachesUser(ordering.terms)
        ? valuesPlan(tuned)
        : rowsPlan(tuned);
      const { statements, readsParams } = ordering.params
        ? tuned.file.closure(() => [build()])
        : { statements: [build()], readsParams: false };
      return declareFunction({
        name,
        doc: "How a sort reads a key.",
        exported: true,
        parameters: ordering.params
          ? [[readsParams ? "params" : "_params", tuned.paramsType]]
          : [],
        result,
        statements,
      });
    },
  );
}

function rowsPlan(tuned: OrderingView): {
  build: () => string;
  result: string;
} {
  const { file, ordering } = tuned;
  return {
    build: () =>
      render("sort/plan", {
        check: tuned.check,
        plain: plainSort(tuned),
        // The columns of an ordering with params are declared beside them.
        columns: ordering.params
          ? columnMembers(tuned.types, ordering)
          : `...${columnsPlan(tuned)}()`,
      }),
    result: `${file.runtimeType("SortPlan")}<${tuned.keyType}>`,
  };
}

/** The name of a function that makes only the `Columns`, which is all that a sorted container needs. */
export function columnsPlan(view: OrderingView): string {
  return view.addTuned(`columnsOf${view.ordering.name}`, (name, tuned) =>
    declareFunction({
      name,
      doc: "The columns that a key is sorted by.",
      exported: true,
      parameters: [],
      result: `${tuned.file.runtimeType("Columns")}<${tuned.keyType}>`,
      statements: [`return { ${columnMembers(tuned.types, tuned.ordering)} };`],
    }),
  );
}
