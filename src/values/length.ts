import { call } from "../code/code.js";
import { access } from "../code/escape.js";
import { isPrimitive, underlying } from "../ir/members.js";
import { orMissing, required } from "../ir/optional.js";
import type { Type, ValueOf } from "../ir/types.js";
import { CALL } from "./call.js";
import type { Form } from "./form.js";

/** Whether a set or a map may hold two elements that are equal as keys. */
function mayRepeat(type: Type): boolean {
  if (type.kind !== "set" && type.kind !== "map") return false;
  const key = type.kind === "set" ? type.element : type.key;
  return !isPrimitive(key) && key.kind !== "identity";
}

/** Of a string in code units, and of a set or a map in distinct elements. */
export const length: Form<ValueOf<"length">> = {
  ...CALL,
  type: ({ args: [arg] }, typeOf) =>
    typeOf(arg).kind === "optional"
      ? orMissing({ kind: "int" })
      : { kind: "int" },
  compares: ({ args: [arg] }, typeOf) =>
    [underlying(required(typeOf(arg)))].filter(mayRepeat),
  sql: ({ args: [arg] }, { file, sql, kind }) =>
    call(file.runtime("sqlLength"), sql(arg), kind(arg)),
  print({ args: [arg] }, { file, print, typeOf, distinct }) {
    const optional = typeOf(arg).kind === "optional";
    const type = underlying(required(typeOf(arg)));
    const { code, plain } = print(arg);
    if (!mayRepeat(type)) {
      const name =
        type.kind === "set" || type.kind === "map" ? "size" : "length";
      return { code: access(code, name, optional), plain: plain && !optional };
    }
    const count = (value: string): string => `${distinct(type, value)}.length`;
    return {
      code: optional
        ? call(file.runtime("ifPresent"), code, `(value) => ${count("value")}`)
        : count(code),
      plain: false,
    };
  },
};
