import type { TypeOf } from "../ir/types.js";
import { runtime, type Kind } from "./kind.js";

/** Orders as `number` does, whole or not. Whole values hash faster and make shorter byte keys. */
export const int: Kind<TypeOf<"int">> = {
  declare: () => "number",
  label: () => "Int",
  layout: () => "int",
  code: {
    compare: runtime("number", "compareInt"),
    equals: runtime("number", "equalsInt"),
    mix: runtime("number", "mixInt"),
    write: runtime("bytes/number", "writeInt"),
    read: runtime("bytes/number", "readInt"),
  },
  scalar: () => ({
    kind: "number",
    convert: (value) => value,
    exact: true,
    integer: true,
  }),
};
