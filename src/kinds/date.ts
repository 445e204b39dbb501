import type { TypeOf } from "../ir/types.js";
import { LEAF, numeric, runtime, type Kind } from "./kind.js";

export const date: Kind<TypeOf<"date">> = {
  ...LEAF,
  declare: (_, { file }) => file.global("Date"),
  label: () => "Date",
  layout: () => "date",
  code: {
    check: runtime("checkDate"),
    compare: runtime("compareDate"),
    equals: runtime("equalsDate"),
    mix: runtime("mixDate"),
    write: runtime("writeDate"),
    read: runtime("readDate"),
  },
  ...numeric("integers", () => (value) => `${value}.getTime()`),
  sql: runtime("sqlDate"),
  state: (_, n) => n.shape("date"),
};
