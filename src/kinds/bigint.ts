import { strictlyEqual } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import { LEAF, runtime, type Kind } from "./kind.js";

export const bigint: Kind<TypeOf<"bigint">> = {
  ...LEAF,
  declare: () => "bigint",
  label: () => "Bigint",
  layout: () => "bigint",
  code: {
    check: runtime("checkBigint"),
    compare: runtime("compareBigint"),
    equals: () => strictlyEqual,
    mix: runtime("mixBigint"),
    write: runtime("writeBigint"),
    read: runtime("readBigint"),
  },
  scalar: () => ({
    kind: "number",
    convert: "Number",
    exact: false,
    range: "integers",
  }),
  column: () => ({ create: "bigintColumn" }),
  sql: runtime("sqlBigint"),
  state: (_, n) => n.shape("bigint"),
};
