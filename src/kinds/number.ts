import type { TypeOf } from "../ir/types.js";
import { LEAF, numeric, runtime, type Kind } from "./kind.js";

export const number: Kind<TypeOf<"number">> = {
  ...LEAF,
  declare: () => "number",
  label: () => "Number",
  layout: () => "number",
  code: {
    check: runtime("checkNumber"),
    compare: runtime("compareNumber"),
    equals: runtime("equalsNumber"),
    mix: runtime("mixNumber"),
    write: runtime("writeNumber"),
    read: runtime("readNumber"),
  },
  ...numeric("any"),
  sql: runtime("sqlNumber"),
  state: (_, n) => n.shape("number"),
};
