import { constant } from "../../code/constant.js";
import type { Term, TypeOf } from "../../ir/types.js";
import {
  mayBeMissing,
  orderedType,
  pathsRead,
  valueLayout,
} from "../../values/index.js";
import { declaredKind } from "../declared.js";
import type { Kind, LayoutContext } from "../kind.js";
import { declareKeyType } from "./key-type.js";
import { orderingStatements } from "./methods.js";

/**
 * Names are part of a layout: without them, two fields of one type could change
 * places unnoticed.
 */
export function termsLayout(
  terms: readonly Term[],
  context: LayoutContext,
): string {
  const layouts = terms.map((term) => [
    ...pathsRead(term).map((path) =>
      JSON.stringify(path.map(({ name }) => name)),
    ),
    valueLayout(term.value),
    term.direction,
    mayBeMissing(term) ? term.nulls : "",
    context.layout(orderedType(term), term),
    ...(term.pin ? [`pin ${constant(term.pin)}`] : []),
  ]);
  return layouts.map((parts) => `(${parts.join(" ")})`).join("");
}

/** Orders by its key. */
export const record: Kind<TypeOf<"record">> = {
  ...declaredKind<TypeOf<"record">>(
    (types, { key }, name) => declareKeyType(types, key, name),
    (types, { key }, method) => orderingStatements(types, key, method),
  ),
  records: ({ decl }) => [decl],
  column: ({ decl }) => ({ terms: decl.key.terms }),
  sqlTerms: ({ decl }) => decl.key.terms,
  layout: ({ decl }, context) =>
    context.once(decl, () => `record{${termsLayout(decl.key.terms, context)}}`),
};
