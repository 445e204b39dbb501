import type { TypeOf } from "../ir/types.js";
import { runtime, type Kind } from "./kind.js";

export const date: Kind<TypeOf<"date">> = {
  declare: (_, { file }) => file.global("Date"),
  label: () => "Date",
  layout: () => "date",
  code: {
    compare: runtime("date", "compareDate"),
    equals: runtime("date", "equalsDate"),
    mix: runtime("date", "mixDate"),
    write: runtime("bytes/number", "writeDate"),
    read: runtime("bytes/number", "readDate"),
  },
  scalar: () => ({
    kind: "number",
    convert: (value) => `${value}.getTime()`,
    exact: true,
    integer: true,
  }),
};
