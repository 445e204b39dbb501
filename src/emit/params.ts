/** An ordering with `params`: their type, and one function that makes the order from them. */
import { declareFunction } from "../code/code.js";
import { paramNames } from "../ir/names.js";
import { methodSignature } from "../kinds/declared.js";
import { checkParamStatements } from "../kinds/record/check.js";
import { orderingStatements } from "../kinds/record/methods.js";
import { declareFields } from "./declarations.js";
import { describeOrdering } from "./describe.js";
import { sortCall, sortPlan } from "./features/sort.js";
import type { OrderingView } from "./view.js";

export function declareWithParams(view: OrderingView): string[] {
  const { ordering, types, file, takenType } = view;
  const { params = [] } = ordering;
  const names = paramNames(ordering.name);
  const check = view.addTuned(`check${names.params}`, (name, tuned) =>
    declareFunction({
      name,
      exported: true,
      parameters: [["params", tuned.paramsType]],
      result: "void",
      statements: checkParamStatements(tuned.types, ordering),
    }),
  );
  const { statements } = file.closure(() => {
    const body = (["compare", "equals", "hash"] as const).map((name) =>
      declareFunction({
        ...methodSignature(name, takenType, types),
        name,
        statements: orderingStatements(types, ordering, name),
      }),
    );
    const sort = sortCall(view, "compare", () => {
      body.push(`const plan = ${sortPlan(view)}(params);`);
      return "() => plan";
    });
    return [
      ...body,
      `return { compare, equals, hash, sort: (array) => ${sort} };`,
    ];
  });
  const isOptional = params.every(({ type }) => type.kind === "optional");
  return [
    declareFields(types, names.params, undefined, params),
    declareFunction({
      name: names.create,
      doc: describeOrdering(ordering),
      exported: true,
      parameters: [["params", names.params + (isOptional ? " = {}" : "")]],
      result: `${file.runtimeType("BoundOrder")}<${takenType}>`,
      statements: [`${check}(params);`, ...statements],
    }),
  ];
}
