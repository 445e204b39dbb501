import type { TypeOf } from "../ir/types.js";
import { LEAF, numeric, runtime, type Kind } from "./kind.js";

/** Orders as `number` does, whole or not. Whole values hash faster and make shorter byte keys. */
export const int: Kind<TypeOf<"int">> = {
  ...LEAF,
  declare: () => "number",
  label: () => "Int",
  layout: () => "int",
  code: {
    check: runtime("checkNumber"),
    compare: runtime("compareInt"),
    equals: runtime("equalsInt"),
    mix: runtime("mixInt"),
    write: runtime("writeInt"),
    read: runtime("readInt"),
  },
  ...numeric("small integers"),
  sql: runtime("sqlNumber"),
  state: (_, n) => n.shape("int"),
};
