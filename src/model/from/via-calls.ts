/** The calls that generated code will make to the user's functions and methods. */
import { required } from "../../ir/optional.js";
import { everyOrdering } from "../../ir/terms.js";
import type {
  Ordering,
  RecordDecl,
  Type,
  Value,
  ValueOf,
} from "../../ir/types.js";
import type { Place } from "../../schema/place.js";
import { valueType } from "../../values/index.js";
import { hasBuiltInMethods } from "../../values/method.js";
import type { Draft } from "../draft.js";
import { codeIn } from "./reference.js";

export interface ViaCall {
  readonly ordering: Ordering;
  /** Its argument is never passed when it is missing. */
  readonly value: Draft<ValueOf<"via">> | ValueOf<"method">;
  readonly place: Place;
}

/** The language's own methods have been checked, and `unknown` and `identity` show none. */
export function viaCalls(records: readonly RecordDecl[]): ViaCall[] {
  const isUsers = (value: Value): value is ViaCall["value"] =>
    value.form === "via" ||
    (value.form === "method" &&
      !value.untyped &&
      !hasBuiltInMethods(valueType(value.args[0])));
  return records
    .flatMap(everyOrdering)
    .flatMap((ordering) =>
      ordering.ownTerms.flatMap(({ value, place }) =>
        isUsers(value) ? { ordering, value, place } : [],
      ),
    );
}

const PLAIN_SIGNATURE =
  /^export (?:function ([\w$]+)|const ([\w$]+) = )\([\w$]+: (string|number|bigint|boolean)\): (string|number|bigint|boolean) (?:\{|=>)/gm;

/** Whether the signature fits so plainly that no compiler need be loaded. */
export function plainlyFits({ value }: ViaCall): boolean {
  if (value.form === "method" || value.takesParams) return false;
  const { file, name } = value.function;
  const spelt = (type: Type): string =>
    required(type).kind.replace(/^int$/, "number");
  const code = codeIn(file);
  const hasOverloads = code.split(`function ${name}`).length > 2;
  return (
    !hasOverloads &&
    [...code.matchAll(PLAIN_SIGNATURE)].some(
      ([, declared, assigned, parameter, result]) =>
        (declared ?? assigned) === name &&
        parameter === spelt(valueType(value.args[0])) &&
        result === spelt(value.result),
    )
  );
}
