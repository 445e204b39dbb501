import { call } from "../code/code.js";
import { constant } from "../code/constant.js";
import { orMissing, required } from "../ir/optional.js";
import type { ValueOf } from "../ir/types.js";
import { CALL } from "./call.js";
import type { Form } from "./form.js";

/** Missing where the first argument is exactly the second, whatever the collation. */
export const nullif: Form<ValueOf<"nullif">> = {
  ...CALL,
  type: ({ args: [arg] }, typeOf) => orMissing(required(typeOf(arg))),
  sql: ({ args: [arg, match] }, { file, sql, kind }) =>
    call(
      file.runtime("sqlNullIf"),
      sql(arg),
      constant((match as ValueOf<"literal">).value),
      kind(arg),
    ),
  print: ({ args }, { file, print }) => ({
    code: call(file.runtime("nullIf"), ...args.map((arg) => print(arg).code)),
    plain: false,
  }),
};
