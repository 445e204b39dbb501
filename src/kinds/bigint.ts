import { strictlyEqual } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import { runtime, type Kind } from "./kind.js";

export const bigint: Kind<TypeOf<"bigint">> = {
  declare: () => "bigint",
  label: () => "Bigint",
  layout: () => "bigint",
  code: {
    compare: runtime("bigint", "compareBigint"),
    equals: () => strictlyEqual,
    mix: runtime("bigint", "mixBigint"),
    write: runtime("bytes/bigint", "writeBigint"),
    read: runtime("bytes/bigint", "readBigint"),
  },
  scalar: () => ({
    kind: "number",
    convert: "Number",
    exact: false,
    integer: true,
  }),
};
