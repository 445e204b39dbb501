import { call } from "../code/code.js";
import { orMissing, required } from "../ir/optional.js";
import type { Type, Value, ValueOf } from "../ir/types.js";
import { CALL } from "./call.js";
import type { Form } from "./form.js";

/** The `X` of `nullif(X, '')`, which `||` passes over just where it is missing. */
function unlessEmpty(value: Value): Value | undefined {
  if (value.form !== "nullif") return undefined;
  const [inner, match] = value.args;
  return match.form === "literal" &&
    match.value === "" &&
    match.type.kind === "string"
    ? inner
    : undefined;
}

/** The first argument that is not missing. */
export const coalesce: Form<ValueOf<"coalesce">> = {
  ...CALL,
  type({ args }, typeOf) {
    const types = args.map(typeOf);
    const present = types.map(required);
    // An `int` beside a `number` is a number.
    const type =
      present.find(({ kind }) => kind === "number") ?? (present[0] as Type);
    return types.every(({ kind }) => kind === "optional")
      ? orMissing(type)
      : type;
  },
  sql: ({ args }, { file, sql }) =>
    call(file.runtime("sqlCoalesce"), ...args.map(sql)),
  print({ args }, { print }) {
    const code = args.reduceRight((rest, arg) => {
      if (rest === "") return print(arg).code;
      const text = unlessEmpty(arg);
      return `(${print(text ?? arg).code} ${text ? "||" : "??"} ${rest})`;
    }, "");
    return { code, plain: false };
  },
};
